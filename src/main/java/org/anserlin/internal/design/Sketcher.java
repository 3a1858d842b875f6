package org.anserlin.internal.design;

import java.util.List;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Deviation;
import org.anserlin.internal.analysis.GroundTrials;
import org.anserlin.internal.analysis.KindPlan;
import org.anserlin.internal.analysis.KindPlanner;
import org.anserlin.internal.analysis.Member;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.element.Tolerances;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.TaperSpec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.synthesis.Excitation;
import org.anserlin.internal.units.Waves;
import org.jspecify.annotations.Nullable;

/**
 * Solves layouts quickly enough to compare many. One sized element stands in for all, with its S-parameters moved to each
 * one's plan. It is coupled on the coarse mesh, with the real feed and on a finite ground, at three frequencies.
 */
public final class Sketcher {
    /** What refinement brings the input's reflection down to. */
    private static final double REFINED_REFLECTION = Waves.dbToAmplitude(-27);

    /** Like elements come nearest to a taper that they cannot give by radiating next to nothing. */
    private static final double FUTILE_GAIN_DB = -4;

    private final Spec request;
    private final Progress progress;
    private final SizingReview strongest;
    private final List<Performance> coarse;
    private @Nullable List<Tolerance> tolerances;

    /** Sizes the strongest element that the request's materials allow. Its layout does not matter. */
    public Sketcher(Spec request, Progress progress, ResultCache cache) {
        this.request = request;
        this.progress = progress;
        ArraySpec array = request.array();
        double spacingMm = request.states("array.spacing") ? array.leastSpacingMm() : request.wavelengthMm();
        Spec pair = request.with(
                new ArraySpec(2, spacingMm, ArraySpec.FeedKind.END, null, 0, array.synthesis(), array.refine(), null),
                new TaperSpec(TaperSpec.Kind.UNIFORM, null, null, List.of(), List.of()));
        strongest = EfficiencyChoice.strongest(pair, new TargetSizing(pair, new ElementSizing(pair, cache), progress));
        ElementModel model = new ElementModel(shape(), Materials.of(request), MeshDensity.COARSE);
        coarse = request.judgedFrequenciesHz().stream()
                .map(hz -> ElementModel.performance(model.solve(hz)))
                .toList();
    }

    public Shape shape() {
        return strongest.sized().shape();
    }

    /** Of the stand-in alone, at the design frequency. */
    public Performance alone() {
        return strongest.sized().alone();
    }

    /** The same on the coarse mesh, at each of the request's judged frequencies. It shows how the element changes with them. */
    public List<Performance> acrossBand() {
        return coarse;
    }

    /** Throws an {@link InputException} if the feed has no room, or no elements can give the taper. */
    public Sketch of(Spec layout) {
        Spec spec = layout.on(null);
        List<Excitation> excitations = Excitation.of(spec);
        Feed feed = FeedPlanner.planOrRefuse(
                spec,
                excitations.stream()
                        .map(each -> element(spec, each, alone().s21Db()).fedElement())
                        .toList(),
                progress);
        KindPlan plan = plan(spec, new Amplitudes(spec, ArraySizing.lossesDb(spec, feed)));
        List<Element> elements = IntStream.range(0, excitations.size())
                .mapToObj(i -> element(spec, excitations.get(i), plan.s21Db().get(i)))
                .toList();
        Performance solved = coarse.get(spec.judgedFrequenciesHz().indexOf(spec.frequencyHz()));
        Deviation ofMesh = Deviation.between(solved, alone());
        List<Member> members = elements.stream()
                .map(element -> element.member(new Deviation(
                        element.targetS21Db() - solved.s21Db(), ofMesh.s21Deg(), ofMesh.s11Re(), ofMesh.s11Im())))
                .toList();
        GroundTrials rough = GroundTrials.rough(spec, members, feed, progress);
        GroundTrials trials = spec.willBeRefined() ? rough.matchedTo(REFINED_REFLECTION) : rough;
        GroundPlane plane =
                GroundChoice.forSketch(spec, PlaneSizes.beforeRefinement(spec, elements, feed), trials, progress);
        GroundTrials.BandTrial trial = trials.acrossBandOn(plane);
        Spec grounded = spec.on(plane);
        return new Sketch(
                grounded,
                trial.points(),
                trial.lastingMisses(),
                plan.kinds(),
                () -> new ArrayDesign(
                        grounded, elements, GroundChoice.fitted(grounded, elements, feed), null, null, List.of()),
                () -> trial.yieldFraction(tolerances()));
    }

    private KindPlan plan(Spec spec, Amplitudes amplitudes) {
        Amplitudes.Range range = new Amplitudes.Range(EfficiencyChoice.COMFORTABLE.weakestDb(), alone().s21Db());
        if (!spec.leavesTaperFree() && amplitudes.findHighestEfficiency(range).isEmpty()) {
            throw noTaper();
        }
        KindPlanner planner = new KindPlanner(spec, amplitudes, range);
        Integer kinds = spec.element().kinds();
        KindPlan plan = kinds != null
                ? planner.plan(kinds)
                : planner.worthBuilding()
                        .findFirst()
                        .orElseGet(() -> planner.plan(spec.array().elements()));
        if (!plan.meetsRequirements() && plan.gainDb() < FUTILE_GAIN_DB) {
            throw noTaper();
        }
        return plan;
    }

    private static InputException noTaper() {
        return new InputException(
                Problem.ofKey("taper.kind", "these elements cannot give this taper.", "Ask less of it."));
    }

    private Element element(Spec spec, Excitation excitation, double s21Db) {
        return new Element(
                excitation.id(),
                excitation.chain(),
                excitation.pose(),
                spec.polarization().inputPort(),
                excitation.weight(),
                excitation.phaseDeg(),
                0,
                s21Db,
                shape(),
                alone(),
                List.of());
    }

    private synchronized List<Tolerance> tolerances() {
        if (tolerances == null) {
            tolerances = new Tolerances(shape(), request).allocate();
        }
        return tolerances;
    }
}
