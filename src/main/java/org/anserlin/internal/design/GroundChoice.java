package org.anserlin.internal.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.GroundTrials;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the smallest ground plane that holds the antenna, keeps its gain and its front-to-back ratio, and costs it no
 * requirement. Sizes that the user gave are kept.
 */
final class GroundChoice {
    private static final double LEAST_FRONT_TO_BACK_DB = 20;

    /** Beside the gain on an infinite ground. */
    private static final double MOST_GAIN_LOSS_DB = 0.2;

    /** In the search for the least bad plane, a missed requirement counts as this much, and 1 dB of gain as this. */
    private static final double COST_OF_A_MISS = 100;

    private static final double COST_PER_GAIN_DB = 5;

    /** A larger array gains too little from another plane for what each costs to solve. */
    private static final int MOST_SKETCHED_ON_MANY_PLANES = 16;

    private final PlaneSizes sizes;
    private final GroundTrials trials;
    private final Progress progress;
    private final GroundTrials.Trial onLeast;
    private final double infiniteGainDbic;
    private final Set<String> required;
    private final Map<GroundPlane, Double> costs = new HashMap<>();

    /** If {@code judge}, a plane must meet what is met on an infinite ground or on the smallest plane. */
    private GroundChoice(PlaneSizes sizes, GroundTrials trials, boolean judge, Progress progress) {
        this.sizes = sizes;
        this.trials = trials;
        this.progress = progress;
        GroundPlane least = sizes.coarse().get(0);
        onLeast = trials.on(least);
        GroundTrials.Trial infinite = trials.on(null);
        infiniteGainDbic = infinite.predicted().gainDbic();
        required = Stream.of(infinite, onLeast)
                .filter(trial -> judge)
                .flatMap(trial -> trial.verdicts().stream())
                .filter(Analysis.Verdict::met)
                .map(Analysis.Verdict::requirement)
                .collect(Collectors.toSet());
        costs.put(least, cost(onLeast));
    }

    /** A finished array on its plane, which {@code spec} has. */
    record Settled(Spec spec, Feed feed, Analysis analysis) {}

    /** The request with the plane to refine on. Requirements are left to refinement, which corrects for the edges. */
    static Spec beforeRefinement(Spec spec, List<Element> elements, Feed feed, Fidelity fidelity, Progress progress) {
        return spec.on(choose(
                spec,
                PlaneSizes.beforeRefinement(spec, elements, feed),
                () -> GroundTrials.rough(spec, Element.members(elements), feed, fidelity, progress),
                false,
                progress));
    }

    /** Analyses the finished array. A plane that it was refined on stays, unless the array now needs a larger one. */
    static Settled settle(
            Spec spec, List<Element> elements, Feed feed, Analysis.@Nullable Unrefined unrefined, Progress progress) {
        GroundTrials trials = GroundTrials.exact(spec, Element.members(elements), feed, progress);
        GroundPlane plane = choose(spec, new PlaneSizes(spec, elements, feed, 0), () -> trials, true, progress);
        Feed fitted = fitted(spec.on(plane), elements, feed);
        return new Settled(spec.on(plane), fitted, trials.analyse(plane, fitted, unrefined));
    }

    /** For a preview: the plane that {@link #settle} would choose, by the coarse mesh. */
    static Spec roughlySettled(Spec spec, List<Element> elements, Feed feed, Progress progress) {
        return spec.on(choose(
                spec,
                new PlaneSizes(spec, elements, feed, 0),
                () -> GroundTrials.rough(spec, Element.members(elements), feed, Fidelity.PREVIEW, progress),
                true,
                progress));
    }

    /** A printed feed runs to the board's edge. */
    static Feed fitted(Spec grounded, List<Element> elements, Feed feed) {
        return feed.artwork() == null
                ? feed
                : FeedPlanner.replan(
                        grounded, elements.stream().map(Element::fedElement).toList(), feed);
    }

    /** The smallest plane, unless another wins a goal. */
    static GroundPlane forSketch(Spec spec, PlaneSizes sizes, GroundTrials trials, Progress progress) {
        GroundPlane least = sizes.coarse().get(0);
        if (!GroundTrials.canSolve(least, spec.frequencyHz())) {
            return sizes.ample();
        }
        return spec.array().elements() > MOST_SKETCHED_ON_MANY_PLANES
                ? least
                : new GoalGround(spec, sizes, trials, progress).from(least, plane -> true);
    }

    /** If the ground was infinite after all. */
    static Optional<String> warning(Spec spec, Analysis analysis) {
        return Optional.ofNullable(spec.ground().plane())
                .filter(plane -> analysis.predicted().frontToBackDb() == null)
                .map(
                        plane -> "The " + plane.title()
                                + (GroundTrials.canSolve(plane, spec.frequencyHz())
                                        ? " is too small to be solved"
                                        : " spans too many wavelengths to be solved")
                                + ", so every prediction is for an infinite ground. Its edges may move the gain and the axial ratio by some tenths of a decibel.");
    }

    private static GroundPlane choose(
            Spec spec, PlaneSizes sizes, Supplier<GroundTrials> solve, boolean judge, Progress progress) {
        List<GroundPlane> planes = sizes.coarse();
        GroundPlane least = planes.get(0);
        if (planes.size() == 1 || !GroundTrials.canSolve(least, spec.frequencyHz())) {
            return spec.ground().plane() == null ? sizes.ample() : least;
        }
        GroundChoice choice = new GroundChoice(sizes, solve.get(), judge, progress);
        GroundPlane usual = choice.best();
        return judge && spec.statesNeeds()
                ? new GoalGround(spec, sizes, choice.trials, progress)
                        .from(
                                usual,
                                plane -> choice.cost(plane) < COST_OF_A_MISS || choice.cost(usual) >= COST_OF_A_MISS)
                : usual;
    }

    /** If none will do, the one that falls least short. One that the shop can make comes before any other. */
    private GroundPlane best() {
        boolean makeable = sizes.canBeMade(sizes.coarse().get(0));
        Predicate<GroundPlane> allowed = plane -> !makeable || sizes.canBeMade(plane);
        GroundPlane best = best(sizes.coarse().stream().filter(allowed).toList());
        for (GroundPlane before = null; !best.equals(before); ) {
            before = best;
            best = best(sizes.near(before).stream().filter(allowed).toList());
        }
        return best;
    }

    private GroundPlane best(List<GroundPlane> smallestFirst) {
        GroundPlane best = smallestFirst.get(0);
        for (GroundPlane plane : smallestFirst) {
            best = cost(plane) < cost(best) ? plane : best;
            if (cost(best) == 0) {
                break;
            }
        }
        return best;
    }

    private double cost(GroundPlane plane) {
        return costs.computeIfAbsent(plane, unused -> {
            progress.stopIfCancelled();
            double estimate = cost(onLeast.movedTo(plane));
            return estimate > 0 ? estimate : cost(trials.on(plane));
        });
    }

    private double cost(GroundTrials.Trial trial) {
        Double frontToBackDb = trial.predicted().frontToBackDb();
        long missed = trial.verdicts().stream()
                .filter(verdict -> !verdict.met() && required.contains(verdict.requirement()))
                .count();
        return COST_OF_A_MISS * missed
                + COST_PER_GAIN_DB
                        * Math.max(
                                0,
                                infiniteGainDbic
                                        - MOST_GAIN_LOSS_DB
                                        - trial.predicted().gainDbic())
                + (frontToBackDb == null
                        ? Double.POSITIVE_INFINITY
                        : Math.max(0, LEAST_FRONT_TO_BACK_DB - frontToBackDb));
    }
}
