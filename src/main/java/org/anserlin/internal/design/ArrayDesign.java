package org.anserlin.internal.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Verdicts;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.PowerRatings;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/**
 * Everything decided. Every file of a package is made from this alone, with no further solving.
 *
 * @param elements E1, E2, …: chain by chain, each from its feed
 * @param analysis the whole array, simulated; null when it was not solved
 * @param asBuilt what measurement changed; null unless the design was re-phased
 * @param choice null unless the layout was chosen
 * @param warnings sentences that the user should read before building
 */
public record ArrayDesign(
        Spec spec,
        List<Element> elements,
        Feed feed,
        @Nullable Analysis analysis,
        @Nullable AsBuilt asBuilt,
        @Nullable LayoutChoice choice,
        List<String> warnings) {
    public ArrayDesign {
        elements = Element.lettered(elements);
    }

    /** With a layout that was given. */
    public ArrayDesign(
            Spec spec,
            List<Element> elements,
            Feed feed,
            @Nullable Analysis analysis,
            @Nullable AsBuilt asBuilt,
            List<String> warnings) {
        this(spec, elements, feed, analysis, asBuilt, null, warnings);
    }

    /** With the record of how its layout was chosen. */
    public ArrayDesign with(@Nullable LayoutChoice newChoice) {
        return new ArrayDesign(spec, elements, feed, analysis, asBuilt, newChoice, warnings);
    }

    /** The verdicts to show. An older design.json has none on its loads' rating, so the chain formula supplies it. */
    public List<Analysis.Verdict> verdicts() {
        if (analysis == null) {
            return List.of();
        }
        Map<String, Double> s21Db = elements.stream()
                .collect(
                        Collectors.toMap(Element::id, element -> element.alone().s21Db(), (first, again) -> first));
        List<Analysis.LoadShare> loads = PowerRatings.chainShares(feed, s21Db).entrySet().stream()
                .map(load -> new Analysis.LoadShare(load.getKey(), load.getValue()))
                .toList();
        return Verdicts.withRating(analysis.verdicts(), spec, loads);
    }

    /** The ground that the predictions are for, to follow "on": {@code an infinite ground} or {@code its 914.4 mm ground disc}. */
    public String solvedGround() {
        GroundPlane plane = spec.ground().plane();
        return plane != null && isSolvedOnItsPlane() ? "its " + plane.title() : "an infinite ground";
    }

    /** False for a design of the first release, and for a plane too large to be solved. */
    public boolean isSolvedOnItsPlane() {
        return analysis != null && analysis.predicted().frontToBackDb() != null;
    }

    /** False also for a design that was re-phased for its cable alone. */
    public boolean hasMeasuredElements() {
        return asBuilt != null && asBuilt.positions().stream().anyMatch(position -> position.piece() != null);
    }

    /** Whether a re-phased design has other elements or terms measured, but this element's S11 only simulated. */
    public boolean keepsSimulatedS11(Element element) {
        return asBuilt != null
                && hasMeasuredElements()
                && asBuilt.positions().stream()
                        .anyMatch(position -> position.id().equals(element.id())
                                && (position.piece() == null || position.s11Simulated()));
    }

    /** Under another name. */
    public ArrayDesign named(String name) {
        return new ArrayDesign(spec.named(name), elements, feed, analysis, asBuilt, choice, warnings);
    }

    /** With these warnings after its own, leaving out any that it already has. */
    public ArrayDesign warnedOf(List<String> more) {
        List<String> all =
                Stream.concat(warnings.stream(), more.stream()).distinct().toList();
        return new ArrayDesign(spec, elements, feed, analysis, asBuilt, choice, all);
    }
}
