package org.anserlin.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.FirstGuess;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Sizer;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.feed.Station;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.synthesis.MeasuredCurve;
import org.anserlin.internal.synthesis.PowerBudget;
import org.anserlin.internal.synthesis.Slot;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/** Takes a request to sized, phased elements. Targets need the cables' loss, and cables the elements, so it iterates. */
final class ArraySizing {
    /** 60 % radiated: the most that a matched element can. */
    private static final double STRONGEST_DB = Waves.powerToDb(0.4);

    /** The most that the product asks for of its own accord. */
    private static final double COMFORTABLE_DB = -3.5;

    /** 1 % radiated. Narrower strips than that are mostly heat. */
    private static final double WEAKEST_DB = Waves.powerToDb(0.99);

    /** Refinement sets what an element radiates, metal loss allowed for, so weak ones need only start near it. */
    private static final double WEAKEST_START_DB = -0.25;

    /** How far each retry backs off from an element that was too strong, and where retries end. */
    private static final double BACK_OFF_DB = 0.4;

    private static final double MILDEST_LIMIT_DB = -1.5;

    /** Elements are sized again if the real cables move a target by more than this. */
    private static final double SETTLED_DB = 0.012;

    private static final int MOST_ROUNDS = 3;

    /** ∠S21 of a usual element, for a first estimate of the cables. */
    private static final double USUAL_S21_DEG = -78;

    private final Spec spec;
    private final ElementSizing sizing;
    private final Progress progress;
    private final List<Slot> slots;

    /** Elements sized for one set of targets, and the feed that phases them. */
    private record Attempt(List<SizingReview> reviews, Feed feed) {}

    ArraySizing(Spec spec, ElementSizing sizing, Progress progress) {
        this.spec = spec;
        this.sizing = sizing;
        this.progress = progress;
        slots = Slot.of(spec);
    }

    /** A lone element has no coupling to correct. Refinement trusts the solver, which a measured curve overrules. */
    static boolean isRefined(Spec spec) {
        return spec.array().refine()
                && spec.array().elements() > 1
                && spec.element().measuredCurve().isEmpty();
    }

    SizedArray size() {
        ElementSpec element = spec.element();
        return element.ratios().isEmpty() && element.s21Db().isEmpty() ? fromTaper() : fromLists();
    }

    /** The user gave each element's Λ or |S21|, and the weights follow. */
    private SizedArray fromLists() {
        ElementSpec element = spec.element();
        boolean byRatio = !element.ratios().isEmpty();
        List<SizingReview> reviews = review(
                each(i -> i),
                i -> byRatio
                        ? sizing.request(null, element.ratios().get(slots.get(i).position()))
                        : requestFor(i, element.s21Db().get(slots.get(i).position())));
        reviews.forEach(review -> review.require(byRatio ? "element.ratios" : "element.s21"));
        Feed feed = FeedPlanner.plan(spec, stations(reviews));
        double[] s21Db = IntStream.range(0, slots.size())
                .mapToDouble(i -> byRatio
                        ? reviews.get(i).sized().alone().s21Db()
                        : element.s21Db().get(slots.get(i).position()))
                .toArray();
        return assemble(new Attempt(reviews, feed), new PowerBudget(chains(), lossesDb(feed)).weights(s21Db), s21Db);
    }

    private SizedArray fromTaper() {
        Feed feed = FeedPlanner.plan(
                spec,
                each(i -> station(i, FirstGuess.of(sizing.request(-2.5, null)), USUAL_S21_DEG, USUAL_S21_DEG / 2)));
        double efficiency = chooseEfficiency(amplitudes(feed));
        double[] targets = amplitudes(feed).s21Db(efficiency);
        // Refinement moves every element further than any cable can.
        double settledDb = isRefined(spec) ? Double.POSITIVE_INFINITY : SETTLED_DB;
        for (int round = 1; ; round++) {
            double[] sizedFor = targets;
            List<SizingReview> reviews = review(each(i -> i), i -> startFor(i, sizedFor[i]));
            reviews.forEach(review -> review.require("array.efficiency"));
            feed = round == 1 ? FeedPlanner.plan(spec, stations(reviews)) : FeedPlanner.replan(spec, stations(reviews), feed);
            double[] needed = amplitudes(feed).s21Db(efficiency);
            if (round == MOST_ROUNDS
                    || IntStream.range(0, needed.length).allMatch(i -> Math.abs(needed[i] - sizedFor[i]) < settledDb)) {
                return assemble(
                        new Attempt(reviews, feed),
                        slots.stream().mapToDouble(Slot::weight).toArray(),
                        needed);
            }
            targets = needed;
        }
    }

    /** The user's if it can be built, else a refusal that names one that can; with none, the highest built well. */
    private double chooseEfficiency(Amplitudes amplitudes) {
        Double asked = spec.array().efficiency();
        Amplitudes.Range range = new Amplitudes.Range(WEAKEST_DB, asked == null ? COMFORTABLE_DB : STRONGEST_DB);
        if (asked != null && isOutside(amplitudes.s21Db(asked), range)) {
            amplitudes.check(asked, tighten(amplitudes, range, amplitudes.highestEfficiency(range), false));
        }
        range = tighten(amplitudes, range, asked != null ? asked : amplitudes.highestEfficiency(range), asked == null);
        if (asked != null) {
            amplitudes.check(asked, range);
        }
        return asked != null ? asked : amplitudes.highestEfficiency(range);
    }

