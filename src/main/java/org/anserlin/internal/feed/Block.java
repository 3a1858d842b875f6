package org.anserlin.internal.feed;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * One part of the feed at one frequency, referred to the design's impedance.
 *
 * @param nodes the node at each port; two ports with the same node are joined
 * @param matrix the S-parameters, row by row
 */
public record Block(String id, Role role, List<String> nodes, List<Complex> matrix) {
    /** Where the power that a block absorbs is booked. */
    public enum Role {
        LINE,
        DIVIDER,
        LOAD
    }

    /** The wave out of port {@code to} for a unit wave into port {@code from}, both counted from 0. */
    public Complex s(int to, int from) {
        return matrix.get(to * nodes.size() + from);
    }
}
