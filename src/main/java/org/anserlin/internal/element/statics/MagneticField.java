package org.anserlin.internal.element.statics;

import static org.anserlin.internal.element.statics.CylinderGrid.R;
import static org.anserlin.internal.element.statics.CylinderGrid.V;
import static org.anserlin.internal.element.statics.CylinderGrid.Z;

import java.util.function.DoubleBinaryOperator;
import org.anserlin.internal.numerics.Laplace;

/**
 * The magnetic field of one ampere on perfect metal, inside metal walls. The current's loop lies in the plane of
 * symmetry, so the field has a scalar potential, of ½ inside the loop and 0 outside it, and none of it enters metal.
 *
 * <p>The unknowns are at the cells' centres, with one more layer on each half of the plane of symmetry.
 */
final class MagneticField {
    static final double VACUUM_NH_PER_MM = 0.4 * Math.PI;

    private final CylinderGrid grid;
    private final Laplace field;

    /** Of each cell's centre, and of the two layers on the plane of symmetry. */
    private final double[][] azimuths;

    private final double[][] angles;

    /** By axis and node, to the next node. */
    private final double[][] links;

    private MagneticField(CylinderGrid grid) {
        this.grid = grid;
        field = new Laplace(grid.cells(R), grid.cells(V) + 2, grid.cells(Z));
        links = new double[3][field.node(grid.cells(R), 0, 0)];
        angles = new double[grid.cells(R)][grid.cells(V)];
        azimuths = new double[grid.cells(R)][grid.cells(V) + 2];
        for (int i = 0; i < grid.cells(R); i++) {
            for (int j = 0; j < grid.cells(V); j++) {
                angles[i][j] = grid.angleRad(i, j);
                azimuths[i][j + 1] = grid.azimuthRad(grid.middle(R, i), grid.lines[V][j]) + angles[i][j] / 2;
            }
            azimuths[i][grid.cells(V) + 1] = Math.PI;
        }
    }

    /**
     * @param loop at a radius and a height on v = 0: 1 inside the current's loop, 0 outside, and NaN where a wall of
     *     metal parts the place from both
     */
    static MagneticField of(CylinderGrid grid, DoubleBinaryOperator loop) {
        MagneticField magnetic = new MagneticField(grid);
        grid.eachCell((i, j, k) -> magnetic.join(i, j, k, loop));
        magnetic.field.solve();
        return magnetic;
    }

    /**
     * Each cell's share of the inductance in nH, with its mirror image's. Above z = 0 that of a current up the axis
     * over an unbroken ground is left out.
     */
    double[][][] inductancesNh() {
        double[][][] shares = new double[grid.cells(R)][grid.cells(V)][grid.cells(Z)];
        grid.eachCell((i, j, k) -> share(i, j, k, shares));
        return shares;
    }

    /**
     * The area of the upright loop on the ground whose field, above z = 0, is what this one has beyond that of a current
     * up the axis. It is positive toward v = 0, where that current would stand this area over its length from the axis.
     */
    double loopAreaMm2() {
        int wall = grid.cells(R) - 1;
        double moment = 0;
        for (int k = 0; k < grid.cells(Z); k++) {
            double potential = 0;
            for (int j = grid.cells(V) - 1; j >= 0 && grid.middle(Z, k) > 0; j--) {
                potential += field.drop(field.node(wall, j + 1, k), V);
                double azimuth = azimuths[wall][j + 1];
                double plain = fallPerRad(k) * (Math.PI - azimuth);
                moment += (plain - potential) * Math.sin(azimuth) * angles[wall][j] * grid.step(Z, k);
            }
        }
        // A dipole's potential falls as 1/r, and its image in the wall adds as r.
        double r = grid.middle(R, wall);
        return 4 * moment / (1 / r + r / Math.pow(grid.lines[R][wall + 1], 2));
    }

