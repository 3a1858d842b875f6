package org.anserlin.internal.solver;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A quadrature rule for the mean over a triangle: rows of three barycentric coordinates and a weight. */
final class TriangleRule {
    /** Exact to degree 2. */
    static final double[][] THREE_POINTS = orbit(1.0 / 6, 1.0 / 3);

    /** Radon's rule, exact to degree 5. */
    static final double[][] SEVEN_POINTS = radon();

    /** For faces that touch their source, where the potential's slope is singular. */
    static final double[][] TOUCHING = collapsedGauss(4);

    private TriangleRule() {}

    private static double[][] orbit(double twice, double weight) {
        double once = 1 - 2 * twice;
        return new double[][] {{once, twice, twice, weight}, {twice, once, twice, weight}, {twice, twice, once, weight}
        };
    }

    private static double[][] radon() {
        double root = Math.sqrt(15);
        double[][] outer = orbit((6 - root) / 21, (155 - root) / 1200);
        double[][] inner = orbit((6 + root) / 21, (155 + root) / 1200);
        double[] centre = {1.0 / 3, 1.0 / 3, 1.0 / 3, 9.0 / 40};
        return new double[][] {centre, outer[0], outer[1], outer[2], inner[0], inner[1], inner[2]};
    }

    /** A Gauss rule on the square, with one side collapsed into the first corner. */
    private static double[][] collapsedGauss(int order) {
        GaussIntegrator line = new GaussIntegratorFactory().legendre(order, 0, 1);
        double[][] rule = new double[order * order][];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                double out = line.getPoint(i);
                double across = line.getPoint(j);
                double weight = 2 * out * line.getWeight(i) * line.getWeight(j);
                rule[i * order + j] = new double[] {1 - out, out * across, out * (1 - across), weight};
            }
        }
        return rule;
    }
}
