package org.anserlin.internal.choice;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.analysis.Requirement;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.design.Sketch;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;

/**
 * What a solution of one layout showed.
 *
 * @param spec with its plane
 * @param otherMisses the requirements that it misses, beside those that are judged on its points
 *
 * @param solved by the full solver, and not just sketched
 */
record Finding(
        Layout layout,
        Spec spec,
        List<BandPoint> points,
        List<String> otherMisses,
        int kinds,
        boolean solved,
        Supplier<ArrayDesign> design,
        DoubleSupplier yieldFraction) {
    /** A miss that has no margin to show counts as this much. Margins are in decibels of gain, or their worth. */
    private static final double OTHER_MISS_DB = 0.5;

    static Finding of(Layout layout, Sketch sketch) {
        return new Finding(
                layout,
                sketch.spec(),
                sketch.points(),
                sketch.otherMisses(),
                sketch.kinds(),
                false,
                sketch.standIn(),
                sketch.yieldFraction());
    }

    static Finding of(Layout layout, ArrayDesign design) {
        Analysis analysis = Objects.requireNonNull(design.analysis());
        List<String> judged = Requirement.of(design.spec()).stream()
                .map(each -> each.figure().title)
                .toList();
        return new Finding(
                layout,
                design.spec(),
                analysis.inBand(),
                design.verdicts().stream()
                        .filter(verdict -> !verdict.met() && !judged.contains(verdict.requirement()))
                        .map(Analysis.Verdict::requirement)
                        .toList(),
                (int) design.elements().stream().map(Element::shape).distinct().count(),
                true,
                () -> design,
                analysis.toleranceStudy()::yieldFraction);
    }

    int parts() {
        return layout.parts(spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED, kinds);
    }

    GroundPlane plane() {
        return Objects.requireNonNull(spec.ground().plane());
    }

    /** At its worst. */
    double gainDbic() {
        return BandPoint.gainsDbic(points).getMin();
    }

    /** By how much the gain varies across the band. */
    double fallDb() {
        return BandPoint.gainsDbic(points).getMax() - gainDbic();
    }

    /** The least by which these figures' requirements hold, each in its own worth; infinite if there is none. */
    double marginDb(Predicate<Requirement.Figure> figures) {
        return Requirement.of(spec).stream()
                .filter(requirement -> figures.test(requirement.figure()))
                .mapToDouble(requirement -> requirement.marginDb(points) / requirement.figure().scaleDb)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The least margin, if each figure turns out as far from this sketch as it did between another's sketch and solution. */
    double marginDb(Finding otherSketch, Finding otherSolved) {
        return Requirement.of(spec).stream()
                .mapToDouble(each -> (each.marginDb(points)
                                + shiftDb(each.marginDb(otherSketch.points), each.marginDb(otherSolved.points)))
                        / each.figure().scaleDb)
                .reduce(otherMisses.isEmpty() ? Double.POSITIVE_INFINITY : -OTHER_MISS_DB, Math::min);
    }

    /** A pattern with no sidelobes has an infinite margin for them, and says nothing of a shift. */
    private static double shiftDb(double fromDb, double toDb) {
        return Double.isFinite(toDb - fromDb) ? toDb - fromDb : 0;
    }

    /** Of every requirement. */
    double marginDb() {
        return Math.min(marginDb(figure -> true), marginBesideGainDb());
    }

    double marginBesideGainDb() {
        return Math.min(
                marginDb(figure -> figure != Requirement.Figure.GAIN),
                otherMisses.isEmpty() ? Double.POSITIVE_INFINITY : -OTHER_MISS_DB * otherMisses.size());
    }

    List<Requirement> missedRequirements() {
        return Requirement.of(spec).stream()
                .filter(requirement -> requirement.marginDb(points) < 0)
                .toList();
    }

    List<String> misses() {
        return Stream.concat(missedRequirements().stream().map(each -> each.figure().title), otherMisses.stream())
                .toList();
    }
}
