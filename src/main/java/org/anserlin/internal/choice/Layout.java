package org.anserlin.internal.choice;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.DividerLevels;
import org.anserlin.internal.spec.GridSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * One way to arrange and feed the elements. Spacings are in wavelengths.
 *
 * @param grid with its column spacing left at 0; null for a line that is fed from an end, from its centre, or from one divider
 * @param kinds of element; null where the design file or a taper decides
 * @param taperDb the level of a Chebyshev taper that is added to reach the sidelobe goal; null for none
 */
record Layout(
        int rows,
        ArraySpec.FeedKind feed,
        @Nullable GridSpec grid,
        @Nullable Integer kinds,
        @Nullable Double taperDb,
        double spacing,
        double columnSpacing) {
    /** A further kind of element is a further blank to cut and a further jig to fold it on. */
    static final int PARTS_PER_KIND = 2;

    /** Until a plan says how many a taper needs. */
    private static final int KINDS_OF_A_TAPER = 3;

    /** Chains of this length or more are one family. */
    private static final int LONG_CHAIN = 4;

    /** Layouts whose chains behave alike across the band, and whose estimates therefore err alike. */
    record Family(
            boolean panel, ArraySpec.FeedKind feed, int longestChain, boolean turned, int kinds, boolean tapered) {}

    int columns() {
        return grid == null ? 1 : grid.columns();
    }

    int elements() {
        return rows * columns();
    }

    boolean isTurned() {
        return grid != null && grid.rotation() == GridSpec.Rotation.SEQUENTIAL;
    }

    List<Integer> chainLengths() {
        return new ArraySpec(elements(), 0, feed, null, 0, ArraySpec.Method.EXACT, true, grid).chainLengths();
    }

    Family family() {
        return new Family(
                columns() > 1,
                feed,
                Math.min(LONG_CHAIN, Collections.max(chainLengths())),
                isTurned(),
                plannedKinds(),
                taperDb != null);
    }

    int plannedKinds() {
        return kinds != null ? kinds : taperDb != null ? KINDS_OF_A_TAPER : 1;
    }

    Layout spaced(double newSpacing, double newColumnSpacing) {
        return new Layout(rows, feed, grid, kinds, taperDb, newSpacing, newColumnSpacing);
    }

    /** Whether the other differs in nothing but its spacings. */
    boolean isLike(Layout other) {
        return spaced(0, 0).equals(other.spaced(0, 0));
    }

    /** For finding the nearest of a family: first in rows and columns, then in spacing. */
    double distanceTo(Layout other) {
        return Math.abs(rows - other.rows)
                + Math.abs(columns() - other.columns())
                + Math.abs(spacing - other.spacing)
                + Math.abs(columnSpacing - other.columnSpacing);
    }

    /** Whether the other has the same places and the same chains. */
    boolean isWiredLike(Layout other) {
        return rows == other.rows && feed == other.feed && Objects.equals(grid, other.grid);
    }

    /** How many equal shares the input is split into. Bought dividers have 2, 4 or 8 ways. */
    int outputs(boolean printed) {
        int chains = chainLengths().size();
        return printed || grid == null ? chains : DividerLevels.outputsFor(chains);
    }

    /** The measure of how hard it is to build: its elements, dividers and loads, each of which also needs a line. */
    int parts(boolean printed, int kindCount) {
        int outputs = outputs(printed);
        int dividers = printed ? outputs - 1 : grid == null ? Math.min(1, outputs - 1) : 0;
        if (!printed && grid != null) {
            int left = outputs;
            for (int ways : DividerLevels.waysFor(outputs)) {
                left /= ways;
                dividers += left;
            }
        }
        return elements() + dividers + outputs + PARTS_PER_KIND * (kindCount - 1);
    }

    /** The keys that select it, among those that a request leaves open. */
    Map<String, String> keysBeside(Spec request) {
        Map<String, String> keys = keys();
        keys.keySet()
                .removeIf(key ->
                        request.states(key) || (key.equals("array.column_spacing") && request.states("array.spacing")));
        return keys;
    }

    private Map<String, String> keys() {
        Map<String, String> keys = new LinkedHashMap<>();
        if (columns() == 1) {
            keys.put("array.elements", Integer.toString(rows));
        } else {
            keys.put("array.rows", Integer.toString(rows));
            keys.put("array.columns", Integer.toString(columns()));
            keys.put("array.rotation", isTurned() ? "sequential" : "none");
        }
        if (grid != null) {
            keys.put("array.chain_length", Integer.toString(grid.chainLength()));
        } else if (rows > 1) {
            keys.put("array.feed", feed.name().toLowerCase(Locale.ROOT));
        }
        if (elements() > 1) {
            keys.put("array.spacing", Decimals.trimmed(spacing, 3) + " wl");
        }
        if (columns() > 1) {
            keys.put("array.column_spacing", Decimals.trimmed(columnSpacing, 3) + " wl");
        }
        if (kinds != null && elements() > 1) {
            keys.put("element.kinds", kinds.toString());
        }
        if (taperDb != null) {
            keys.put("taper.sidelobe", Decimals.trimmed(taperDb, 2) + " dB");
        }
        return keys;
    }

    /** Such as {@code 4 x 4, chains of 2, turned}. */
    String title() {
        if (elements() == 1) {
            return "1 element";
        }
        String fed = grid != null
                ? grid.chainLength() == 1 ? "a line to each" : "chains of " + Collections.max(chainLengths())
                : switch (feed) {
                    case END -> "end-fed";
                    case CENTER -> "centre-fed";
                    case CORPORATE -> "a line to each";
                };
        return (columns() == 1 ? rows + " in line, " : rows + " x " + columns() + ", ")
                + fed
                + (isTurned() ? ", turned" : "")
                + (taperDb == null ? "" : ", tapered");
    }
}
