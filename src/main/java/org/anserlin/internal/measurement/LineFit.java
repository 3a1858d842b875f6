package org.anserlin.internal.measurement;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A straight line fitted by least squares. */
record LineFit(double intercept, double slope) {

    /** The values of x must not all be equal. */
    static LineFit through(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElseThrow();
        double slope =
                slopeFromOrigin(Arrays.stream(x).map(value -> value - meanX).toArray(), y);
        return new LineFit(Arrays.stream(y).average().orElseThrow() - slope * meanX, slope);
    }

    static double slopeFromOrigin(double[] x, double[] y) {
        return dot(x, y) / dot(x, x);
    }

    static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }
}
