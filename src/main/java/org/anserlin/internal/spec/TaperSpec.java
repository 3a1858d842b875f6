package org.anserlin.internal.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [taper]} table. Lists run from −y to +y.
 *
 * @param sidelobeDb negative; given for Chebyshev and Taylor tapers
 * @param nbar the Taylor taper's count of nearly equal sidelobes, plus one; null to choose it from the level
 * @param weights positive amplitudes of a custom taper; else empty
 * @param phasesDeg added to each element's steering phase; empty for none
 */
public record TaperSpec(
        Kind kind, @Nullable Double sidelobeDb, @Nullable Integer nbar, List<Double> weights, List<Double> phasesDeg) {

    /** The family of weights. */
    public enum Kind {
        UNIFORM,
        CHEBYSHEV,
        TAYLOR,
        BINOMIAL,
        COSINE,
        CUSTOM
    }
}
