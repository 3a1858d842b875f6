package org.anserlin.internal.solver;

/** Sines and cosines to 1e-7, and angles to 1e-10, several times faster than {@link Math}'s. */
final class Phasors {
    /** Adding this and taking it away rounds to a whole number, without the call that {@link Math#rint} costs. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double TAN_OF_EIGHTH_PI = Math.sqrt(2) - 1;

    private Phasors() {}

    /** Of the point (x, y) with y above 0: from 0 to π. */
    static double angle(double x, double y) {
        double side = Math.abs(x);
        // From the nearest of the x axis, the diagonal and the y axis, where a short series converges.
        double acute = y < TAN_OF_EIGHTH_PI * side
                ? smallArcTangent(y / side)
                : side < TAN_OF_EIGHTH_PI * y
                        ? Math.PI / 2 - smallArcTangent(side / y)
                        : Math.PI / 4 + smallArcTangent((y - side) / (y + side));
        return x < 0 ? Math.PI - acute : acute;
    }

    private static double smallArcTangent(double t) {
        double s = t * t;
        double q = s * s;
        double rising = 1 + q * (1.0 / 5 + q * (1.0 / 9 + q * (1.0 / 13 + q * (1.0 / 17 + q * (1.0 / 21)))));
        double falling = 1.0 / 3 + q * (1.0 / 7 + q * (1.0 / 11 + q * (1.0 / 15 + q * (1.0 / 19))));
        return t * (rising - s * falling);
    }

    /** The loops are short and free of branches so that the compiler turns them into vector instructions. */
    static void sinCos(double[] angles, double[] sines, double[] cosines, int count) {
        for (int i = 0; i < count; i++) {
            double turns = angles[i] * (0.5 / Math.PI);
            // A quarter of the angle, within ±π/4, where short series converge.
            cosines[i] = (turns - ((turns + ROUNDER) - ROUNDER)) * (Math.PI / 2);
        }
        for (int i = 0; i < count; i++) {
            double a = cosines[i];
            double s = a * a;
            sines[i] = a * (1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * (1.0 / 362880)))));
        }
        for (int i = 0; i < count; i++) {
            double s = cosines[i] * cosines[i];
            cosines[i] = 1 + s * (-0.5 + s * (1.0 / 24 + s * (-1.0 / 720 + s * (1.0 / 40320 - s * (1.0 / 3628800)))));
        }
        for (int i = 0; i < count; i++) {
            double sineOfHalf = 2 * sines[i] * cosines[i];
            double cosineOfHalf = 1 - 2 * sines[i] * sines[i];
            sines[i] = 2 * sineOfHalf * cosineOfHalf;
            cosines[i] = 1 - 2 * sineOfHalf * sineOfHalf;
        }
    }
}
