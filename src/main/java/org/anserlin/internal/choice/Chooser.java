package org.anserlin.internal.choice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Designer;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.design.Sketcher;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Waves;

/** Takes a request to a design, choosing whatever of the layout it leaves open. */
public final class Chooser {
    /** For a request that asks for no gain, no size and no count: two elements, which one cable joins. */
    private static final String MODEST_GAIN = "10 dBic";

    /** Of a usual panel. */
    private static final double GAIN_PER_ELEMENT_DBIC = 7;

    private static final double CELL_WAVELENGTHS = 0.85;

    private final Progress progress;
    private final ResultCache cache;
    private final Designer designer;

    /** The cache's key. */
    private record Open(Spec open) {}

    /** What the search found. */
    private record Decision(LayoutChoice choice, List<String> advice) {}

    public Chooser(Progress progress, ResultCache cache) {
        this.progress = progress;
        this.cache = cache.remembering();
        designer = new Designer(progress, this.cache);
    }

    /** Throws {@link InputException} when the request cannot be realised. */
    public ArrayDesign design(Request request) {
        if (!request.leavesLayoutOpen()) {
            return designer.design(request.spec());
        }
        Request aimed = aimed(request);
        Decision decision = cache.get(new Open(aimed.spec().withoutPaperwork()), Decision.class, () -> decide(aimed));
        LayoutChoice choice = decision.choice;
        return designer.design(
                        aimed.with(choice.keys()).spec().stating(request.spec().statedKeys()))
                .with(choice.keys().isEmpty() ? null : choice)
                .warnedOf(decision.advice);
    }

    /** The request with the layout that would probably be chosen, by sketches alone. */
    public Request likeliest(Request request) {
        if (!request.leavesLayoutOpen()) {
            return request;
        }
        Survey survey = survey(aimed(request));
        Layout layout = simplest(survey, false)
                .or(new BestSearch(survey)::likeliest)
                .map(Finding::layout)
                .orElse(survey.layouts.all.get(0));
        return survey.request.with(survey.keys(layout));
    }

    /** Roughly, before anything is solved. */
    public static double likelyElements(Request request) {
        if (!request.leavesLayoutOpen()) {
            return request.spec().array().elements();
        }
        Spec spec = aimed(request).spec();
        GoalSpec goal = GoalSpec.of(spec);
        ShopSpec.Size size = goal.size();
        Double gainDbic = goal.gainDbic();
        double byRoom = size == null
                ? Double.POSITIVE_INFINITY
                : size.shortMm() * size.longMm() / Math.pow(CELL_WAVELENGTHS * spec.wavelengthMm(), 2);
        double wanted = Math.min(byRoom, gainDbic == null ? byRoom : Waves.dbToPower(gainDbic - GAIN_PER_ELEMENT_DBIC));
        return isCounted(spec) || Double.isInfinite(wanted) ? spec.array().elements() : wanted;
    }

    private static boolean isCounted(Spec spec) {
        return spec.states("array.elements") || (spec.states("array.rows") && spec.states("array.columns"));
    }

    /** A count that is open needs a gain to decide it. */
    private static Request aimed(Request request) {
        Spec spec = request.spec();
        return isCounted(spec) || spec.states("goal.gain")
                ? request
                : request.with(Map.of("goal.gain", spec.states("goal.size") ? "most" : MODEST_GAIN));
    }

    Survey survey(Request request) {
        return new Survey(request, new Sketcher(request.spec(), progress, cache), designer, progress);
    }

    private Decision decide(Request request) {
        Survey survey = survey(request);
        if (survey.layouts.all.size() > 1) {
            progress.report(new ProgressEvent.Comparing(survey.layouts.all.size()));
        }
        Finding chosen = simplest(survey, true).orElseGet(() -> new BestSearch(survey).find());
        return new Decision(
                new LayoutChoice(survey.keys(chosen.layout()), Rivals.of(survey, chosen)),
                Concessions.advice(survey, chosen).stream().toList());
    }

    private static Optional<Finding> simplest(Survey survey, boolean inFull) {
        return GoalSpec.of(survey.request.spec()).gainDbic() == null
                ? Optional.empty()
                : new SimplestSearch(survey, inFull).find();
    }
}
