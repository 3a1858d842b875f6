package org.anserlin.internal.element;

import org.anserlin.internal.spec.FixedDimensions;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides one element's dimensions. It has a target |S21|, a ratio, or both.
 *
 * @param halfWidth of the band that it must serve, as a share of the frequency
 * @param targetS21Db null when Λ is given and |S21| is whatever results
 * @param ratio Λ, when it is fixed
 */
public record SizingRequest(
        double frequencyHz,
        double halfWidth,
        Materials materials,
        Stock stock,
        BuildLimits limits,
        FixedDimensions fixed,
        @Nullable Double targetS21Db,
        @Nullable Double ratio) {

    /** Every element serves at least this band. At one frequency a search finds tuned shapes that match only there. */
    public static final double USUAL_HALF_WIDTH = 0.05;

    /** With room for an element of this outer radius. */
    public SizingRequest withRoom(double radiusMm) {
        BuildLimits roomy = new BuildLimits(
                limits.bendKFactor(),
                limits.narrowestSlotMm(),
                limits.shortestFlangeMm(),
                limits.leastProbeSpacingMm(),
                radiusMm);
        return new SizingRequest(frequencyHz, halfWidth, materials, stock, roomy, fixed, targetS21Db, ratio);
    }

    /** How many times the usual band it must serve. An element's reflection at the edges grows about as much. */
    public double widening() {
        return halfWidth / USUAL_HALF_WIDTH;
    }

    public SizingRequest with(Stock other) {
        return new SizingRequest(frequencyHz, halfWidth, materials, other, limits, fixed, targetS21Db, ratio);
    }
}
