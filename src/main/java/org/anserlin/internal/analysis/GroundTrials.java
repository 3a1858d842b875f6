package org.anserlin.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.solver.Band;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** An array that is solved once, and can then be tried on many ground planes. */
public final class GroundTrials {
    private static final double DETUNING_STEP = 0.005;

    /** Refinement keeps each element matched to about this alone. */
    private static final double MOST_DETUNING = 0.04;

    private final Spec spec;
    private final List<Member> members;
    private final MeshDensity density;
    private final TargetPattern target;
    private final ArrayModel model;
    private final Feed feed;
    private final Map<GroundPlane, BandTrial> bandTrials = new HashMap<>();
    private final Map<Double, ArrayModel.Solution> solutions = new ConcurrentHashMap<>();

    /** The array on one ground. */
    public final class Trial {
        private final Snapshot snapshot;
        private final Predicted predicted;

        private Trial(Snapshot snapshot, Predicted predicted) {
            this.snapshot = snapshot;
            this.predicted = predicted;
        }

        public Predicted predicted() {
            return predicted;
        }

        public List<Analysis.Verdict> verdicts() {
            return Verdicts.of(spec, target.beamDeg(), predicted, snapshot.loadShares());
        }

        /** A quicker estimate for another plane, with the currents as they are on this ground. */
        public Trial movedTo(GroundPlane plane) {
            return new Trial(
                    snapshot, snapshot.predictedOn(new GroundModel(spec.on(plane), members, spec.frequencyHz())));
        }
    }

    /** The array on one ground, at the design frequency and the band's edges. */
    public final class BandTrial {
        private final GroundPlane plane;
        private final List<Snapshot> snapshots;
        private final List<BandPoint> points;

        private BandTrial(GroundPlane plane) {
            this.plane = plane;
            snapshots =
                    spec.judgedFrequenciesHz().stream().map(hz -> at(hz, plane)).toList();
            points = snapshots.stream().map(Snapshot::bandPoint).toList();
        }

        public List<BandPoint> points() {
            return points;
        }

        /** A quicker estimate of the gain and the axial ratio on another plane, at those of the points that are picked. */
        public List<BandPoint> movedTo(GroundPlane other, Predicate<BandPoint> picked) {
            return IntStream.range(0, points.size())
                    .filter(i -> picked.test(points.get(i)))
                    .mapToObj(i -> snapshots
                            .get(i)
                            .bandPointOn(
                                    new GroundModel(
                                            spec.on(other),
                                            members,
                                            points.get(i).frequencyHz()),
                                    points.get(i)))
                    .toList();
        }

        /** If every member has these tolerances. */
        public double yieldFraction(List<Tolerance> tolerances) {

            return new MonteCarlo(
                            spec.on(plane),
                            members.stream()
                                    .map(member -> member.withTolerances(tolerances))
                                    .toList(),
                            feed,
                            target,
                            centre(),
                            Progress.SILENT)
                    .roughYield();
        }

        /** See {@link Verdicts#lastingMisses}. */
        public List<String> lastingMisses() {
            return Verdicts.lastingMisses(
                    spec,
                    Verdicts.of(spec.on(plane), target.beamDeg(), centre().predicted(), centre().loadShares(), points));
        }

        private Snapshot centre() {
            return snapshots.get(spec.judgedFrequenciesHz().indexOf(spec.frequencyHz()));
        }
    }

    private GroundTrials(Spec spec, List<Member> members, Feed feed, MeshDensity density, ArrayModel model) {
        this.spec = spec;
        this.members = members;
        this.density = density;
        this.model = model;
        target = new TargetPattern(spec, members);
        this.feed = feed;
    }

    /** On a coarse mesh, which is enough to compare grounds but not to {@link #analyse}. */
    public static GroundTrials rough(Spec spec, List<Member> members, Feed feed, Progress progress) {
        return rough(spec, members, feed, Fidelity.FULL, progress);
    }

    /** The same, on a preview's own mesh if it is for one. */
    public static GroundTrials rough(Spec spec, List<Member> members, Feed feed, Fidelity fidelity, Progress progress) {
        MeshDensity density = fidelity == Fidelity.FULL ? MeshDensity.COARSE : fidelity.density();
        return new GroundTrials(
                spec,
                members,
                feed,
                density,
                new ArrayModel(spec, members, density, Math.min(Band.WIDEST, spec.bandReach()), progress));
    }

    /** As the final analysis has the array. */
    public static GroundTrials exact(Spec spec, List<Member> members, Feed feed, Progress progress) {
        ArrayModel model = new Analyser(spec, members, feed, MeshDensity.DEFAULT).acrossBand(progress);
        return new GroundTrials(spec, members, feed, MeshDensity.DEFAULT, model);
    }

    /** With every member's own reflection changed alike, as refinement would, so that the input reflects no more than this. */
    public GroundTrials matchedTo(double reflection) {
        Complex before = inputS11(members);
        if (before.norm() <= reflection) {
            return this;
        }
        Complex slope =
                inputS11(detuned(new Complex(DETUNING_STEP))).subtract(before).divide(DETUNING_STEP);
        Complex change = before.multiply(reflection / before.norm() - 1).divide(slope);
        GroundTrials matched = new GroundTrials(
                spec, detuned(change.multiply(Math.min(1, MOST_DETUNING / change.norm()))), feed, density, model);
        matched.solutions.putAll(solutions);
        return matched;
    }

    private List<Member> detuned(Complex change) {
        Deviation deviation = new Deviation(0, 0, change.getReal(), change.getImaginary());
        return members.stream().map(member -> member.deviatingBy(deviation)).toList();
    }

    private Complex inputS11(List<Member> changed) {
        ArrayModel.Solution solution = solutions.computeIfAbsent(spec.frequencyHz(), model::solve);
        return new FedArray(spec.on(null), changed, feed, spec.frequencyHz(), solution)
                .drive(Snapshot.changes(changed, solution.alone()))
                .inputS11();
    }

    /** Whether a plane spans few enough wavelengths. The ground is taken as infinite in place of any other. */
    public static boolean canSolve(GroundPlane plane, double frequencyHz) {
        return GroundModel.canSolve(plane, frequencyHz);
    }

    /** Null stands for an infinite ground. */
    public Trial on(@Nullable GroundPlane plane) {
        Snapshot snapshot = at(spec.frequencyHz(), plane);
        return new Trial(snapshot, snapshot.predicted());
    }

    /** The same at the design frequency and the band's edges. */
    public BandTrial acrossBandOn(GroundPlane plane) {
        return bandTrials.computeIfAbsent(plane, BandTrial::new);
    }

    private Snapshot at(double frequencyHz, @Nullable GroundPlane plane) {
        return new Snapshot(
                spec.on(plane),
                members,
                feed,
                target,
                frequencyHz,
                solutions.computeIfAbsent(frequencyHz, model::solve));
    }

    /** The whole analysis on a plane, with the feed that fits it. */
    public Analysis analyse(GroundPlane plane, Feed feed, Analysis.@Nullable Unrefined unrefined) {
        return new Analyser(spec.on(plane), members, feed, density).analyse(model, unrefined);
    }
}
