package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.LinearAlgebra;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathArrays;

/**
 * A two-port structure reduced to a few macro basis functions, from one factorisation at the centre of a band. They
 * are the current that the port drives, its first changes with frequency, and the currents that copies of the structure
 * at neighbouring places induce. Alone at the centre frequency it is exact.
 */
public final class Macromodel {
    /** A current whose new part is below this share of it adds nothing to the basis. */
    private static final double NEGLIGIBLE = 1e-7;

    final Band band;
    final DoubleFunction<Conditions> conditions;
    final Body body;

    /** A column: each macro function's current at the port. */
    final ByParity<ComplexMatrix> portCurrents;

    /** Between the macro functions at each of the band's nodes, with the port terminated. */
    private final ByParity<List<ComplexMatrix>> impedances;

    /**
     * Reduces a structure.
     *
     * @param conditions at any frequency
     * @param neighbours the poses of the nearest others, in its own coordinates; none for a structure that is solved only alone
     */
    public Macromodel(Structure structure, Band band, DoubleFunction<Conditions> conditions, List<Pose> neighbours) {
        this.band = band;
        this.conditions = conditions;
        Basis basis = structure.basis;
        List<ByParity<ComplexMatrix>> full = Arrays.stream(band.nodesHz())
                .parallel()
                .mapToObj(hz -> structure.impedance(conditions.apply(hz)))
                .toList();
        ByParity<LinearAlgebra.Factors> centre =
                ByParity.inParallel(p -> full.get(full.size() / 2).get(p).copy().factorise());
        ByParity<ComplexMatrix> primary = ByParity.of(p -> centre.get(p).solve(basis.portVoltages(p)));
        ByParity<List<ComplexMatrix>> drives = drives(structure, primary, neighbours);
        ByParity<ComplexMatrix> currents = ByParity.inParallel(p -> {
            List<ComplexMatrix> columns = new ArrayList<>(List.of(primary.get(p)));
            if (full.size() > 1) {
                columns.addAll(acrossBand(
                        primary.get(p),
                        centre.get(p),
                        full.get(0).get(p),
                        full.get(full.size() - 1).get(p)));
            }
            drives.get(p).forEach(voltages -> columns.add(centre.get(p).solve(voltages)));
            return orthonormal(columns);
        });
        body = structure.body(currents);
        portCurrents = ByParity.of(p -> currents.get(p).transposed().times(basis.portVoltages(p)));
        impedances = ByParity.inParallel(p -> full.stream()
                .map(matrix -> currents.get(p).transposed().times(matrix.get(p).times(currents.get(p))))
                .toList());
    }

    /** The structure with no neighbours, at a frequency in the band. */
    public Response alone(double frequencyHz) {
        return Response.solving(
                conditions.apply(frequencyHz),
                List.of(new Response.Placed(body, Pose.ORIGIN)),
                Stream.of(Parity.values())
                        .map(parity -> new Response.Equations(impedance(parity, frequencyHz), portCurrents.get(parity)))
                        .toList());
    }

    ComplexMatrix impedance(Parity parity, double frequencyHz) {
        return band.interpolate(impedances.get(parity), frequencyHz);
    }

    /** The voltages that copies of the primary currents induce from each pose. */
    private ByParity<List<ComplexMatrix>> drives(
            Structure structure, ByParity<ComplexMatrix> primary, List<Pose> poses) {
        ByParity<List<ComplexMatrix>> voltages = ByParity.of(parity -> new ArrayList<>());
        if (poses.isEmpty()) {
            return voltages;
        }
        double k = conditions.apply(band.centreHz()).wavenumber();
        Body copy = SourceGrid.compact(structure.body(primary), k, SourceGrid.ROUGH);
        for (Pose pose : poses) {
            Body.Neighbour neighbour = copy.seenAt(pose);
            Kernel kernel = Kernel.between(structure.centroids, neighbour.points(), k);
            for (Parity driven : Parity.values()) {
                for (Parity driving : neighbour.driving(driven)) {
                    PointSources potentials =
                            kernel.potentials(neighbour.sources().get(driving), driven);
                    voltages.get(driven).add(structure.basis.test(potentials, driven));
                }
            }
        }
        return voltages;
    }

    /** Krylov vectors that span the current's change with frequency, to second order or beyond. */
    private List<ComplexMatrix> acrossBand(
            ComplexMatrix primary, LinearAlgebra.Factors centre, ComplexMatrix lowest, ComplexMatrix highest) {
        UnaryOperator<ComplexMatrix> upward = current -> centre.solve(highest.times(current));
        List<ComplexMatrix> vectors =
                new ArrayList<>(List.of(centre.solve(lowest.times(primary)), upward.apply(primary)));
        for (int order = 1; order < band.nodesHz().length - 1; order++) {
            vectors.add(upward.apply(vectors.get(vectors.size() - 1)));
        }
        return vectors;
    }

    /**
     * Gram-Schmidt, twice over, since the columns all resemble the structure's resonant mode. Those that add nothing are
     * left out, as one from a neighbour's mirror image is.
     */
    private static ComplexMatrix orthonormal(List<ComplexMatrix> columns) {
        ComplexMatrix units = new ComplexMatrix(columns.get(0).rows(), columns.size());
        int kept = 0;
        for (ComplexMatrix given : columns) {
            ComplexMatrix column = given.copy();
            for (int pass = 0; pass < 2; pass++) {
                column.add(units.times(column.adjoint().times(units).adjoint()), Complex.MINUS_ONE);
            }
            if (norm(column) > NEGLIGIBLE * norm(given)) {
                units.setBlock(0, kept++, column.scaled(new Complex(1 / norm(column))));
            }
        }
        return units.block(0, units.rows(), 0, kept);
    }

    private static double norm(ComplexMatrix column) {
        return MathArrays.safeNorm(column.data());
    }
}
