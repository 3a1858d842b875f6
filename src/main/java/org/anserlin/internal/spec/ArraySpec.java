package org.anserlin.internal.spec;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [array]} table.
 *
 * @param efficiency one less the share left for the loads; null for the highest that can be built well
 * @param spacingMm along y
 * @param steerDeg the beam's angle from the xz plane, toward +y
 * @param refine whether to correct for coupling with the whole array solved
 * @param grid null for a line that is fed from an end, from its centre, or from one divider
 */
public record ArraySpec(
        int elements,
        double spacingMm,
        FeedKind feed,
        @Nullable Double efficiency,
        double steerDeg,
        Method synthesis,
        boolean refine,
        @Nullable GridSpec grid) {
    static final int MOST_ELEMENTS = 256;
    public static final int MOST_IN_A_LINE = 64;

    public int columns() {
        return grid == null ? 1 : grid.columns();
    }

    /** Whether it has more than one column. */
    public boolean isPanel() {
        return columns() > 1;
    }

    public int rows() {
        return elements / columns();
    }

    /** How many elements each chain has. */
    public List<Integer> chainLengths() {
        if (grid != null) {
            return grid.chainLengths(rows());
        }
        return switch (feed) {
            case END -> List.of(elements);
            case CENTER -> List.of((elements + 1) / 2, Math.max(1, elements / 2));
            case CORPORATE -> Collections.nCopies(elements, 1);
        };
    }

    public double columnSpacingMm() {
        return grid == null ? spacingMm : grid.columnSpacingMm();
    }

    /** Between the nearest two elements. */
    public double leastSpacingMm() {
        return columns() == 1 ? spacingMm : rows() == 1 ? columnSpacingMm() : Math.min(spacingMm, columnSpacingMm());
    }

    public double steerXDeg() {
        return grid == null ? 0 : grid.steerXDeg();
    }

    /** Whether the beam is steered in either plane. */
    public boolean steered() {
        return steerDeg != 0 || steerXDeg() != 0;
    }

    /** The same array with every spacing so many times as wide. */
    public ArraySpec spread(double factor) {
        GridSpec wider = grid == null
                ? null
                : new GridSpec(
                        grid.columns(),
                        factor * grid.columnSpacingMm(),
                        grid.steerXDeg(),
                        grid.rotation(),
                        grid.chainLength());
        return new ArraySpec(elements, factor * spacingMm, feed, efficiency, steerDeg, synthesis, refine, wider);
    }

    /** The same array with another feed. */
    public ArraySpec with(FeedKind newFeed) {
        return new ArraySpec(elements, spacingMm, newFeed, efficiency, steerDeg, synthesis, refine, grid);
    }

    /** How the elements share the input. A single element is always {@code END}. */
    public enum FeedKind {
        CENTER,
        END,
        CORPORATE
    }

    /** How weights become |S21|: with link loss, or by the paper's shortcut. */
    public enum Method {
        EXACT,
        APPROXIMATE
    }
}
