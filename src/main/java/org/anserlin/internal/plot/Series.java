package org.anserlin.internal.plot;

import java.util.List;

/**
 * One line of a chart. Its points may lie beyond the axes.
 *
 * @param rgb as 0xRRGGBB
 */
public record Series(String name, int rgb, boolean dashed, List<Point> points) {
    /** For what is only there to compare with. */
    static final int GREY = 0x777777;

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<Integer> PALETTE = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9);

    /** In the axes' units. */
    public record Point(double x, double y) {}

    /** Lines beyond the palette's end are dashed. */
    static Series numbered(int index, String name, List<Point> points) {
        return new Series(name, PALETTE.get(index % PALETTE.size()), index >= PALETTE.size(), points);
    }
}
