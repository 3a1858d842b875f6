package org.anserlin.internal.design;

import java.util.Optional;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Sizer;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.FixedDimensions;
import org.anserlin.internal.spec.Hindrances;
import org.anserlin.internal.spec.Spacings;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/** Judges one sized element against what was asked of it. */
record SizingReview(Spec spec, String id, SizingRequest request, Sizer.Sized sized) {
    private static final double TARGET_ALLOWANCE_DB = 0.04;
    private static final double GOOD_RETURN_LOSS_DB = 28;
    private static final double GOOD_BAND_RETURN_LOSS_DB = 24;
    private static final double GOOD_AXIAL_RATIO_DB = 0.75;

    /** An element this close to its largest radius, as a share, is held back by its neighbours. */
    static final double CRAMPED = 0.99;

    /** Of the spacing. A narrower element is held back by something else. */
    private static final double NEAR_NEIGHBOUR = 0.85;

    /** In wavelengths: a spacing that leaves most elements room. */
    private static final double ROOMY_SPACING = 0.65;

    /** Refinement detunes isolated elements on purpose, but no further than this. */
    private static final double REFINED_RETURN_LOSS_DB = 22;

    boolean isBuildable() {
        return request.limits().violation(sized.shape()).isEmpty();
    }

    /** How much more it passes on than it should, in dB; 0 within the allowance or with no target. */
    double missDb() {
        Double target = request.targetS21Db();
        double miss = target == null ? 0 : sized.alone().s21Db() - target;
        return Math.abs(miss) > TARGET_ALLOWANCE_DB ? miss : 0;
    }

    boolean isGood() {
        return -sized.alone().s11Db() >= GOOD_RETURN_LOSS_DB
                && -sized.bandS11Db() >= GOOD_BAND_RETURN_LOSS_DB - Waves.amplitudeToDb(request.widening())
                && sized.alone().axialRatioDb() <= GOOD_AXIAL_RATIO_DB;
    }

    boolean hasFixedDimensions() {
        return !request.fixed().equals(FixedDimensions.NONE);
    }

    private boolean isCramped() {
        double radiusMm = sized.shape().outerRadiusMm();
        return radiusMm > CRAMPED * request.limits().largestRadiusMm()
                && spec.array().elements() > 1
                && 2 * radiusMm > NEAR_NEIGHBOUR * spec.array().leastSpacingMm();
    }

    /** Throws unless the element can be built and has its |S21|. */
    void require() {
        Optional<String> violation = request.limits().violation(sized.shape());
        String blamed =
                hasFixedDimensions() ? request.fixed().keys().get(0) : isCramped() ? "array.spacing" : strengthKey();
        if (violation.isPresent()) {
            throw new InputException(
                    Problem.ofKey(blamed, "element " + id + " cannot be built: " + violation.get() + ".", fix()));
        }
        if (missDb() != 0) {
            double reached = sized.alone().s21Db();
            String cause = "element " + id + " should have an S21 of " + Decimals.fixed(reached - missDb(), 2)
                    + " dB, and the nearest that can be built is " + Decimals.fixed(reached, 2) + " dB.";
            throw new InputException(Problem.ofKey(blamed, cause, fix()));
        }
    }

    /** Of the element as it was sized. */
    Optional<String> warning() {
        String band = " (" + Decimals.fixed(-sized.bandS11Db(), 1) + " dB over ±"
                + Decimals.fixed(100 * request.halfWidth(), 0) + " %)";
        return isGood() ? Optional.empty() : Optional.of(describe(sized.alone(), band));
    }

    /** Of the element as refinement left it, if it was poor before and still is. */
    Optional<String> warningOnceRefined(Performance refined) {
        boolean mended = -refined.s11Db() >= REFINED_RETURN_LOSS_DB && refined.axialRatioDb() <= GOOD_AXIAL_RATIO_DB;
        return isGood() || mended ? Optional.empty() : Optional.of(describe(refined, ""));
    }

    private String describe(Performance alone, String band) {
        return "Alone, element " + id + " has " + Decimals.fixed(-alone.s11Db(), 1) + " dB of return loss" + band
                + " and an axial ratio of " + Decimals.fixed(alone.axialRatioDb(), 2) + " dB, simulated. " + fix();
    }

    /** The key that sets how much the element radiates. */
    private String strengthKey() {
        ElementSpec element = spec.element();
        if (!element.ratios().isEmpty()) {
            return element.ratios().stream().distinct().count() == 1 ? "element.ratio" : "element.ratios";
        }
        return element.s21Db().isEmpty() ? "array.efficiency" : "element.s21";
    }

    private boolean isStrengthStated() {
        return spec.array().efficiency() != null || !strengthKey().equals("array.efficiency");
    }

    private String fix() {
        if (hasFixedDimensions()) {
            return "Leave more dimensions free: remove "
                    + String.join(" and remove ", request.fixed().keys()) + ".";
        } else if (isCramped()) {
            double wider = Math.max(ROOMY_SPACING, spec.array().leastSpacingMm() / spec.wavelengthMm() + 0.05);
            if (spec.array().isPanel()) {
                return "Set " + Spacings.atLeast(spec, wider) + ", to leave it room.";
            }
            return "Set array.spacing = \"" + Decimals.fixed(wider, 2) + " wavelengths\" or more, to leave it room.";
        }
        String thinner = spec.element().standoff() == null
                ? ", or lower element.post_diameter and element.tip_height."
                : ", or set element.construction = \"folded\".";
        boolean tooWeak = sized.shape().ratio() < 2;
        String change = spec.element().s21Db().isEmpty()
                ? (tooWeak ? "Raise " : "Lower ") + strengthKey()
                : "Move element.s21 " + (tooWeak ? "further from" : "nearer to") + " 0 dB";
        return change
                + (tooWeak ? thinner : ".")
                + (isStrengthStated()
                        ? " Or remove " + strengthKey() + ", to have it chosen."
                        : Hindrances.blamedFor("", spec)
                                .map(problem -> " " + problem.fix())
                                .orElse(""));
    }
}
