package org.anserlin.internal.solver;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.GaussRules;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.special.elliptic.jacobi.JacobiElliptic;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;

/**
 * A quadrature rule for the double integral of fₘ(u) g(|u − u′|) fₙ(u′), with fₘ = Tₘ(u) / (π √(1 − u²)): the sum over
 * some shifts s of g(s) times the overlap of fₘ with fₙ shifted by s. It depends on neither size nor frequency. Orders
 * of unlike parity give 0, and are left out.
 */
final class ChebyshevOverlaps {
    /** Rules are made for multiples of this many orders, so that like plates share one. */
    private static final int ORDER_STEP = 8;

    private static final Map<Integer, SoftReference<ChebyshevOverlaps>> MADE = new HashMap<>();

    /** Twelve points follow this much phase. Overlap and kernel together turn by 2 radians an order and radian. */
    private static final double PANEL_PHASE_RAD = 20;

    /** The first panel is cut in thirds so many times, toward the singularities of overlap and kernel at no shift. */
    private static final int GRADED_PANELS = 5;

    /** From 0 to 2. */
    final double[] shifts;

    /** For order m: a row for each shift, and a column for each order n = m, m − 2, …, at n / 2. */
    private final List<ComplexMatrix> byOrder = new ArrayList<>();

    private record Node(double shift, double weight) {}

    private ChebyshevOverlaps(int orders) {
        List<Node> nodes = nodes(orders);
        shifts = nodes.stream().mapToDouble(Node::shift).toArray();
        for (int m = 0; m < orders; m++) {
            byOrder.add(new ComplexMatrix(shifts.length, m / 2 + 1));
        }
        for (int row = 0; row < shifts.length; row++) {
            fill(row, nodes.get(row), orders);
        }
    }

    static synchronized ChebyshevOverlaps upTo(int orders) {
        int rounded = ORDER_STEP * ((orders + ORDER_STEP - 1) / ORDER_STEP);
        SoftReference<ChebyshevOverlaps> kept = MADE.get(rounded);
        ChebyshevOverlaps overlaps = kept == null ? null : kept.get();
        if (overlaps == null) {
            overlaps = new ChebyshevOverlaps(rounded);
            MADE.put(rounded, new SoftReference<>(overlaps));
        }
        return overlaps;
    }

    /** The weights for an order with itself and with each lower one of its parity, as columns. */
    ComplexMatrix of(int order) {
        return byOrder.get(order);
    }

    /** Even in θ, with the shift 1 − cos θ, since the polynomials turn fastest at their ends. */
    private static List<Node> nodes(int orders) {
        int panels = (int) Math.ceil(2 * Math.PI * orders / PANEL_PHASE_RAD);
        List<GaussIntegrator> parts = new ArrayList<>();
        double end = Math.PI / panels;
        for (int i = 0; i <= GRADED_PANELS; i++) {
            parts.add(GaussRules.legendre(i == 0 ? 10 : 6, i == GRADED_PANELS ? 0 : end / 3, end));
            end /= 3;
        }
        for (int i = 1; i < panels; i++) {
            parts.add(GaussRules.legendre(12, Math.PI * i / panels, Math.PI * (i + 1) / panels));
        }
        List<Node> nodes = new ArrayList<>();
        for (GaussIntegrator part : parts) {
            for (int i = 0; i < part.getNumberOfPoints(); i++) {
                double angle = part.getPoint(i);
                nodes.add(new Node(2 * Math.pow(Math.sin(angle / 2), 2), part.getWeight(i) * Math.sin(angle)));
            }
        }
        return nodes;
    }

    /**
     * About the middle of the overlap the two weights are 1 / √((p² − w²)(q² − w²)), with p, q = 1 ∓ s/2. Putting
     * w = p sn τ removes them and leaves a periodic integrand, for which the midpoint rule is best.
     */
    private void fill(int row, Node node, int orders) {
        double p = 1 - node.shift / 2;
        double q = 1 + node.shift / 2;
        double parameter = p * p / (q * q);
        double quarterPeriod = LegendreEllipticIntegral.bigK(parameter);
        JacobiElliptic elliptic = JacobiEllipticBuilder.build(parameter);
        int steps = (int) Math.ceil(quarterPeriod * (orders / Math.PI + 3));
        // Each entry holds two real values, so that one complex product sums over both halves of the overlap.
        ComplexMatrix[] left = {new ComplexMatrix(orders / 2, steps), new ComplexMatrix(orders / 2, steps)};
        ComplexMatrix[] right = {new ComplexMatrix(steps, orders / 2), new ComplexMatrix(steps, orders / 2)};
        for (int step = 0; step < steps; step++) {
            double w =
                    p * elliptic.valuesN(quarterPeriod * (step + 0.5) / steps).sn();
            double[] ahead = polynomials(w + node.shift / 2, orders);
            double[] behind = polynomials(w - node.shift / 2, orders);
            for (int m = 0; m < orders; m++) {
                left[m % 2].add(m / 2, step, ahead[m], behind[m]);
                right[m % 2].add(step, m / 2, behind[m], -ahead[m]);
            }
        }
        double scale = 2 * node.weight * quarterPeriod / (steps * q * Math.PI * Math.PI);
        for (int parity = 0; parity < 2; parity++) {
            ComplexMatrix sums = left[parity].times(right[parity]);
            for (int m = parity; m < orders; m += 2) {
                ComplexMatrix weights = byOrder.get(m);
                for (int column = 0; column <= m / 2; column++) {
                    weights.add(row, column, scale * sums.data()[sums.index(column, m / 2)], 0);
                }
            }
        }
    }

    private static double[] polynomials(double u, int orders) {
        double[] values = new double[orders];
        values[0] = 1;
        values[1] = u;
        for (int order = 2; order < orders; order++) {
            values[order] = 2 * u * values[order - 1] - values[order - 2];
        }
        return values;
    }
}
