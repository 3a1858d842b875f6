package org.anserlin.internal.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the array will perform, simulated with all elements coupled.
 *
 * @param predicted at the design frequency
 * @param verdicts each requirement beside its prediction
 * @param loadShares at the design frequency; empty in an older design.json
 * @param cuts pattern cuts at the design frequency
 * @param sweep in order of frequency
 * @param inBand across the stated band, edges included, or at the frequency if there are only goals; else empty
 * @param usableBand around the design frequency; null when the criteria fail even there
 * @param unrefined the array before refinement; null when it was not refined
 * @param patterns at the design frequency and across the usable band, in order of frequency; empty in an older design.json
 */
public record Analysis(
        Predicted predicted,
        List<Verdict> verdicts,
        List<LoadShare> loadShares,
        List<PatternCut> cuts,
        List<SweepPoint> sweep,
        List<BandPoint> inBand,
        @Nullable Band usableBand,
        String bandCriteria,
        @Nullable Unrefined unrefined,
        ToleranceStudy toleranceStudy,
        List<SpherePattern> patterns) {

    /** The same predictions, judged otherwise. */
    public Analysis with(List<Verdict> newVerdicts) {
        return new Analysis(
                predicted,
                newVerdicts,
                loadShares,
                cuts,
                sweep,
                inBand,
                usableBand,
                bandCriteria,
                unrefined,
                toleranceStudy,
                patterns);
    }

    /**
     * One requirement, such as "Sidelobes", "at most -20 dB", "-22.4 dB".
     *
     * @param origin null when it is not known, as in an older design.json
     */
    public record Verdict(
            String requirement,
            String wanted,
            String predicted,
            boolean met,
            @Nullable Origin origin) {
        /** What is wanted and, if known, who wants it: "at least 20 dB (default)". */
        public String markedWanted() {
            return origin == null ? wanted : wanted + (origin == Origin.STATED ? " (stated)" : " (default)");
        }
    }

    /** Whether a requirement comes from the design file, or is the product's own. */
    public enum Origin {
        STATED,
        DEFAULT
    }

    /** The share of the input's power that one load takes or, under a printed divider's id, its resistor. */
    public record LoadShare(String id, double fraction) {}

    /** Where the criteria hold. An end that is {@code open} lies beyond the sweep. */
    public record Band(double lowHz, double highHz, boolean open) {}

    /** The array as sized from isolated elements, with its cut along the array. */
    public record Unrefined(Predicted predicted, PatternCut cut) {}
}
