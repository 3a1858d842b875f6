package org.anserlin.internal.solver;

import java.util.Arrays;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.LinearAlgebra;
import org.hipparchus.complex.Complex;

/**
 * A two-port structure at one frequency, reduced to a few macro basis functions for use in a {@link Row}: the current
 * that its port drives, and the currents that copies of it at neighbouring places induce.
 */
public final class Macromodel {
    /** Where the copies stand, in spacings. */
    private static final double[] NEIGHBOURS = {-1, 1, -2, 2};

    final Conditions conditions;
    final Body exact;
    final Body compact;

    /** Between the macro functions, with the port terminated. */
    final ByParity<ComplexMatrix> impedance;

    /** A column: each macro function's current at the port. */
    final ByParity<ComplexMatrix> portCurrents;

    /** The extent along y. */
    final double lengthMm;

    private final Response alone;

    /** Currents and the voltages that drive them, column for column. */
    private record Driven(ComplexMatrix currents, ComplexMatrix voltages) {}

    public Macromodel(Structure structure, Conditions conditions, double spacingMm) {
        this.conditions = conditions;
        Basis basis = structure.basis;
        double k = conditions.wavenumber();
        ByParity<LinearAlgebra.Factors> factors = structure.factorise(conditions);
        ByParity<ComplexMatrix> primary = ByParity.of(p -> factors.get(p).solve(basis.portVoltages(p)));
        alone = structure.respond(conditions, primary);

        Body copy = SourceGrid.compact(structure.body(conditions, primary), k);
        ByParity<ComplexMatrix> voltages = ByParity.of(basis::portVoltages);
        for (double place : NEIGHBOURS) {
            Kernel kernel = Kernel.between(structure.centroids, copy.points(), place * spacingMm, k);
            ByParity<ComplexMatrix> before = voltages;
            voltages = ByParity.of(p -> ComplexMatrix.beside(
                    before.get(p), basis.test(kernel.potentials(copy.sources().get(p), p), p)));
        }
        ByParity<ComplexMatrix> drives = voltages;
        ByParity<Driven> macros = ByParity.of(p -> orthonormal(factors.get(p).solve(drives.get(p)), drives.get(p)));
        ByParity<ComplexMatrix> currents = ByParity.of(p -> macros.get(p).currents);

        exact = structure.body(conditions, currents);
        compact = SourceGrid.compact(exact, k);
        impedance = ByParity.of(p -> currents.get(p).transposed().times(macros.get(p).voltages));
        portCurrents = ByParity.of(p -> currents.get(p).transposed().times(basis.portVoltages(p)));
        lengthMm = Arrays.stream(structure.centroids.y).max().orElseThrow()
                - Arrays.stream(structure.centroids.y).min().orElseThrow();
    }

    /** The structure with no neighbours. */
    public Response alone() {
        return alone;
    }

    /** Gram-Schmidt on the currents, which all resemble the structure's resonant mode; the voltages follow. */
    private static Driven orthonormal(ComplexMatrix currents, ComplexMatrix voltages) {
        int rows = currents.rows();
        for (int column = 0; column < currents.columns(); column++) {
            ComplexMatrix current = currents.block(0, rows, column, 1);
            ComplexMatrix voltage = voltages.block(0, rows, column, 1);
            for (int earlier = 0; earlier < column; earlier++) {
                ComplexMatrix unit = currents.block(0, rows, earlier, 1);
                Complex excess = unit.adjoint().times(current).get(0, 0).negate();
                current.add(unit, excess);
                voltage.add(voltages.block(0, rows, earlier, 1), excess);
            }
            ComplexMatrix scale = new ComplexMatrix(1, 1);
            scale.add(
                    0,
                    0,
                    1 / Math.sqrt(current.adjoint().times(current).get(0, 0).getReal()),
                    0);
            currents.setBlock(0, column, current.times(scale));
            voltages.setBlock(0, column, voltage.times(scale));
        }
        return new Driven(currents, voltages);
    }
}
