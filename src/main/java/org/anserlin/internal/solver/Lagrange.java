package org.anserlin.internal.solver;

/** Polynomial interpolation. */
final class Lagrange {
    private Lagrange() {}

    /** The share that each node's value has in the value at a place. */
    static double[] weights(double[] nodes, double at) {
        double[] weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            weights[i] = 1;
            for (int j = 0; j < nodes.length; j++) {
                weights[i] *= j == i ? 1 : (at - nodes[j]) / (nodes[i] - nodes[j]);
            }
        }
        return weights;
    }
}
