package org.anserlin.internal.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.analysis.GroundTrials;
import org.anserlin.internal.analysis.Requirement;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;

/**
 * Moves the edges of a plane where that wins a goal. They ripple the gain and the axial ratio by some tenths of a decibel,
 * which may save an element.
 */
final class GoalGround {
    /** More than this is beyond what edges can mend. In decibels of gain, as are the next two. */
    private static final double WITHIN_REACH_DB = 0.8;

    /** For what an estimate with unchanged currents misses. */
    private static final double MARGIN_DB = 0.04;

    /** Short of meeting the goals, a plane of twice the area must be better by this much. */
    private static final double WORTH_DOUBLING_DB = 0.5;

    /** With more rows or columns than this between them, two edges touch too few elements to matter. */
    private static final int MOST_BETWEEN_EDGES = 6;

    private final Spec spec;
    private final PlaneSizes sizes;
    private final GroundTrials trials;
    private final Progress progress;
    private final List<Requirement> movable;

    GoalGround(Spec spec, PlaneSizes sizes, GroundTrials trials, Progress progress) {
        this.spec = spec;
        this.sizes = sizes;
        this.trials = trials;
        this.progress = progress;
        movable = Requirement.of(spec).stream()
                .filter(each ->
                        each.figure() == Requirement.Figure.GAIN || each.figure() == Requirement.Figure.AXIAL_RATIO)
                .toList();
    }

    /** The plane itself if it serves, or if no {@code harmless} one does better. */
    GroundPlane from(GroundPlane plane, Predicate<GroundPlane> harmless) {
        GroundTrials.BandTrial trial = trials.acrossBandOn(plane);
        GroundPlane better = from(plane, trial);
        return better.equals(plane) || harmless.test(better) ? better : plane;
    }

    /** First the width, then the length. */
    private GroundPlane from(GroundPlane plane, GroundTrials.BandTrial trial) {
        double missDb = missDb(trial.points(), 0);
        boolean lost = Requirement.of(spec).stream()
                .anyMatch(each -> each.marginDb(trial.points()) / each.figure().scaleDb < -WITHIN_REACH_DB);
        if (lost || (missDb == 0 && !GoalSpec.of(spec).mostGain())) {
            return plane;
        }
        double leastDbic = BandPoint.gainsDbic(trial.points()).getMin();
        Predicate<BandPoint> critical =
                point -> point.gainDbic() == leastDbic || missDb(List.of(point), WITHIN_REACH_DB / 2) > 0;
        Map<GroundPlane, Double> costs = new HashMap<>();
        ToDoubleFunction<GroundPlane> cost = other -> costs.computeIfAbsent(other, unused -> {
            progress.stopIfCancelled();
            return cost(trial.movedTo(other, critical), other.areaMm2() / plane.areaMm2());
        });
        GroundPlane best = plane;
        for (boolean wider : List.of(true, false)) {
            boolean touches = (wider ? spec.array().columns() : spec.array().rows()) <= MOST_BETWEEN_EDGES;
            for (GroundPlane other : touches ? tried(best, wider) : List.<GroundPlane>of()) {
                boolean worthTrying = cost.applyAsDouble(best) > Double.NEGATIVE_INFINITY
                        && (sizes.canBeMade(other) || !sizes.canBeMade(plane))
                        && GroundTrials.canSolve(other, spec.frequencyHz());
                best = worthTrying && cost.applyAsDouble(other) < cost.applyAsDouble(best) ? other : best;
            }
        }
        return best;
    }

    /** The ripple repeats with each wavelength of a side, so every second size up to that shows it. */
    private List<GroundPlane> tried(GroundPlane plane, boolean wider) {
        List<GroundPlane> all = sizes.beside(plane, wider).stream()
                .filter(other -> Math.max(other.alongXMm() - plane.alongXMm(), other.alongYMm() - plane.alongYMm())
                        <= spec.wavelengthMm())
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> i % 2 == 0 || i + 1 == all.size())
                .mapToObj(all::get)
                .toList();
    }

    /** Minus infinity for a plane that leaves nothing to be wished. */
    private double cost(List<BandPoint> points, double areaShare) {
        double missDb = missDb(points, MARGIN_DB);
        boolean most = GoalSpec.of(spec).mostGain();
        if (missDb == 0 && !most) {
            return Double.NEGATIVE_INFINITY;
        }
        double areaDb = WORTH_DOUBLING_DB * Math.log(areaShare) / Math.log(2);
        return most
                ? areaDb
                        + (missDb > 0 ? 1 + missDb : 0)
                        - BandPoint.gainsDbic(points).getMin()
                : areaDb + missDb;
    }

    private double missDb(List<BandPoint> points, double marginDb) {
        return movable.stream()
                .mapToDouble(requirement -> Math.max(0, marginDb - requirement.marginDb(points)))
                .sum();
    }
}
