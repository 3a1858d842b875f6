package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.LinearAlgebra;
import org.hipparchus.complex.Complex;

/**
 * A two-port structure reduced to a few macro basis functions, from one factorisation at the centre of a band. They
 * are the current that the port drives, its first changes with frequency, and the currents that copies of the structure
 * at neighbouring places induce. Alone at the centre frequency it is exact.
 */
public final class Macromodel {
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
     * @param neighboursYMm where the nearest others will stand; none for a structure that is solved only alone
     */
    public Macromodel(Structure structure, Band band, DoubleFunction<Conditions> conditions, double... neighboursYMm) {
        this.band = band;
        this.conditions = conditions;
        Basis basis = structure.basis;
        List<ByParity<ComplexMatrix>> full = Arrays.stream(band.nodesHz())
                .mapToObj(hz -> structure.impedance(conditions.apply(hz)))
                .toList();
        ByParity<LinearAlgebra.Factors> centre =
                ByParity.inParallel(p -> full.get(full.size() / 2).get(p).copy().factorise());
        ByParity<ComplexMatrix> primary = ByParity.of(p -> centre.get(p).solve(basis.portVoltages(p)));
        ByParity<ComplexMatrix> drives = neighbours(structure, primary, neighboursYMm);
        ByParity<ComplexMatrix> currents = ByParity.inParallel(p -> {
            List<ComplexMatrix> columns = new ArrayList<>(List.of(primary.get(p)));
            if (full.size() > 1) {
                columns.addAll(acrossBand(
                        primary.get(p),
                        centre.get(p),
                        full.get(0).get(p),
                        full.get(full.size() - 1).get(p)));
            }
            ComplexMatrix induced = centre.get(p).solve(drives.get(p));
            for (int column = 0; column < induced.columns(); column++) {
                columns.add(induced.block(0, induced.rows(), column, 1));
            }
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
                List.of(new Response.Placed(body, 0)),
                ByParity.of(parity -> impedance(parity, frequencyHz)),
                portCurrents);
    }

    ComplexMatrix impedance(Parity parity, double frequencyHz) {
        return band.interpolate(impedances.get(parity), frequencyHz);
    }

    /** The voltages that copies of the primary current induce from each place. */
    private ByParity<ComplexMatrix> neighbours(
            Structure structure, ByParity<ComplexMatrix> primary, double[] placesYMm) {
        ByParity<ComplexMatrix> voltages =
                ByParity.of(p -> new ComplexMatrix(primary.get(p).rows(), placesYMm.length));
        if (placesYMm.length > 0) {
            double k = conditions.apply(band.centreHz()).wavenumber();
            Body copy = SourceGrid.compact(structure.body(primary), k, SourceGrid.ROUGH);
            for (int i = 0; i < placesYMm.length; i++) {
                Kernel kernel = Kernel.between(structure.centroids, copy.points(), placesYMm[i], k);
                for (Parity p : Parity.values()) {
                    voltages.get(p)
                            .setBlock(
                                    0,
                                    i,
                                    structure.basis.test(
                                            kernel.potentials(copy.sources().get(p), p), p));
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

    /** Gram-Schmidt, twice over, since the columns all resemble the structure's resonant mode. */
    private static ComplexMatrix orthonormal(List<ComplexMatrix> columns) {
        ComplexMatrix units = new ComplexMatrix(columns.get(0).rows(), columns.size());
        for (int i = 0; i < columns.size(); i++) {
            ComplexMatrix column = columns.get(i).copy();
            for (int pass = 0; pass < 2; pass++) {
                column.add(units.times(column.adjoint().times(units).adjoint()), Complex.MINUS_ONE);
            }
            double norm = Math.sqrt(column.adjoint().times(column).get(0, 0).getReal());
            units.setBlock(0, i, column.scaled(new Complex(1 / norm)));
        }
        return units;
    }
}
