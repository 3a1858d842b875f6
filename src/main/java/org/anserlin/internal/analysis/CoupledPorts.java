package org.anserlin.internal.analysis;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The S-matrix of all elements' ports. Mirror symmetry and reciprocity leave two triangles to store, row by row, as
 * re, im.
 *
 * @param sameSide between ports of the same number
 * @param oppositeSide between port 1 of one element and port 2 of another, or of the same
 */
public record CoupledPorts(List<Double> sameSide, List<Double> oppositeSide) {

    /** Indices count from 0: port 1 of the design's first element, its port 2, port 1 of the second, and so on. */
    public Complex s(int to, int from) {
        List<Double> triangle = to % 2 == from % 2 ? sameSide : oppositeSide;
        int row = Math.max(to, from) / 2;
        int at = 2 * (row * (row + 1) / 2 + Math.min(to, from) / 2);
        return new Complex(triangle.get(at), triangle.get(at + 1));
    }
}
