package org.anserlin.internal.spec;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Elements in rows and columns, fed as short chains by a tree of dividers. A panel is a grid of more than one column.
 *
 * @param columnSpacingMm along x
 * @param steerXDeg the beam's angle from the yz plane, toward +x
 * @param chainLength the most elements in one chain
 */
public record GridSpec(int columns, double columnSpacingMm, double steerXDeg, Rotation rotation, int chainLength) {
    public static final int MOST_EACH_WAY = 16;

    /** With no chain length given, a corporate feed keeps a line to each element, from one divider, up to this count. */
    public static int mostWithoutTree(boolean printed) {
        return printed ? 16 : 8;
    }

    /** Whether each quadrant is turned 90° from the last, and fed to suit. */
    public enum Rotation {
        NONE,
        SEQUENTIAL
    }

    /** The lengths of the chains into which a run of elements is cut: as equal as they can be, the longer ones first. */
    public List<Integer> chainsOf(int run) {
        int chains = (run + chainLength - 1) / chainLength;
        return IntStream.range(0, chains)
                .mapToObj(i -> run / chains + (i < run % chains ? 1 : 0))
                .toList();
    }

    /** Of all the chains. Those of the two quadrants that are turned sideways run along the rows. */
    public List<Integer> chainLengths(int rows) {
        Stream<Integer> runs = rotation == Rotation.NONE
                ? Collections.nCopies(columns, rows).stream()
                : Stream.concat(
                        Collections.nCopies(columns, rows / 2).stream(),
                        Collections.nCopies(rows, columns / 2).stream());
        return runs.flatMap(run -> chainsOf(run).stream()).toList();
    }
}
