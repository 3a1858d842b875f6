package org.anserlin.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Analyser;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Deviation;
import org.anserlin.internal.analysis.PredictionWarnings;
import org.anserlin.internal.analysis.Verdicts;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.element.Tolerances;
import org.anserlin.internal.feed.DroppedTurns;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.LoadRatings;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.numerics.LinearAlgebra;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.GratingLobes;
import org.anserlin.internal.units.Decimals;

/** Runs the steps from a request to a design: synthesis, sizing, phasing, refinement and analysis. */
public final class Designer {

    private final Progress progress;
    private final ResultCache cache;

    /** The cache's key for a whole design. */
    private record Physics(Spec physics) {}

    public Designer(Progress progress, ResultCache cache) {
        this.progress = progress;
        this.cache = cache;
    }

    /** Throws {@link InputException} when the request cannot be realised. */
    public ArrayDesign design(Spec spec) {
        if (spec.array().isPanel() && spec.groundIsBoard()) {
            // Here it is still known which keys the file states, and so which must change.
            FeedPlanner.requireBoard(
                    spec, new TargetSizing(spec, new ElementSizing(spec, cache), progress).usualShape());
        }
        Spec physics = spec.physicsOnly().on(null);
        ArrayDesign solved = cache.get(new Physics(physics), ArrayDesign.class, () -> solve(physics));
        Analysis analysis = Objects.requireNonNull(solved.analysis());
        Spec grounded = spec.on(solved.spec().ground().plane());
        Analysis judged = analysis.with(Verdicts.of(grounded, Element.members(solved.elements()), analysis));
        return new ArrayDesign(grounded, solved.elements(), solved.feed(), judged, null, solved.warnings())
                .warnedOf(PredictionWarnings.of(spec, analysis));
    }

    /** Solves an array whole, with each element as far from its simulation as {@code deviations} says. */
    public static Analysis analyse(
            Spec spec, List<Element> elements, List<Deviation> deviations, Feed feed, Progress progress) {
        return new Analyser(
                        spec,
                        IntStream.range(0, elements.size())
                                .mapToObj(i -> elements.get(i).member(deviations.get(i)))
                                .toList(),
                        feed,
                        MeshDensity.DEFAULT)
                .analyse(null, progress);
    }

    private ArrayDesign solve(Spec spec) {
        LinearAlgebra.inUse().notice().ifPresent(progress::notice);
        ArraySizing sizing = new ArraySizing(spec, new TargetSizing(spec, new ElementSizing(spec, cache), progress));
        KindChoice.Chosen chosen = new KindChoice(spec, progress).among(sizing.candidates());

        List<String> warnings = new ArrayList<>();
        chosen.warning().ifPresent(warnings::add);
        GratingLobes.warning(spec).ifPresent(warnings::add);
        SpareOutputs.warning(spec).ifPresent(warnings::add);
        FootWarning.of(spec).ifPresent(warnings::add);
        LoadRatings.mismatch(spec, chosen.feed()).ifPresent(warnings::add);
        List<Element> elements = withTolerances(spec, chosen.elements(), warnings);
        progress.report(new ProgressEvent.Sweeping(false));
        GroundChoice.Settled settled =
                GroundChoice.settle(chosen.spec(), elements, chosen.feed(), chosen.unrefined(), progress);
        GroundChoice.warning(settled.spec(), settled.analysis()).ifPresent(warnings::add);
        DroppedTurns.warning(spec, elements.stream().map(Element::fedElement).toList(), settled.feed())
                .ifPresent(warnings::add);
        return new ArrayDesign(
                settled.spec(), elements, settled.feed(), settled.analysis(), null, List.copyOf(warnings));
    }

    private static List<Element> withTolerances(Spec spec, List<Element> elements, List<String> warnings) {
        double finestMm = spec.shop().finestToleranceMm();
        Map<Shape, Tolerances> byShape =
                Parallel.eachOnce(elements.stream().map(Element::shape).toList(), shape -> new Tolerances(shape, spec));
        List<Element> result = new ArrayList<>();
        double worst = 0;
        for (Element element : elements) {
            Tolerances tolerances = Objects.requireNonNull(byShape.get(element.shape()));
            List<Tolerance> allocated = tolerances.allocate();
            worst = Math.max(worst, tolerances.overrun(allocated));
            result.add(element.withTolerances(allocated));
        }
        if (Decimals.round(worst, 1) > 1) {
            String cause = spec.element().standoff() != null
                    ? "With the tolerances of the shop, the standoffs and the laminate"
                    : "Even at the shop's finest tolerance of ±" + Decimals.trimmed(finestMm, 3) + " mm";
            warnings.add(cause + ", errors may reach " + Decimals.fixed(worst, 1)
                    + " times the budget. Measure the elements, and re-phase before cutting cables.");
        }
        return List.copyOf(result);
    }
}