    private void join(int i, int j, int k, DoubleBinaryOperator loop) {
        double r = grid.middle(R, i);
        double v = grid.middle(V, j);
        double z = grid.middle(Z, k);
        if (grid.isMetal(r, v, z)) {
            return;
        }
        int node = field.node(i, j + 1, k);
        double height = grid.step(Z, k);
        double section = height * Math.log(grid.lines[R][i + 1] / grid.lines[R][i]);
        if (i + 1 < grid.cells(R) && !grid.isMetal(grid.lines[R][i + 1], v, z)) {
            link(node, R, height * (angles[i][j] + angles[i + 1][j]) / 2 / Math.log(grid.middle(R, i + 1) / r));
            double spurious = links[R][node] * slantDrop(i, j, k);
            field.inject(node, spurious);
            field.inject(field.node(i + 1, j + 1, k), -spurious);
        }
        if (k + 1 < grid.cells(Z) && !grid.isMetal(r, v, grid.lines[Z][k + 1])) {
            link(node, Z, angles[i][j] * r * grid.step(R, i) / (grid.middle(Z, k + 1) - z));
        }
        if (!grid.isMetal(r, grid.lines[V][j + 1], z)) {
            link(node, V, section / (azimuths[i][j + 2] - azimuths[i][j + 1]));
        }
        if (j + 1 == grid.cells(V)) {
            field.hold(field.node(i, j + 2, k), 0);
        }
        double inside = loop.applyAsDouble(r, z);
        if (j == 0 && !Double.isNaN(inside)) {
            field.hold(field.node(i, 0, k), inside / 2);
            link(field.node(i, 0, k), V, section / azimuths[i][1]);
        }
    }

    /** Above the ground the potential falls evenly round the axis. */
    private double fallPerRad(int k) {
        return grid.middle(Z, k) > 0 ? 1 / (2 * Math.PI) : 0;
    }

    /** The part of that fall which a radial link sees only because the grid's lines slant. It drives no flux. */
    private double slantDrop(int i, int j, int k) {
        return fallPerRad(k) * (azimuths[i + 1][j + 1] - azimuths[i][j + 1]);
    }

    private void link(int node, int axis, double conductance) {
        links[axis][node] = conductance;
        field.join(node, axis, conductance);
    }

    /** A link's energy goes to the cells at its ends. */
    private void share(int i, int j, int k, double[][][] shares) {
        int node = field.node(i, j + 1, k);
        double perRad = fallPerRad(k);
        shares[i][j][k] += nanohenries(node, V, perRad * (azimuths[i][j + 2] - azimuths[i][j + 1]));
        if (j == 0) {
            shares[i][j][k] += nanohenries(field.node(i, 0, k), V, perRad * azimuths[i][1]);
        }
        if (i + 1 < grid.cells(R)) {
            // The solution takes the grid to be square. The energy is stationary, so it is enough to allow for the
            // slant here.
            double slant = (foundFallPerRad(i, j, k) + foundFallPerRad(i + 1, j, k))
                    / 2
                    * (azimuths[i + 1][j + 1] - azimuths[i][j + 1]);
            double radial = 2 * VACUUM_NH_PER_MM * links[R][node] * Math.pow(field.drop(node, R) - slant, 2);
            shares[i][j][k] += radial / 2;
            shares[i + 1][j][k] += radial / 2;
        }
        if (k + 1 < grid.cells(Z)) {
            double upward = nanohenries(node, Z, 0);
            double own = grid.step(Z, k) / (grid.step(Z, k) + grid.step(Z, k + 1));
            shares[i][j][k] += own * upward;
            shares[i][j][k + 1] += (1 - own) * upward;
        }
    }

    /** Across a cell, once solved. There is none into metal. */
    private double foundFallPerRad(int i, int j, int k) {
        double fall = 0;
        for (int side = j; side <= j + 1; side++) {
            int node = field.node(i, side, k);
            fall += links[V][node] > 0 ? field.drop(node, V) / (azimuths[i][side + 1] - azimuths[i][side]) / 2 : 0;
        }
        return fall;
    }

    private double nanohenries(int node, int axis, double plainDrop) {
        double drop = field.drop(node, axis);
        return 2 * VACUUM_NH_PER_MM * links[axis][node] * (drop * drop - plainDrop * plainDrop);
    }
}
