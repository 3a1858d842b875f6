package org.anserlin.internal.design;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.FirstGuess;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Sizer;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.FixedDimensions;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Excitation;
import org.anserlin.internal.synthesis.MeasuredCurve;
import org.anserlin.internal.units.Decimals;

/** Sizes the elements for places in the array, from the |S21| or Λ wanted of each. */
final class TargetSizing {
    /** Refinement sets what an element radiates, metal loss allowed for, so weak ones need only start near it. */
    private static final double WEAKEST_START_DB = -0.25;

    private final Spec spec;
    private final ElementSizing sizing;
    final Progress progress;

    TargetSizing(Spec spec, ElementSizing sizing, Progress progress) {
        this.spec = spec;
        this.sizing = sizing;
        this.progress = progress;
    }

    /** With one target for each element, as the power budget gives them. */
    List<SizingReview> forBudget(List<Excitation> excitations, double... targetsDb) {

        UsualTargets usual = new UsualTargets(spec);
        return review(
                excitations,
                i -> request(excitations.get(i), startDb(targetsDb[i])),
                i -> request(excitations.get(i), startDb(usual.near(excitations.get(i), targetsDb[i]))));
    }

    /** Equal targets get one shape. */
    List<SizingReview> forKinds(List<Excitation> excitations, double... targetsDb) {
        IntFunction<SizingRequest> planned = i -> request(excitations.get(i), startDb(targetsDb[i]));
        return review(excitations, planned, planned);
    }

    /** For the design file's own list of Λ or of |S21|. */
    List<SizingReview> forLists(List<Excitation> excitations) {
        ElementSpec element = spec.element();
        IntFunction<SizingRequest> listed = i -> {
            Excitation excitation = excitations.get(i);
            return element.ratios().isEmpty()
                    ? request(excitation, element.s21Db().get(excitation.position()))
                    : sizing.request(null, element.ratios().get(excitation.position()));
        };
        return review(excitations, listed, listed);
    }

    /**
     * A rough element of usual strength, found without the solver, on which to estimate the lines. Fixed dimensions that suit a
     * weaker element may leave this one no room for its lines, and are then ignored.
     */
    Shape usualShape() {
        SizingRequest usual = sizing.request(-2.5, null);
        Shape fixed = FirstGuess.of(usual);
        if (fixed.probeSpacingMm() >= usual.limits().leastProbeSpacingMm()) {
            return fixed;
        }
        return FirstGuess.of(new SizingRequest(
                usual.frequencyHz(),
                usual.halfWidth(),
                usual.materials(),
                usual.stock(),
                usual.limits(),
                FixedDimensions.NONE,
                usual.targetS21Db(),
                null));
    }

    private double startDb(double targetDb) {
        return Math.min(spec.willBeRefined() ? WEAKEST_START_DB : 0, targetDb);
    }

    private List<SizingReview> review(
            List<Excitation> excitations, IntFunction<SizingRequest> requestFor, IntFunction<SizingRequest> searchFor) {
        List<SizingRequest> requests = StockHeights.shared(
                IntStream.range(0, excitations.size()).mapToObj(requestFor).toList());
        List<Sizer.Sized> sized = sizing.size(
                requests,
                IntStream.range(0, excitations.size()).mapToObj(searchFor).toList(),
                progress);
        return IntStream.range(0, excitations.size())
                .mapToObj(i -> new SizingReview(spec, excitations.get(i).id(), requests.get(i), sized.get(i)))
                .toList();
    }

    /** The user's measured curve overrules the solver on Λ. Rounding lets twins in the two chains be one part. */
    private SizingRequest request(Excitation excitation, double targetDb) {
        List<ElementSpec.CurvePoint> curve = spec.element().measuredCurve();
        return curve.isEmpty()
                ? sizing.request(Decimals.round(targetDb, targetDb < -1 ? 2 : 3), null)
                : sizing.request(null, Decimals.round(new MeasuredCurve(curve).ratioFor(excitation.id(), targetDb), 3));
    }
}
