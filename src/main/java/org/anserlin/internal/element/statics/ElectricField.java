package org.anserlin.internal.element.statics;

import static org.anserlin.internal.element.statics.CylinderGrid.R;
import static org.anserlin.internal.element.statics.CylinderGrid.V;
import static org.anserlin.internal.element.statics.CylinderGrid.Z;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anserlin.internal.numerics.Laplace;

/** The static electric field of one volt on a grid's signal metal. None crosses the grid's walls. */
final class ElectricField {
    static final double VACUUM_PF_PER_MM = 8.8541878128e-3;

    private ElectricField() {}

    /**
     * The charge that each cell draws to the signal metal that it touches, with its mirror image's, in pC.
     *
     * @param uniformPerMm a field in V/mm under the grid's top, whose charge there is left out
     */
    static double[][][] capacitancesPf(CylinderGrid grid, double permittivity, double uniformPerMm) {
        Laplace field = new Laplace(grid.cells(R) + 1, grid.cells(V) + 1, grid.cells(Z) + 1);
        int[] signal = new int[field.node(grid.cells(R) + 1, 0, 0)];
        grid.eachNode((i, j, k) -> {
            Box.Fill fill = grid.fillAt(grid.lines[R][i], grid.lines[V][j], grid.lines[Z][k]);
            if (fill != null && fill.isMetal()) {
                signal[field.node(i, j, k)] = fill == Box.Fill.SIGNAL ? 1 : 0;
                field.hold(field.node(i, j, k), signal[field.node(i, j, k)]);
            }
        });
        double[][] angles = new double[grid.cells(R)][grid.cells(V)];
        Arrays.setAll(
                angles,
                i -> IntStream.range(0, grid.cells(V))
                        .mapToDouble(j -> grid.angleRad(i, j))
                        .toArray());
        double[][][][] edges = new double[grid.cells(R)][grid.cells(V)][grid.cells(Z)][];
        grid.eachCell((i, j, k) -> {
            edges[i][j][k] = edgeConductances(grid, i, j, k, angles[i][j], permittivity);
            for (int edge = 0; edge < 12; edge++) {
                field.join(start(field, i, j, k, edge), edge / 4, edges[i][j][k][edge / 4]);
            }
        });
        field.solve();
        double[][][] shares = new double[grid.cells(R)][grid.cells(V)][grid.cells(Z)];
        grid.eachCell((i, j, k) -> {
            double charge = k + 1 < grid.cells(Z) ? 0 : -4 * edges[i][j][k][Z] * uniformPerMm * grid.step(Z, k);
            for (int edge = 0; edge < 12; edge++) {
                int axis = edge / 4;
                int from = start(field, i, j, k, edge);
                charge +=
                        edges[i][j][k][axis] * field.drop(from, axis) * (signal[from] - signal[field.next(from, axis)]);
            }
            shares[i][j][k] = 2
                    * VACUUM_PF_PER_MM
                    * (charge + edges[i][j][k][R] * slantEnergy(grid, field, i, j, k, angles[i][j]));
        });
        return shares;
    }

    /**
     * The solution takes the grid to be square. Where its lines slant, a radial edge's drop holds some of the fall round
     * the axis. The energy is stationary, so it is enough to put that right: this is the change in the drops' squares.
     */
    private static double slantEnergy(CylinderGrid grid, Laplace field, int i, int j, int k, double angle) {
        double change = 0;
        for (int side = j; side <= j + 1; side++) {
            double v = grid.lines[V][side];
            double slantRad = grid.azimuthRad(grid.lines[R][i + 1], v) - grid.azimuthRad(grid.lines[R][i], v);
            for (int level = k; level <= k + 1; level++) {
                double fall = (field.drop(field.node(i, j, level), V) + field.drop(field.node(i + 1, j, level), V)) / 2;
                double slant = fall / angle * slantRad;
                change += slant * (slant - 2 * field.drop(field.node(i, side, level), R));
            }
        }
        return change;
    }

    static double totalPf(CylinderGrid grid, double permittivity, double uniformPerMm) {
        return Arrays.stream(capacitancesPf(grid, permittivity, uniformPerMm))
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .sum();
    }

    /** What a cell gives to each of its four edges along each axis. */
    private static double[] edgeConductances(
            CylinderGrid grid, int i, int j, int k, double angle, double permittivity) {
        Box.Fill fill = grid.fillAt(grid.middle(R, i), grid.middle(V, j), grid.middle(Z, k));
        double quarter = (fill == null ? 1 : fill.isMetal() ? 0 : permittivity) / 4;
        double log = Math.log(grid.lines[R][i + 1] / grid.lines[R][i]);
        double height = grid.step(Z, k);
        return new double[] {
            quarter * angle * height / log,
            quarter * log * height / angle,
            quarter * angle * grid.middle(R, i) * grid.step(R, i) / height
        };
    }

    /** The node at which one of a cell's twelve edges starts. They are numbered four to an axis. */
    private static int start(Laplace field, int i, int j, int k, int edge) {
        int one = edge & 1;
        int other = (edge >> 1) & 1;
        return switch (edge / 4) {
            case R -> field.node(i, j + one, k + other);
            case V -> field.node(i + one, j, k + other);
            default -> field.node(i + one, j + other, k);
        };
    }
}
