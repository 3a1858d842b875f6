package org.anserlin.internal.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.anserlin.internal.spec.GoalSpec;

/** Finds the layout of the highest merit: for the most gain, or the nearest to goals that cannot all be met. */
final class BestSearch {
    /** Twice the parts must buy this much gain. Twice the aperture buys 3 dB. */
    private static final double PER_DOUBLING_DB = 1;

    /** A miss beside the gain costs this, and so many times its own size. */
    private static final double MISS_DB = 1;

    private static final double MISS_WEIGHT = 3;

    /** A sketch that misses by less may well succeed, and one that promises less more is not worth another solution. */
    private static final double SLIGHT_DB = 0.1;

    private static final int SKETCHES = 25;
    private static final int FULL_SOLUTIONS = 3;

    private final Survey survey;
    private final double enoughDbic;
    private final int mostSketches;

    BestSearch(Survey survey) {
        this.survey = survey;
        enoughDbic =
                Objects.requireNonNullElse(GoalSpec.of(survey.request.spec()).gainDbic(), Double.POSITIVE_INFINITY);
        mostSketches = survey.sketches() + SKETCHES;
    }

    /** By sketches alone; empty if none can be built. */
    Optional<Finding> likeliest() {
        while (survey.sketches() < mostSketches) {
            double toBeatDb = best(survey.findings()).map(this::meritDb).orElse(Double.NEGATIVE_INFINITY);
            Optional<Layout> next = survey.layouts.all.stream()
                    .filter(layout -> !survey.knows(layout))
                    .map(layout -> Map.entry(layout, expectedDb(layout)))
                    .filter(expected -> expected.getValue() > toBeatDb)
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
            if (next.isEmpty()) {
                break;
            }
            survey.sketch(next.get());
        }
        return best(survey.findings());
    }

    /** Throws the simplest layout's refusal if none can be built. */
    Finding find() {
        for (int i = 0; i < FULL_SOLUTIONS; i++) {
            Layout layout = likeliest().map(Finding::layout).orElse(survey.layouts.all.get(0));
            boolean wasSolved = survey.sketch(layout).map(Finding::solved).orElse(false);
            Optional<Finding> finding = survey.solve(layout);
            if (wasSolved
                    || finding.filter(found -> found.marginBesideGainDb() >= 0).isPresent()) {
                break;
            }
        }
        return best(survey.findings().stream().filter(Finding::solved).toList()).orElseThrow(survey::refusal);
    }

    double meritDb(Finding finding) {
        double marginDb = finding.marginBesideGainDb();
        return finding.solved()
                ? meritDb(finding.gainDbic(), marginDb, finding.parts()) + SLIGHT_DB
                : meritDb(finding.gainDbic(), marginDb > -SLIGHT_DB ? 0 : marginDb, finding.parts());
    }

    private double expectedDb(Layout layout) {
        Survey.Forecast forecast = survey.forecast(layout);
        return meritDb(forecast.gainDbic(), forecast.marginDb(), survey.layouts.parts(layout));
    }

    private double meritDb(double gainDbic, double marginDb, int parts) {
        return Math.min(gainDbic, enoughDbic)
                - (marginDb >= 0 ? 0 : MISS_DB - MISS_WEIGHT * marginDb)
                - PER_DOUBLING_DB * Math.log(parts) / Math.log(2);
    }

    private Optional<Finding> best(List<Finding> findings) {
        return findings.stream()
                .max(Comparator.<Finding>comparingDouble(this::meritDb)
                        .thenComparingDouble(finding -> -finding.plane().areaMm2()));
    }
}
