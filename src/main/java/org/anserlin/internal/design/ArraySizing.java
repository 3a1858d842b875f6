package org.anserlin.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.KindPlan;
import org.anserlin.internal.analysis.KindPlanner;
import org.anserlin.internal.analysis.Priority;
import org.anserlin.internal.analysis.Refiner;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Sizer;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.synthesis.Excitation;
import org.anserlin.internal.synthesis.PowerBudget;
import org.jspecify.annotations.Nullable;

/** Takes a request to sized, phased elements. Targets need the cables' loss, and cables the elements, so it iterates. */
final class ArraySizing {
    /** Elements are sized again if the real cables move a target by more than this. */
    private static final double SETTLED_DB = 0.012;

    private static final int MOST_ROUNDS = 3;
    /** If the solver finds that none of so many plans meets the requirements, every element gets its own shape. */
    private static final int PLANS_TRIED = 2;

    private static final double MOST_GAIN_FOR_TAPER_DB = 1;

    /** ∠S21 of a usual element, for a first estimate of the cables. */
    private static final double USUAL_S21_DEG = -78;

    private final Spec spec;
    private final TargetSizing sizing;
    private final List<Excitation> excitations;

    /** Why a printed panel's feed was refused. Other kinds of element stand in the same places, and the search is long. */
    private @Nullable InputException noRoom;

    ArraySizing(Spec spec, TargetSizing sizing) {
        this.spec = spec;
        this.sizing = sizing;
        excitations = Excitation.of(spec);
    }

    /** The ways to build the array, from the fewest kinds of element to the most. Each is sized when it is asked for. */
    List<Supplier<SizedArray>> candidates() {
        ElementSpec element = spec.element();
        Integer mostKinds = element.kinds();
        // A grid's point is that its parts repeat, so its elements never all get shapes of their own.
        boolean repeats = spec.array().grid() != null;
        boolean allMayDiffer = !repeats && mostKinds != null && mostKinds >= excitations.size();
        List<Double> listed = element.ratios().isEmpty() ? element.s21Db() : element.ratios();
        if (!listed.isEmpty()) {
            List<Integer> byValue =
                    each(i -> listed.indexOf(listed.get(excitations.get(i).position())));
            Supplier<SizedArray> shared = () -> fromLists(byValue, Priority.GAIN);
            Supplier<SizedArray> distinct = () -> fromLists(each(i -> i), Priority.TAPER);
            return allMayDiffer
                    ? List.of(distinct)
                    : mostKinds == null && !repeats ? List.of(shared, distinct) : List.of(shared);
        }
        Shape usual = sizing.usualShape();
        Feed estimate = FeedPlanner.estimate(
                spec, each(i -> fedElement(i, usual, USUAL_S21_DEG, USUAL_S21_DEG / 2)), sizing.progress);
        Supplier<SizedArray> synthesised = () -> fromTaper(estimate);
        if (spec.willBeRefined() ? allMayDiffer && !spec.leavesTaperFree() : allMayDiffer || mostKinds == null) {
            return List.of(synthesised);
        }
        EfficiencyChoice choice = new EfficiencyChoice(spec, amplitudes(estimate), sizing);
        if (mostKinds != null) {
            int most = repeats ? Math.min(mostKinds, excitations.size() - 1) : mostKinds;
            KindPlan plan = capped(choice.planner(planner -> Optional.of(planner.plan(most))), most);
            return List.of(() -> fromPlan(plan));
        }
        KindPlanner planner = choice.planner(each -> plans(each).findFirst());
        Stream<Supplier<SizedArray>> planned = plans(planner).map(plan -> () -> fromPlan(plan));
        return Stream.concat(planned, repeats ? Stream.empty() : Stream.of(synthesised))
                .toList();
    }

    /** If none is worth building, a grid takes the nearest that there is, and its verdicts say what it misses. */
    private Stream<KindPlan> plans(KindPlanner planner) {
        List<KindPlan> plans = planner.worthBuilding().limit(PLANS_TRIED).toList();
        return plans.isEmpty() && spec.array().grid() != null
                ? Stream.of(planner.plan(excitations.size() - 1))
                : plans.stream();
    }

    /** A missed sidelobe level or efficiency shows among the verdicts. Stated weights have none, so missing them is refused. */
    private KindPlan capped(KindPlanner planner, int mostKinds) {
        KindPlan plan = planner.plan(mostKinds);
        // Like elements can follow any taper that is nearly flat, but only by radiating next to nothing.
        double leastGainDb = planner.plan(excitations.size()).gainDb() - MOST_GAIN_FOR_TAPER_DB;
        Predicate<KindPlan> serves = each -> each.followsTaper() && each.gainDb() >= leastGainDb;
        if (Priority.of(spec) == Priority.GAIN || serves.test(plan)) {
            return plan;
        }
        int enough = IntStream.range(mostKinds + 1, excitations.size())
                .filter(kinds -> serves.test(planner.plan(kinds)))
                .findFirst()
                .orElse(excitations.size());
        throw new InputException(Problem.ofKey(
                "element.kinds",
                "so few kinds of element cannot give the amplitudes that [taper] asks for and still radiate well.",
                "Set element.kinds = " + enough + ", or remove [taper] to let gain decide."));
    }

    private SizedArray fromPlan(KindPlan plan) {
        double[] targets = plan.targetsDb();
        List<SizingReview> reviews = sizing.forKinds(excitations, targets);
        reviews.forEach(SizingReview::require);
        Feed feed = freshFeed(reviews);
        double[] planned = amplitudes(feed).budget().weights(targets);
        Priority priority = Priority.of(spec);
        return assemble(
                reviews,
                feed,
                spec.leavesTaperFree() ? planned : taperWeights(),
                targets,
                new Refiner.Sharing(
                        plan.kindOf(), boxed(priority == Priority.GAIN ? planned : taperWeights()), priority));
    }

