package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.GaussRules;
import org.anserlin.internal.numerics.LinearAlgebra;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;

/**
 * The mixed-potential electric-field equation of a bare disc in free space, in the spectral domain, where each
 * azimuthal order m is a small problem of its own. A current of order m has two circular parts, Jx ± jJy, which are
 * modes of the orders m ± 1. Lengths are in radii.
 */
final class DiscEquations {
    private static final int POINTS_PER_PANEL = 12;
    private static final double PANEL_PHASE_RAD = 16;

    private final DiscModes modes;
    private final double wavenumber;

    /** The integral of jₗ(κ) jₗ′(κ) κ / kz over all κ, for degrees of like parity. */
    private final ComplexMatrix integrals;

    /**
     * A current that does not cross the rim.
     *
     * @param degrees of its modes
     * @param outer the amount of each in its part of order |m| + 1
     * @param inner likewise for |m| − 1
     * @param charge the amount of its divergence, which is a mode of one degree more than its first
     */
    private record Current(List<Integer> degrees, double outer, double inner, double charge) {}

    DiscEquations(DiscModes modes, double wavenumberPerMm) {
        this.modes = modes;
        wavenumber = wavenumberPerMm * modes.radiusMm;
        integrals = new ComplexMatrix(modes.degrees(), modes.degrees());
        int panels = 1 + (int) (Math.PI * modes.degrees() / PANEL_PHASE_RAD);
        for (int panel = 0; panel < panels; panel++) {
            GaussIntegrator rule = GaussRules.legendre(
                    POINTS_PER_PANEL, Math.PI / 2 * panel / panels, Math.PI / 2 * (panel + 1) / panels);
            for (int i = 0; i < POINTS_PER_PANEL; i++) {
                double kappa = wavenumber * Math.sin(rule.getPoint(i));
                addToIntegrals(kappa, kappa * rule.getWeight(i));
            }
        }
        integrals.copyAcrossDiagonal();
    }

    /** See {@link PlateModes#factorise}. */
    UnaryOperator<ComplexMatrix> factorise() {
        List<LinearAlgebra.Factors> factors = IntStream.range(0, modes.orders() - 1)
                .mapToObj(m -> impedance(currents(m)).factorise())
                .toList();
        return fields -> solve(factors, fields);
    }

    private ComplexMatrix solve(List<LinearAlgebra.Factors> factors, ComplexMatrix fields) {
        ComplexMatrix result = new ComplexMatrix(modes.size(), fields.columns());
        for (int m = 0; m < modes.orders() - 1; m++) {
            List<Current> currents = currents(m);

            for (int sign = m == 0 ? 1 : -1; sign <= 1; sign += 2) {
                ComplexMatrix tested = new ComplexMatrix(currents.size(), fields.columns() / 2);
                transfer(currents, m, sign, tested, fields, false);
                transfer(currents, m, sign, factors.get(m).solve(tested), result, true);
            }
        }
        return result;
    }

    /**
     * Closing the contour turns each integral into one from 0 to k, with the Hankel function j − jy in place of the
     * lower degree's j. Products of j and y are carried by ratios, since y alone would overflow.
     */
    private void addToIntegrals(double kappa, double weight) {
        int degrees = modes.degrees();
        double[] bessel = Bessel.spherical(kappa, degrees);
        double[] ratios = Bessel.sphericalRatios(kappa, degrees);
        double alike = -bessel[0] * Math.cos(kappa) / kappa;
        for (int lower = 0; lower < degrees; lower++) {
            double withY = alike;
            for (int higher = lower; higher < degrees; higher += 2) {
                integrals.add(lower, higher, weight * bessel[higher] * bessel[lower], -weight * withY);
                withY *= ratios[higher + 1] * ratios[higher + 2];
            }
            // From the Wronskian.
            alike = ratios[lower + 1] * (ratios[lower + 1] * alike - 1 / (kappa * kappa));
        }
    }

    /** Loops, which carry no charge, and currents with no curl. The lowest of an order above 0 is neither. */
    private List<Current> currents(int m) {
        List<Current> currents = new ArrayList<>();
        if (m > 0) {
            currents.add(new Current(List.of(m - 1, m + 1), 0, 2, 2 * m + 1));
        }
        for (int l = m + 1; l < modes.degrees(); l += 2) {
            currents.add(new Current(List.of(l), -1, 1, 0));
            if (l + 2 < modes.degrees()) {
                currents.add(new Current(List.of(l, l + 2), 1, 1, 2 * l + 3));
            }
        }
        return currents;
    }

    private ComplexMatrix impedance(List<Current> currents) {
        ComplexMatrix matrix = new ComplexMatrix(currents.size(), currents.size());
        double[] data = integrals.data();
        double scale = 1 / (2 * Math.PI * modes.radiusMm * modes.radiusMm);
        for (int column = 0; column < currents.size(); column++) {
            Current source = currents.get(column);
            for (int row = 0; row <= column; row++) {
                Current test = currents.get(row);
                double byCurrent = scale * wavenumber * (test.outer * source.outer + test.inner * source.inner) / 2;
                for (int one : test.degrees) {
                    for (int other : source.degrees) {
                        int at = integrals.index(one, other);
                        matrix.add(row, column, byCurrent * data[at], byCurrent * data[at + 1]);
                    }
                }
                double byCharge = -scale * test.charge * source.charge / wavenumber;
                if (byCharge != 0) {
                    int at = integrals.index(test.degrees.get(0) + 1, source.degrees.get(0) + 1);
                    matrix.add(row, column, byCharge * data[at], byCharge * data[at + 1]);
                }
            }
        }
        matrix.copyAcrossDiagonal();
        return matrix;
    }

    /** Adds the amounts of the currents of order sign · m to their modes', or the modes' to their currents'. */
    private void transfer(
            List<Current> currents, int m, int sign, ComplexMatrix byCurrent, ComplexMatrix byMode, boolean toModes) {
        double[] ofCurrents = byCurrent.data();
        double[] ofModes = byMode.data();
        for (int i = 0; i < currents.size(); i++) {
            Current current = currents.get(i);
            for (int side = -1; side <= 1; side += 2) {
                double half = (side > 0 ? current.outer : current.inner) / 2;
                // The part is Jx + jJy or Jx − jJy.
                double turn = half * sign * side;
                for (int degree : half == 0 ? List.<Integer>of() : current.degrees) {
                    int mode = modes.index(sign * (m + side), degree);
                    for (int column = 0; column < byCurrent.columns(); column++) {
                        int own = byCurrent.index(i, column);
                        int x = byMode.index(mode, 2 * column);
                        int y = byMode.index(mode, 2 * column + 1);
                        if (toModes) {
                            ofModes[x] += half * ofCurrents[own];
                            ofModes[x + 1] += half * ofCurrents[own + 1];
                            ofModes[y] += turn * ofCurrents[own + 1];
                            ofModes[y + 1] -= turn * ofCurrents[own];
                        } else {
                            ofCurrents[own] += half * ofModes[x] - turn * ofModes[y + 1];
                            ofCurrents[own + 1] += half * ofModes[x + 1] + turn * ofModes[y];
                        }
                    }
                }
            }
        }
    }
}
