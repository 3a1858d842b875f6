package org.anserlin.internal.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.hipparchus.complex.Complex;

/**
 * A range of frequencies, across which impedances are interpolated between a few nodes.
 *
 * <p>Frequency times impedance is what is interpolated. Its static part is exactly quadratic, so only the small
 * radiating part has an error: under 0.5 % of it.
 *
 * @param halfWidth as a share of the centre frequency; 0 for that frequency alone
 */
public record Band(double centreHz, double halfWidth) {
    public static final double WIDEST = 0.2;
    private static final double WIDEST_FOR_THREE_NODES = 0.1;

    public Band {
        if (!(halfWidth >= 0 && halfWidth <= WIDEST)) {
            throw new IllegalArgumentException("a band cannot reach " + halfWidth + " to each side");
        }
    }

    /** In rising order: the ends, the centre, and for a wide band two more at Chebyshev's places. */
    double[] nodesHz() {
        int eachWay = halfWidth == 0 ? 0 : halfWidth <= WIDEST_FOR_THREE_NODES ? 1 : 2;
        return IntStream.rangeClosed(-eachWay, eachWay)
                .mapToDouble(i -> centreHz * (1 + (i == 0 ? 0 : halfWidth * Math.sin(Math.PI / 2 * i / eachWay))))
                .toArray();
    }

    ComplexMatrix interpolate(List<ComplexMatrix> impedanceAtNodes, double frequencyHz) {
        if (Math.abs(frequencyHz / centreHz - 1) > halfWidth + 1e-6) {
            throw new IllegalArgumentException(frequencyHz + " Hz lies outside " + this);
        }
        double[] nodes = nodesHz();
        double[] weights = Lagrange.weights(nodes, frequencyHz);
        ComplexMatrix sum = new ComplexMatrix(
                impedanceAtNodes.get(0).rows(), impedanceAtNodes.get(0).columns());
        for (int i = 0; i < nodes.length; i++) {
            sum.add(impedanceAtNodes.get(i), new Complex(weights[i] * nodes[i] / frequencyHz));
        }
        return sum;
    }
}
