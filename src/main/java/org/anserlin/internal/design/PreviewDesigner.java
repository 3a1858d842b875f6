package org.anserlin.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analyser;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Member;
import org.anserlin.internal.analysis.Verdicts;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.GratingLobes;

/** Takes a request through {@link Designer}'s steps at {@link Fidelity#PREVIEW}. The result is to look at, never to build. */
public final class PreviewDesigner {
    private PreviewDesigner() {}

    /** Throws {@link InputException} when the request cannot be realised, which a build near a limit may yet manage. */
    public static ArrayDesign design(Spec request, ResultCache cache, Progress progress) {
        Spec spec = request.physicsOnly().on(null);
        TargetSizing sizing = new TargetSizing(spec, new ElementSizing(spec, cache, Fidelity.PREVIEW), progress);
        KindChoice.Chosen chosen =
                new KindChoice(spec, Fidelity.PREVIEW, progress).among(new ArraySizing(spec, sizing).candidates());
        List<Element> elements = chosen.elements();
        Spec planned = chosen.refined() == null
                ? GroundChoice.beforeRefinement(spec, elements, chosen.feed(), Fidelity.PREVIEW, progress)
                : chosen.spec();
        Spec grounded =
                spec.statesNeeds() ? GroundChoice.roughlySettled(planned, elements, chosen.feed(), progress) : planned;
        Feed feed = GroundChoice.fitted(grounded, elements, chosen.feed());
        progress.report(new ProgressEvent.Sweeping(false));
        List<Member> members = Element.members(elements);
        Analysis analysis = new Analyser(grounded, members, feed, Fidelity.PREVIEW.density()).preview(progress);
        Spec shown = request.on(grounded.ground().plane());
        return new ArrayDesign(
                shown,
                elements,
                feed,
                analysis.with(Verdicts.of(shown, members, analysis)),
                null,
                Stream.of(GratingLobes.warning(spec), SpareOutputs.warning(spec))
                        .flatMap(Optional::stream)
                        .toList());
    }
}