    /** Narrows the range until its extreme elements can really be sized, under this design's pins and spacing. */
    private Amplitudes.Range tighten(
            Amplitudes amplitudes, Amplitudes.Range range, double efficiency, boolean wantGood) {
        double[] targets = amplitudes.s21Db(efficiency);
        Comparator<Integer> byTarget = Comparator.comparingDouble(i -> targets[i]);
        int strongest = each(i -> i).stream().min(byTarget).orElseThrow();
        int weakest = each(i -> i).stream().max(byTarget).orElseThrow();
        List<SizingReview> extremes = review(List.of(strongest, weakest), i -> startFor(i, targets[i]));
        SizingReview strong = extremes.get(0);
        boolean fails = strong.missDb() > 0
                || (!strong.isPinned() && (!strong.isBuildable() || (wantGood && !strong.isGood())));
        if (fails && targets[strongest] < MILDEST_LIMIT_DB) {
            double limitDb = Math.max(
                    targets[strongest] + BACK_OFF_DB,
                    Math.min(MILDEST_LIMIT_DB, strong.sized().alone().s21Db()));
            Amplitudes.Range milder = new Amplitudes.Range(range.weakestDb(), limitDb);
            return tighten(amplitudes, milder, amplitudes.highestEfficiency(milder), wantGood);
        }
        SizingReview weak = extremes.get(1);
        return !weak.isPinned() && targets[weakest] > MILDEST_LIMIT_DB && (weak.missDb() < 0 || !weak.isBuildable())
                ? new Amplitudes.Range(
                        Math.min(weak.sized().alone().s21Db(), 1.3 * targets[weakest]), range.strongestDb())
                : range;
    }

    private static boolean isOutside(double[] s21Db, Amplitudes.Range range) {
        return !Arrays.stream(s21Db).allMatch(db -> db <= range.weakestDb() && db >= range.strongestDb());
    }

    private List<SizingReview> review(List<Integer> which, IntFunction<SizingRequest> requestFor) {
        List<SizingRequest> requests = which.stream().map(requestFor::apply).toList();
        List<Sizer.Sized> sized = sizing.size(requests, progress);
        return IntStream.range(0, which.size())
                .mapToObj(i -> new SizingReview(slots.get(which.get(i)).id(), requests.get(i), sized.get(i)))
                .toList();
    }

    private SizingRequest startFor(int slot, double targetDb) {
        return requestFor(slot, isRefined(spec) ? Math.min(WEAKEST_START_DB, targetDb) : targetDb);
    }

    /** The user's measured curve overrules the solver on Λ. Rounding lets twins in the two chains be one part. */
    private SizingRequest requestFor(int slot, double targetDb) {
        List<ElementSpec.CurvePoint> curve = spec.element().measuredCurve();
        return curve.isEmpty()
                ? sizing.request(Decimals.round(targetDb, targetDb < -1 ? 2 : 3), null)
                : sizing.request(
                        null,
                        Decimals.round(
                                new MeasuredCurve(curve)
                                        .ratioFor(slots.get(slot).id(), targetDb),
                                3));
    }

    private SizedArray assemble(Attempt attempt, double[] weights, double[] targetsDb) {
        List<Element> elements = each(i -> {
            Slot slot = slots.get(i);
            Sizer.Sized sized = attempt.reviews.get(i).sized();
            return new Element(
                    slot.id(),
                    slot.chain(),
                    0,
                    slot.yMm(),
                    0,
                    spec.polarization().inputPort(),
                    weights[i],
                    slot.phaseDeg(),
                    0,
                    targetsDb[i],
                    sized.shape(),
                    sized.alone(),
                    List.of());
        });
        List<String> warnings = new ArrayList<>();
        attempt.reviews.stream()
                .filter(review -> !review.isGood())
                .max(Comparator.comparingDouble(review -> review.sized().bandS11Db()))
                .flatMap(SizingReview::warning)
                .ifPresent(warnings::add);
        return new SizedArray(
                elements,
                attempt.reviews.stream().map(SizingReview::request).toList(),
                attempt.feed,
                PowerBudget.lossless(chains()).efficiency(targetsDb),
                warnings);
    }

    private Amplitudes amplitudes(Feed feed) {
        return new Amplitudes(spec, lossesDb(feed));
    }

    private double[] lossesDb(Feed feed) {
        return slots.stream()
                .mapToDouble(slot -> feed.linesInto(slot.id()).stream()
                        .mapToDouble(Link::lossDb)
                        .sum())
                .toArray();
    }

    private List<Station> stations(List<SizingReview> reviews) {
        return each(i -> {
            Sizer.Sized sized = reviews.get(i).sized();
            return station(
                    i, sized.shape(), sized.alone().s21Deg(), sized.alone().radiatedPhaseDeg());
        });
    }

    private Station station(int index, Shape shape, double s21Deg, double radiatedPhaseDeg) {
        Slot slot = slots.get(index);
        return new Station(slot.id(), slot.chain(), slot.yMm(), shape, s21Deg, radiatedPhaseDeg, slot.phaseDeg());
    }

    private int[] chains() {
        return slots.stream().mapToInt(Slot::chain).toArray();
    }

    private <T> List<T> each(IntFunction<T> make) {
        return IntStream.range(0, slots.size()).mapToObj(make).toList();
    }
}
