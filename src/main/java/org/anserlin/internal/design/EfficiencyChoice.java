package org.anserlin.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.anserlin.internal.analysis.KindPlan;
import org.anserlin.internal.analysis.KindPlanner;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.synthesis.Excitation;
import org.anserlin.internal.synthesis.MeasuredCurve;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/** Settles the efficiency, by sizing the strongest and the weakest element that each candidate would need. */
final class EfficiencyChoice {
    /** 60 % radiated: the most that a matched element can. */
    private static final double STRONGEST_DB = Waves.powerToDb(0.4);

    /** The most that the product asks for of its own accord. */
    private static final double COMFORTABLE_DB = -3.5;

    /** 1 % radiated. Narrower strips than that are mostly heat. */
    private static final double WEAKEST_DB = Waves.powerToDb(0.99);

    static final Amplitudes.Range COMFORTABLE = new Amplitudes.Range(WEAKEST_DB, COMFORTABLE_DB);

    /** How far each retry backs off from an element that was too strong, and where retries end. */
    private static final double BACK_OFF_DB = 0.4;

    private static final double MILDEST_LIMIT_DB = -1.5;

    private final Spec spec;
    private final List<Excitation> excitations;
    private final Amplitudes amplitudes;
    private final TargetSizing sizing;

    EfficiencyChoice(Spec spec, Amplitudes amplitudes, TargetSizing sizing) {
        this.spec = spec;
        this.excitations = Excitation.of(spec);
        this.amplitudes = amplitudes;
        this.sizing = sizing;
    }

    /** The user's if it can be built, else a refusal that names one that can; with none, the highest built well. */
    double choose() {
        Double asked = spec.array().efficiency();
        if (asked == null) {
            Amplitudes.Range range = onCurve(COMFORTABLE);
            return amplitudes.highestEfficiency(tighten(range, amplitudes.highestEfficiency(range), true));
        }
        Amplitudes.Range range = new Amplitudes.Range(WEAKEST_DB, STRONGEST_DB);
        Amplitudes.Range measured = onCurve(range);
        if (!measured.equals(range) && !amplitudes.fits(asked, measured)) {
            throw new InputException(Problem.ofKey(
                    "array.efficiency",
                    "at this efficiency an element would lie outside the measured curve, or beyond what can be built.",
                    "Set array.efficiency = " + Decimals.fixed(amplitudes.highestEfficiency(measured), 2)
                            + ", or add elements to element.measured_curve."));
        }
        double tried = amplitudes.fits(asked, range) ? asked : amplitudes.highestEfficiency(range);
        amplitudes.check(asked, tighten(range, tried, false));
        return asked;
    }

    /**
     * The planner for the widest range of |S21| that can be built well. A stated taper must be realisable as it stands.
     *
     * @param firstChoice the plan whose strongest element is sized to test the range, if there is one
     */
    KindPlanner planner(Function<KindPlanner, Optional<KindPlan>> firstChoice) {
        Double asked = spec.array().efficiency();
        Amplitudes.Range range = onCurve(asked == null ? COMFORTABLE : new Amplitudes.Range(WEAKEST_DB, STRONGEST_DB));
        if (!spec.leavesTaperFree()) {
            amplitudes.check(asked == null ? amplitudes.highestEfficiency(range) : asked, range);
        }
        if (asked != null) {
            double neededDb = Arrays.stream(amplitudes.s21Db(asked)).min().orElseThrow();
            range = new Amplitudes.Range(
                    range.weakestDb(), Math.max(range.strongestDb(), Math.min(COMFORTABLE_DB, neededDb)));
        }
        while (true) {
            KindPlanner planner = new KindPlanner(spec, amplitudes, range);
            Optional<KindPlan> plan = firstChoice.apply(planner);
            if (plan.isEmpty()) {
                return planner;
            }
            double[] targets = plan.get().targetsDb();
            Amplitudes.Range narrower = narrowed(range, targets, sizing.forKinds(excitations, targets), asked == null);
            if (narrower.strongestDb() == range.strongestDb()) {
                return planner;
            }
            range = narrower;
        }
    }

    /** The strongest element that can be built well, for the first place of an array. */
    static SizingReview strongest(Spec spec, TargetSizing sizing) {
        List<Excitation> first = Excitation.of(spec).subList(0, 1);
        for (Amplitudes.Range range = COMFORTABLE; ; ) {
            double[] target = {range.strongestDb()};
            List<SizingReview> review = sizing.forKinds(first, target);
            Amplitudes.Range narrower = narrowed(range, target, review, true);
            if (narrower.strongestDb() == range.strongestDb()) {
                return review.get(0);
            }
            range = narrower;
        }
    }

    /** The part of a range that the user's measured curve covers, if there is one and some efficiency fits on it. */
    private Amplitudes.Range onCurve(Amplitudes.Range range) {
        List<ElementSpec.CurvePoint> curve = spec.element().measuredCurve();
        Amplitudes.Range covered = curve.isEmpty() ? range : new MeasuredCurve(curve).covered(range);
        return amplitudes.findHighestEfficiency(covered).isPresent() ? covered : range;
    }

    /** Narrows the range until its extreme elements can really be sized, under this design's fixed dimensions and spacing. */
    private Amplitudes.Range tighten(Amplitudes.Range range, double efficiency, boolean wantGood) {
        double[] targets = amplitudes.s21Db(efficiency);
        int strongest = Amplitudes.extreme(targets, -1);
        int weakest = Amplitudes.extreme(targets, 1);
        double[] extremes = {targets[strongest], targets[weakest]};
        Amplitudes.Range narrower = narrowed(
                range,
                extremes,
                sizing.forBudget(List.of(excitations.get(strongest), excitations.get(weakest)), extremes),
                wantGood);
        return narrower.strongestDb() == range.strongestDb()
                ? narrower
                : tighten(narrower, amplitudes.highestEfficiency(narrower), wantGood);
    }

    /** Less strong if the strongest of these elements failed, or else less weak if the weakest did. */
    private static Amplitudes.Range narrowed(
            Amplitudes.Range range, double[] targets, List<SizingReview> reviews, boolean wantGood) {
        int strongest = Amplitudes.extreme(targets, -1);
        int weakest = Amplitudes.extreme(targets, 1);
        SizingReview strong = reviews.get(strongest);
        boolean fails = strong.missDb() > 0
                || (!strong.hasFixedDimensions() && (!strong.isBuildable() || (wantGood && !strong.isGood())));
        if (fails && targets[strongest] < MILDEST_LIMIT_DB) {
            double limitDb = Math.max(
                    targets[strongest] + BACK_OFF_DB,
                    Math.min(MILDEST_LIMIT_DB, strong.sized().alone().s21Db()));
            return new Amplitudes.Range(range.weakestDb(), limitDb);
        }
        SizingReview weak = reviews.get(weakest);
        return !weak.hasFixedDimensions()
                        && targets[weakest] > MILDEST_LIMIT_DB
                        && (weak.missDb() < 0 || !weak.isBuildable())
                ? new Amplitudes.Range(
                        Math.min(weak.sized().alone().s21Db(), 1.3 * targets[weakest]), range.strongestDb())
                : range;
    }
}
