package org.anserlin.internal.spec;

import org.jspecify.annotations.Nullable;

/**
 * The {@code [array]} table.
 *
 * @param efficiency one less the share left for the loads; null for the highest that can be built well
 * @param steerDeg from broadside toward +y
 * @param refine whether to correct for coupling with the whole array solved
 */
public record ArraySpec(
        int elements,
        double spacingMm,
        FeedKind feed,
        @Nullable Double efficiency,
        double steerDeg,
        Method synthesis,
        boolean refine) {

    static final int MOST_ELEMENTS = 64;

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
