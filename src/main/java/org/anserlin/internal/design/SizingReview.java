package org.anserlin.internal.design;

import java.util.Optional;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Sizer;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.spec.Pins;
import org.anserlin.internal.units.Decimals;

/** Judges one sized element against what was asked of it. */
record SizingReview(String id, SizingRequest request, Sizer.Sized sized) {
    private static final double TARGET_ALLOWANCE_DB = 0.04;
    private static final double GOOD_RETURN_LOSS_DB = 28;
    private static final double GOOD_BAND_RETURN_LOSS_DB = 24;
    private static final double GOOD_AXIAL_RATIO_DB = 0.75;

    /** An element this close to its largest radius, as a share, is held back by its neighbours. */
    private static final double CRAMPED = 0.99;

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
                && -sized.bandS11Db() >= GOOD_BAND_RETURN_LOSS_DB
                && sized.alone().axialRatioDb() <= GOOD_AXIAL_RATIO_DB;
    }

    boolean isPinned() {
        return !request.pins().equals(Pins.NONE);
    }

    private boolean isCramped() {
        return sized.shape().outerRadiusMm() > CRAMPED * request.limits().largestRadiusMm();
    }

    /** Throws unless the element can be built and has its |S21|. {@code key} is what set its strength. */
    void require(String key) {
        Optional<String> violation = request.limits().violation(sized.shape());
        String blamed = isPinned() ? "element" : isCramped() ? "array.spacing" : key;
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

    Optional<String> warning() {
        Performance alone = sized.alone();
        return isGood()
                ? Optional.empty()
                : Optional.of(
                        "Alone, element " + id + " has " + Decimals.fixed(-alone.s11Db(), 1) + " dB of return loss ("
                                + Decimals.fixed(-sized.bandS11Db(), 1) + " dB over ±5 %) and an axial ratio of "
                                + Decimals.fixed(alone.axialRatioDb(), 2) + " dB, simulated. " + fix());
    }

    private String fix() {
        if (isPinned()) {
            return "Leave more of the element's dimensions free.";
        } else if (isCramped()) {
            return "Widen array.spacing to 0.65 wavelengths or more, to leave it room.";
        }
        return sized.shape().ratio() < 2
                ? "Ask it to radiate more, or use thinner posts and a lower tip."
                : "Ask it to radiate less.";
    }
}
