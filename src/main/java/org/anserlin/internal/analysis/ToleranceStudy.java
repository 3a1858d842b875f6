package org.anserlin.internal.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A seeded Monte Carlo study over the drawings' tolerances, the cables' cut error and their velocity factor or
 * the laminate's permittivity.
 *
 * @param gainDbic in the wanted direction
 * @param sidelobeDb null when the pattern has no sidelobes
 * @param yieldFraction the share of trials that meet {@code yieldCriteria}
 * @param exactBatchYieldFraction the same on cable or laminate that is exactly nominal; null unless the yield is poor
 * @param failsWithoutErrors whether even a perfect build misses the criteria
 * @param influences the sources of error, the most important first
 * @param batches a printed feed on its laminate's least, nominal and greatest permittivity; empty for cables
 */
public record ToleranceStudy(
        int trials,
        long seed,
        Spread gainDbic,
        @Nullable Spread sidelobeDb,
        Spread returnLossDb,
        double yieldFraction,
        @Nullable Double exactBatchYieldFraction,
        boolean failsWithoutErrors,
        String yieldCriteria,
        List<Influence> influences,
        List<Batch> batches) {
    /** A preview's, which has no trials. */
    static ToleranceStudy omitted() {
        Spread none = new Spread(0, 0, 0);
        return new ToleranceStudy(0, 0, none, null, none, 0, null, false, "", List.of(), List.of());
    }

    /** The array on a laminate of one permittivity, with no other error. The gain is that in the design's direction. */
    public record Batch(
            double permittivity,
            double gainDbic,
            double pointingDeg,
            @Nullable Double sidelobeDb,
            double returnLossDb) {}

    /** The 5th, 50th and 95th percentile. */
    public record Spread(double low, double median, double high) {}

    /** One source's share of the variance of the pattern, and of the input's reflection. */
    public record Influence(String source, double patternShare, double matchShare) {}
}
