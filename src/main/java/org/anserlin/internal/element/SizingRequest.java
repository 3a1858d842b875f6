package org.anserlin.internal.element;

import org.anserlin.internal.spec.FixedDimensions;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides one element's dimensions. It has a target |S21|, a ratio, or both.
 *
 * @param targetS21Db null when Λ is given and |S21| is whatever results
 * @param ratio Λ, when it is fixed
 */
public record SizingRequest(
        double frequencyHz,
        Materials materials,
        Stock stock,
        BuildLimits limits,
        FixedDimensions fixed,
        @Nullable Double targetS21Db,
        @Nullable Double ratio) {

    /** With room for an element of this outer radius. */
    public SizingRequest withRoom(double radiusMm) {
        BuildLimits roomy = new BuildLimits(
                limits.bendKFactor(),
                limits.narrowestSlotMm(),
                limits.shortestFlangeMm(),
                limits.leastProbeSpacingMm(),
                radiusMm);
        return new SizingRequest(frequencyHz, materials, stock, roomy, fixed, targetS21Db, ratio);
    }

    public SizingRequest with(Stock other) {
        return new SizingRequest(frequencyHz, materials, other, limits, fixed, targetS21Db, ratio);
    }
}
