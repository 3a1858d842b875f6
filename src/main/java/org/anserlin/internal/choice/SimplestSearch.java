package org.anserlin.internal.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.anserlin.internal.spec.GoalSpec;

/**
 * Finds the layout with the fewest parts that meets every requirement, and among those a small one. The formula rules out
 * most, a sketch rules out most of the rest, and only what may still succeed is solved in full.
 */
final class SimplestSearch {
    /** How much better than its sketch a layout may turn out, in decibels of gain or their worth. */
    private static final double SKETCH_DOUBT_DB = 0.25;

    /** And in gain, this share of its fall across the band: refinement turns the phases, which favours one edge. */
    private static final double FALL_SHARE = 0.15;

    /** A sketch with this margin is not likely to fail. */
    private static final double SAFE_DB = 0.08;

    /** In a larger array a few parts matter less and a solution costs more, so there is only one small doubt. */
    private static final int MOST_ELEMENTS_DOUBTED = 16;

    private static final double LARGE_DOUBT_DB = 0.05;

    /** After so many, doubts are dropped; after twice as many, the search ends. */
    private static final int SKETCHES = 50;

    private static final int FULL_SOLUTIONS = 4;

    private final Survey survey;
    private final double wantedDbic;
    private final boolean inFull;
    private final int sketches;
    private final int sketchedBefore;
    private final List<Lesson> lessons = new ArrayList<>();

    /** A layout that failed. */
    private record Lesson(Finding sketch, Finding solved) {}

    /** If not {@code inFull}, a sketch that meets the requirements ends the search. */
    SimplestSearch(Survey survey, boolean inFull) {
        this(survey, inFull, SKETCHES);
    }

    SimplestSearch(Survey survey, boolean inFull, int sketches) {
        this.survey = survey;
        this.inFull = inFull;
        this.sketches = sketches;
        sketchedBefore = survey.sketches();
        wantedDbic =
                Objects.requireNonNullElse(GoalSpec.of(survey.request.spec()).gainDbic(), Double.NEGATIVE_INFINITY);
    }

    Optional<Finding> find() {
        return among(survey.layouts.all);
    }

    /** They come with the simplest first. */
    Optional<Finding> among(List<Layout> layouts) {
        Map<List<Integer>, List<Layout>> byParts = layouts.stream()
                .collect(Collectors.groupingBy(
                        layout -> List.of(survey.layouts.parts(layout), layout.plannedKinds()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Layout> equals : byParts.values()) {
            Optional<Finding> found = smallest(equals);
            if (found.isPresent() || isSpent(2)) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The smallest that is safe, or else the likeliest, until none is left that could succeed. */
    private Optional<Finding> smallest(List<Layout> equals) {
        List<Layout> left = new ArrayList<>(equals);
        while (!isSpent(2)) {
            List<Layout> hopeful =
                    left.stream().filter(layout -> hopeDb(layout) >= 0).toList();
            Optional<Layout> next = hopeful.stream()
                    .filter(layout -> expectedDb(layout) >= SAFE_DB)
                    .findFirst()
                    .or(() -> hopeful.stream().max(Comparator.comparingDouble(this::expectedDb)));
            if (next.isEmpty()) {
                break;
            }
            Layout layout = next.get();
            if (!survey.knows(layout)) {
                survey.sketch(layout);
                continue;
            }
            left.remove(layout);
            Optional<Finding> sketch = survey.sketch(layout);
            Optional<Finding> finding = inFull ? survey.solve(layout) : sketch;
            if (finding.filter(found -> found.marginDb() >= 0).isPresent()) {
                return finding;
            }
            if (sketch.isPresent() && finding.isPresent()) {
                lessons.add(new Lesson(sketch.get(), finding.get()));
            }
        }
        return Optional.empty();
    }

    private double expectedDb(Layout layout) {
        if (survey.knows(layout)) {
            return survey.sketch(layout)
                    .map(sketch -> taughtDb(sketch).orElse(sketch.marginDb()))
                    .orElse(Double.NEGATIVE_INFINITY);
        }
        Survey.Forecast forecast = survey.forecast(layout);
        return Math.min(forecast.gainDbic() - wantedDbic, forecast.marginDb());
    }

    /** The margin if every doubt turns out well. */
    private double hopeDb(Layout layout) {
        if (!inFull || isSpent(1)) {
            return expectedDb(layout);
        }
        if (layout.elements() > MOST_ELEMENTS_DOUBTED) {
            return expectedDb(layout) + LARGE_DOUBT_DB;
        }
        if (!survey.knows(layout)) {
            Survey.Forecast forecast = survey.forecast(layout);
            // The formula is kind to panels, so one that is slow to sketch gets no further benefit of the doubt.
            return survey.isCostly(layout) && layout.columns() > 1
                    ? expectedDb(layout)
                    : SKETCH_DOUBT_DB
                            + Math.min(forecast.gainDbic() + forecast.doubtDb() - wantedDbic, forecast.marginDb());
        }
        return survey.sketch(layout)
                .map(finding -> finding.solved()
                        ? finding.marginDb()
                        : taughtDb(finding)
                                .map(marginDb -> marginDb + SAFE_DB)
                                .orElse(SKETCH_DOUBT_DB
                                        + Math.min(
                                                finding.gainDbic() + FALL_SHARE * finding.fallDb() - wantedDbic,
                                                finding.marginBesideGainDb())))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** A sketch's margin, corrected by the last solution of the same layout at another spacing, if there was one. */
    private Optional<Double> taughtDb(Finding sketch) {
        return lessons.stream()
                .filter(lesson -> !sketch.solved() && lesson.sketch.layout().isLike(sketch.layout()))
                .reduce((earlier, later) -> later)
                .map(lesson -> sketch.marginDb(lesson.sketch, lesson.solved));
    }

    private boolean isSpent(int times) {
        return survey.sketches() - sketchedBefore >= times * sketches
                || (inFull && survey.fullSolutions() >= times * FULL_SOLUTIONS);
    }
}
