package org.anserlin.internal.feed.planning.board;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.anserlin.internal.geometry.Vec2;

/** Strokes with round ends, sorted into the cells of a square grid so that a straight is measured only against those nearby. */
final class CopperCells {

    /** The grid repeats after this many cells each way, which only brings up far strokes to be passed over. */
    private static final int SIDE = 128;

    private static final double SQUARE_MM = 1e-9;

    /** The numbers kept of a stroke: the x and y of its middle, its signed half runs along x and y, and its radius. */
    private static final int STRIDE = 5;

    private final double cellMm;

    /** For each cell: how many strokes it has, then their numbers. */
    private final int[][] cells = new int[SIDE * SIDE][];

    private double[] strokes = new double[64 * STRIDE];

    /** For each stroke: the last search that met it. */
    private long[] metBy = new long[64];

    private int count;
    private long searches;

    CopperCells(double cellMm) {
        this.cellMm = cellMm;
        Arrays.fill(cells, new int[1]);
    }

    /** Strokes are numbered from 0, in the order in which they are added. */
    void add(Vec2 start, Vec2 end, double radiusMm) {
        if (count == metBy.length) {
            metBy = Arrays.copyOf(metBy, 2 * count);
            strokes = Arrays.copyOf(strokes, 2 * count * STRIDE);
        }
        Vec2 half = end.minus(start).times(0.5);
        double[] stroke = {start.x() + half.x(), start.y() + half.y(), half.x(), half.y(), radiusMm};
        System.arraycopy(stroke, 0, strokes, STRIDE * count, STRIDE);
        eachCell(count, cell -> {
            int size = cells[cell][0] + 1;
            if (size == cells[cell].length) {
                cells[cell] = Arrays.copyOf(cells[cell], 2 * size + 6);
            }
            cells[cell][0] = size;
            cells[cell][size] = count;
        });
        count++;
    }

    void removeLast() {
        eachCell(--count, cell -> cells[cell][0]--);
    }

    /** From a straight to the edge of the nearest stroke that counts, up to {@code mostMm}. The first that is under {@code leastMm} ends the search. */
    double gapMm(Vec2 start, Vec2 end, double leastMm, double mostMm, IntPredicate counts) {
        double x = (start.x() + end.x()) / 2;
        double y = (start.y() + end.y()) / 2;
        double halfX = Math.abs(end.x() - x);
        double halfY = Math.abs(end.y() - y);
        boolean square = halfX < SQUARE_MM || halfY < SQUARE_MM;
        int lastColumn = line(x + halfX + mostMm);
        int firstRow = line(y - halfY - mostMm);
        int lastRow = line(y + halfY + mostMm);
        double gapMm = mostMm;
        searches++;
        for (int column = line(x - halfX - mostMm); column <= lastColumn; column++) {
            for (int row = firstRow; row <= lastRow; row++) {
                int[] near = cells[cell(column, row)];
                for (int i = 1; i <= near[0]; i++) {
                    int at = STRIDE * near[i];
                    double otherX = Math.abs(strokes[at + 2]);
                    double otherY = Math.abs(strokes[at + 3]);
                    double apartX = positivePart(Math.abs(strokes[at] - x) - halfX - otherX);
                    double apartY = positivePart(Math.abs(strokes[at + 1] - y) - halfY - otherY);
                    // Between their boxes: never too much, and exact if both lie along the axes.
                    double squared = apartX * apartX + apartY * apartY;
                    double reachMm = gapMm + strokes[at + 4];
                    if (squared >= reachMm * reachMm || metBy[near[i]] == searches) {
                        continue;
                    }
                    metBy[near[i]] = searches;
                    boolean exact = square && (otherX < SQUARE_MM || otherY < SQUARE_MM);
                    double leftMm = (exact ? Math.sqrt(squared) : distanceMm(start, end, at)) - strokes[at + 4];
                    if (leftMm < gapMm && counts.test(near[i])) {
                        gapMm = leftMm;
                        if (gapMm < leastMm) {
                            return gapMm;
                        }
                    }
                }
            }
        }
        return gapMm;
    }

    private static double positivePart(double value) {
        return (value + Math.abs(value)) / 2;
    }

    private double distanceMm(Vec2 start, Vec2 end, int at) {
        return distanceMm(
                start,
                end,
                new Vec2(strokes[at] - strokes[at + 2], strokes[at + 1] - strokes[at + 3]),
                new Vec2(strokes[at] + strokes[at + 2], strokes[at + 1] + strokes[at + 3]));
    }

    /** Between the straights from a to b and from c to d. */
    static double distanceMm(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
            return 0;
        }
        return Math.sqrt(
                Math.min(Math.min(squared(a, b, c), squared(a, b, d)), Math.min(squared(c, d, a), squared(c, d, b))));
    }

    private static double side(Vec2 a, Vec2 b, Vec2 point) {
        return (b.x() - a.x()) * (point.y() - a.y()) - (b.y() - a.y()) * (point.x() - a.x());
    }

    private static double squared(Vec2 a, Vec2 b, Vec2 point) {
        return Line2D.ptSegDistSq(a.x(), a.y(), b.x(), b.y(), point.x(), point.y());
    }

    private void eachCell(int stroke, IntConsumer action) {
        int at = STRIDE * stroke;
        double halfX = Math.abs(strokes[at + 2]) + strokes[at + 4];
        double halfY = Math.abs(strokes[at + 3]) + strokes[at + 4];
        int lastColumn = line(strokes[at] + halfX);
        int firstRow = line(strokes[at + 1] - halfY);
        int lastRow = line(strokes[at + 1] + halfY);
        for (int column = line(strokes[at] - halfX); column <= lastColumn; column++) {
            for (int row = firstRow; row <= lastRow; row++) {
                action.accept(cell(column, row));
            }
        }
    }

    private int line(double placeMm) {
        return (int) Math.floor(placeMm / cellMm);
    }

    private static int cell(int column, int row) {
        return SIDE * (column & (SIDE - 1)) + (row & (SIDE - 1));
    }
}
