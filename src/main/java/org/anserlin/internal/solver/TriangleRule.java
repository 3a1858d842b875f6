package org.anserlin.internal.solver;

/** A quadrature rule for the mean over a triangle: rows of three barycentric coordinates and a weight. */
final class TriangleRule {
    /** Exact to degree 2. */
    static final double[][] THREE_POINTS = orbit(1.0 / 6, 1.0 / 3);

    /** Radon's rule, exact to degree 5. */
    static final double[][] SEVEN_POINTS = radon();

    /** For faces that touch their source, where the potential's slope is singular. */
    static final double[][] TOUCHING = collapsedGauss();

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

    /** Gauss's four-point rule on the square, with one side collapsed into the first corner. */
    private static double[][] collapsedGauss() {
        double inner = Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7) / 2;
        double outer = Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7) / 2;
        double heavy = (18 + Math.sqrt(30)) / 72;
        double[] points = {0.5 - outer, 0.5 - inner, 0.5 + inner, 0.5 + outer};
        double[] weights = {0.5 - heavy, heavy, heavy, 0.5 - heavy};
        double[][] rule = new double[16][];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                double out = points[i];
                double weight = 2 * out * weights[i] * weights[j];
                rule[4 * i + j] = new double[] {1 - out, out * points[j], out * (1 - points[j]), weight};
            }
        }
        return rule;
    }
}