    private Feed freshFeed(List<SizingReview> reviews) {
        if (noRoom != null) {
            throw noRoom;
        }
        try {
            return FeedPlanner.plan(spec, fedElements(reviews), sizing.progress);
        } catch (InputException refusal) {
            noRoom = spec.array().isPanel() && spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED
                    ? refusal
                    : null;
            throw refusal;
        }
    }

    /** The user gave each element's Λ or |S21|, and the weights follow. */
    private SizedArray fromLists(List<Integer> kindOf, Priority priority) {
        ElementSpec element = spec.element();
        boolean byRatio = !element.ratios().isEmpty();
        List<SizingReview> reviews = sizing.forLists(excitations);
        reviews.forEach(SizingReview::require);
        Feed feed = FeedPlanner.plan(spec, fedElements(reviews), sizing.progress);
        double[] s21Db = IntStream.range(0, excitations.size())
                .mapToDouble(i -> byRatio
                        ? reviews.get(i).sized().alone().s21Db()
                        : element.s21Db().get(excitations.get(i).position()))
                .toArray();
        double[] weights = new PowerBudget(chains(), lossesDb(spec, feed)).weights(s21Db);
        return assemble(reviews, feed, weights, s21Db, new Refiner.Sharing(kindOf, boxed(weights), priority));
    }

    /** Every element has a shape of its own, with the |S21| that the synthesis gives it. */
    private SizedArray fromTaper(Feed estimate) {
        Feed feed = estimate;
        double efficiency = new EfficiencyChoice(spec, amplitudes(feed), sizing).choose();
        double[] targets = amplitudes(feed).s21Db(efficiency);
        // Refinement moves every element further than any cable can.
        double settledDb = spec.willBeRefined() ? Double.POSITIVE_INFINITY : SETTLED_DB;
        for (int round = 1; ; round++) {
            double[] sizedFor = targets;
            List<SizingReview> reviews = sizing.forBudget(excitations, sizedFor);
            reviews.forEach(SizingReview::require);
            feed = round == 1
                    ? FeedPlanner.plan(spec, fedElements(reviews), sizing.progress)
                    : FeedPlanner.replan(spec, fedElements(reviews), feed);
            double[] needed = amplitudes(feed).s21Db(efficiency);
            if (round == MOST_ROUNDS
                    || IntStream.range(0, needed.length).allMatch(i -> Math.abs(needed[i] - sizedFor[i]) < settledDb)) {
                return assemble(
                        reviews,
                        feed,
                        taperWeights(),
                        needed,
                        new Refiner.Sharing(each(i -> i), boxed(taperWeights()), Priority.TAPER));
            }
            targets = needed;
        }
    }

    private SizedArray assemble(
            List<SizingReview> reviews, Feed feed, double[] weights, double[] targetsDb, Refiner.Sharing sharing) {
        List<Element> elements = each(i -> {
            Excitation excitation = excitations.get(i);
            Sizer.Sized sized = reviews.get(i).sized();
            return new Element(
                    excitation.id(),
                    excitation.chain(),
                    excitation.pose(),
                    spec.polarization().inputPort(),
                    weights[i],
                    excitation.phaseDeg(),
                    0,
                    targetsDb[i],
                    sized.shape(),
                    sized.alone(),
                    List.of());
        });
        return new SizedArray(
                elements, reviews, feed, PowerBudget.lossless(chains()).efficiency(targetsDb), sharing);
    }

    private double[] taperWeights() {
        return excitations.stream().mapToDouble(Excitation::weight).toArray();
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private Amplitudes amplitudes(Feed feed) {
        return new Amplitudes(spec, lossesDb(spec, feed));
    }

    /** Of the lines into each element. */
    static double[] lossesDb(Spec spec, Feed feed) {
        List<Excitation> excitations = Excitation.of(spec);
        double[] lossesDb = excitations.stream()
                .mapToDouble(excitation -> feed.linesInto(excitation.id()).stream()
                        .mapToDouble(Link::lossDb)
                        .sum())
                .toArray();
        if (spec.array().grid() == null) {
            return lossesDb;
        }
        // A few hundredths of a decibel between a grid's like cables are not worth different elements.
        Function<Integer, Boolean> isHead = i ->
                i == 0 || excitations.get(i).chain() != excitations.get(i - 1).chain();
        Map<Boolean, Double> means = IntStream.range(0, lossesDb.length)
                .boxed()
                .collect(Collectors.groupingBy(isHead, Collectors.averagingDouble(i -> lossesDb[i])));
        return IntStream.range(0, lossesDb.length)
                .mapToDouble(i -> means.getOrDefault(isHead.apply(i), 0.0))
                .toArray();
    }

    private List<FedElement> fedElements(List<SizingReview> reviews) {
        return each(i -> {
            Sizer.Sized sized = reviews.get(i).sized();
            return fedElement(
                    i, sized.shape(), sized.alone().s21Deg(), sized.alone().radiatedPhaseDeg());
        });
    }

    private FedElement fedElement(int index, Shape shape, double s21Deg, double radiatedPhaseDeg) {
        Excitation excitation = excitations.get(index);
        return new FedElement(
                excitation.id(),
                excitation.chain(),
                excitation.pose(),
                shape,
                s21Deg,
                radiatedPhaseDeg,
                excitation.phaseDeg());
    }

    private int[] chains() {
        return excitations.stream().mapToInt(Excitation::chain).toArray();
    }

    private <T> List<T> each(IntFunction<T> make) {
        return IntStream.range(0, excitations.size()).mapToObj(make).toList();
    }
}
