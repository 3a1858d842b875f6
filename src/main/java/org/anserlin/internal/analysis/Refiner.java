package org.anserlin.internal.analysis;

import static org.anserlin.internal.numerics.LeastSquares.excess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.ShapeSpace;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.numerics.TrustRegion;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/**
 * Adjusts elements and cables until the coupled array does what was asked. It varies dimensions and trims of phase,
 * as {@link VariableLayout} has them. Cables follow from those by the phasing formula, so that a change of size does
 * not also turn the phase, and the two do not trade against each other.
 */
public final class Refiner {

    /** An isolated element may be detuned to 22 dB of return loss. This leaves room for the mesh's error. */
    private static final double ISOLATED_REFLECTION_LIMIT = Waves.dbToAmplitude(-23.5);
    /** Where no pattern needs that, elements stay well matched alone, so that a builder can check each one. */
    private static final double MATCHED_REFLECTION = Waves.dbToAmplitude(-28);

    /** The cost of moving one unit from the elements as sized, whose bandwidth the search does not see. */
    private static final double PULL_TO_START = 5;

    /**
     * How far the sector may shrink, and w/h change as a share. Beyond these lie tuned shapes, which serve the array at
     * one frequency but are no longer travelling-wave lines.
     */
    private static final double MOST_SECTOR_LOSS_DEG = 20;

    private static final double MOST_LINE_CHANGE = 0.12;

    private final Spec spec;
    private final List<Member> members;
    private final List<SizingRequest> requests;
    private final List<ShapeSpace> spaces;
    private final Feed firstFeed;
    private final Fidelity fidelity;
    private final Progress progress;
    private final TargetPattern targetPattern;

    private final Sharing sharing;
    private final VariableLayout layout;

    /** One element after refinement, solved alone on the default mesh. */
    public record Refined(Shape shape, Performance alone, double phaseTrimDeg) {}

    /**
     * What the plan fixed. Lists are in the members' order.
     *
     * @param kindOf equal numbers for elements that keep one shape
     * @param weights the amplitudes to work toward, which for like elements are not quite a taper's
     */
    public record Sharing(List<Integer> kindOf, List<Double> weights, Priority priority) {}

    /**
     * The elements are in the members' order.
     *
     * @param unmet how many requirements the refined array misses, counting a stated taper as one
     */
    public record Result(List<Refined> elements, Feed feed, Analysis.Unrefined before, int unmet) {}

    private record Twin(SizingRequest request, Shape shape) {}

    /** Each member's request says what is pinned and what can be built. */
    public Refiner(
            Spec spec,
            List<Member> members,
            List<SizingRequest> requests,
            Sharing sharing,
            Feed feed,
            Fidelity fidelity,
            Progress progress) {
        this.fidelity = fidelity;
        this.sharing = sharing;
        this.progress = progress;
        this.spec = spec;
        this.members = IntStream.range(0, members.size())
                .mapToObj(i -> members.get(i).withWeight(sharing.weights().get(i)))
                .toList();
        this.requests = requests;
        spaces = requests.stream().map(ShapeSpace::new).toList();
        firstFeed = feed;
        targetPattern = new TargetPattern(spec, this.members);
        layout = new VariableLayout(spec.array(), members, spaces, sharing.kindOf());
    }

    /** The best design found, which is never worse than the one given. */
    public Result refine(double mostInLoads) {
        Solved initial = new Solved(layout.start);
        ArrayGoal goal = new ArrayGoal(
                spec, targetPattern, initial.isolated, mostInLoads, sharing.priority(), initial.outcome());
        int[] steps = {0};
        Map<Solved, Integer> judged = new HashMap<>();
        ToIntFunction<Solved> unmet = solved -> judged.computeIfAbsent(solved, unused -> unmet(solved, goal));
        // A requirement that is only just missed costs 4 or more, so a step that gains under 2 mends none.
        TrustRegion search = new TrustRegion(3, 0.35, 0.1, 2, fidelity.mostArraySolutions());
        Solved best = search.minimise(
                        layout.start,
                        x -> {
                            if (x == layout.start) {
                                return new Trial(initial, goal, true);
                            }
                            progress.report(new ProgressEvent.Refining(++steps[0]));
                            return tryOut(x, initial, goal);
                        },
                        trial -> fidelity == Fidelity.PREVIEW && unmet.applyAsInt(trial.solved) == 0)
                .solved;
        return new Result(
                each(i -> new Refined(best.shapes.get(i), best.alone.get(i), layout.trimDeg(best.point, i))),
                best.feed,
                new Snapshot(spec, members, firstFeed, targetPattern, spec.frequencyHz(), initial.solution).summary(),
                unmet.applyAsInt(best));
    }

    private int unmet(Solved solved, ArrayGoal goal) {
        Snapshot after = new Snapshot(spec, members, solved.feed, targetPattern, spec.frequencyHz(), solved.solution);
        long verdicts = Verdicts.of(spec, targetPattern.beamDeg(), after.predicted(), after.loadShares()).stream()
                .filter(verdict -> !verdict.met())
                .count();
        return (int) verdicts + (spec.array().grid() == null && goal.straysFromTaper(solved.outcome()) ? 1 : 0);
    }

    /** A step to elements that cannot be built, or cables that cannot be routed, is only a bad step. */
    private Trial tryOut(double[] x, Solved initial, ArrayGoal goal) {
        boolean buildable = each(i -> requests.get(i).limits().violation(layout.roundedShape(x, i))).stream()
                .allMatch(Optional::isEmpty);
        try {
            return new Trial(buildable ? new Solved(x) : initial, goal, buildable);
        } catch (InputException unroutable) {
            return new Trial(initial, goal, false);
        }
    }

    private <T> List<T> each(IntFunction<T> make) {
        return IntStream.range(0, members.size()).mapToObj(make).toList();
    }

    /** For each member, made once for its kind. */
    private <T> List<T> perKind(IntFunction<T> make) {
        List<T> made = new ArrayList<>();
        IntStream.range(0, members.size())
                .forEach(i -> made.add(layout.leader(i) == i ? make.apply(i) : made.get(layout.leader(i))));
        return made;
    }

    /** The same for costly work, spread over the cores. */
    private <T> List<T> byKind(IntFunction<T> make) {
        Map<Integer, T> made = Parallel.eachOnce(each(layout::leader), make::apply);
        return each(i -> Objects.requireNonNull(made.get(layout.leader(i))));
    }

    /** The whole array at one point. */
    private final class Solved {
        final double[] point;
        final List<Shape> shapes;
        final ArrayModel.Solution solution;
        final List<Performance> alone;
        final List<IsolatedElement> isolated;
        final Feed feed;
        final Surrogate surrogate;

        Solved(double[] point) {
            this.point = point;
            shapes = each(i -> layout.roundedShape(point, i));
            List<Member> shaped = each(i -> members.get(i).withShape(shapes.get(i)));
            solution = new ArrayModel(spec, shaped, fidelity.density(), 0, progress).solve(spec.frequencyHz());
            alone = solution.alone().stream().map(ElementModel::performance).toList();
            isolated = byKind(i -> IsolatedElement.of(solution.alone().get(i), targetPattern));
            feed = FeedPlanner.replan(
                    spec,
                    each(i -> shaped.get(i)
                            .fedElement(
                                    alone.get(i).s21Deg(), alone.get(i).radiatedPhaseDeg(), layout.trimDeg(point, i))),
                    firstFeed);
            surrogate = new Surrogate(
                    new FedArray(spec, shaped, feed, spec.frequencyHz(), solution), isolated, targetPattern);
        }

        Surrogate.Outcome outcome() {

            return surrogate.outcome(
                    Collections.nCopies(members.size(), ElementChange.NONE),
                    isolated,
                    Collections.nCopies(members.size(), Complex.ONE));
        }
    }

    private final class Trial implements TrustRegion.Trial {
        final Solved solved;
        private final ArrayGoal goal;
        private final boolean valid;

        Trial(Solved solved, ArrayGoal goal, boolean valid) {
            this.solved = solved;
            this.goal = goal;
            this.valid = valid;
        }

        @Override
        public double[] residuals() {
            return valid ? residuals(solved.point, solved.isolated) : new double[] {Double.POSITIVE_INFINITY};
        }

        @Override
        public TrustRegion.LocalModel localModel() {
            // Twins in the two chains start alike, and then share a model.
            List<Twin> twins = each(i -> new Twin(requests.get(i), layout.shape(solved.point, i)));
            Map<Twin, IsolatedModel> shared = Parallel.eachOnce(twins, twin -> isolatedModel(twins.indexOf(twin)));
            List<IsolatedModel> models = twins.stream().map(shared::get).toList();
            return new TrustRegion.LocalModel() {
                @Override
                public double[] apply(double[] x) {
                    return residuals(x, perKind(i -> models.get(i).linear(layout.own(x, i))));
                }

                @Override
                public UnaryOperator<double[]> sharpenedAt(double[] target) {
                    List<Function<double[], IsolatedElement>> bent =
                            byKind(i -> models.get(i).bentToward(layout.own(target, i)));
                    return x -> residuals(x, perKind(i -> bent.get(i).apply(layout.own(x, i))));
                }
            };
        }

        private IsolatedModel isolatedModel(int member) {
            return new IsolatedModel(solved.isolated.get(member), layout.own(solved.point, member), x -> {
                progress.stopIfCancelled();
                ElementModel model = new ElementModel(
                        spaces.get(member).shape(x), requests.get(member).materials(), MeshDensity.SEARCH);
                return IsolatedElement.of(model.solve(spec.frequencyHz()), targetPattern)
                        .unwrappedNear(solved.isolated.get(member))
                        .values;
            });
        }

        private double[] residuals(double[] x, List<IsolatedElement> isolated) {
            progress.stopIfCancelled();
            DoubleStream.Builder residuals = DoubleStream.builder();
            List<Complex> unscaled = Collections.nCopies(members.size(), Complex.ONE);
            goal.addResiduals(solved.surrogate.outcome(changes(x, isolated), isolated, unscaled), residuals);
            for (int i = 0; i < members.size(); i++) {
                double reflection = isolated.get(i).s11().norm();
                residuals.add(excess(reflection, ISOLATED_REFLECTION_LIMIT) / 0.002);
                if (sharing.priority() == Priority.GAIN) {
                    double perMember = Math.sqrt(members.size());
                    residuals.add(excess(reflection, MATCHED_REFLECTION) / 0.002 / perMember);
                    residuals.add(goal.s21DriftDb(i, isolated.get(i)) / 0.05 / perMember);
                }
                Shape shape = layout.shape(x, i);
                Shape sized = members.get(i).shape();
                residuals.add(excess(sized.sectorDeg() - shape.sectorDeg(), MOST_SECTOR_LOSS_DEG) / 2);
                residuals.add(
                        excess(Math.abs(Math.log(shape.widthOverHeight() / sized.widthOverHeight())), MOST_LINE_CHANGE)
                                / 0.015);
                Arrays.stream(requests.get(i).limits().penalties(shape)).forEach(residuals);
            }
            double pull = PULL_TO_START / Math.sqrt(members.size());
            IntStream.range(0, x.length).forEach(v -> residuals.add(pull * (x[v] - layout.start[v])));
            return residuals.build().toArray();
        }

        /** Each cable changes so that its element's phase moves by the change in its trim, and by nothing else. */
        private List<ElementChange> changes(double[] x, List<IsolatedElement> isolated) {
            List<ElementChange> changes = new ArrayList<>();
            double arrivingDeg = 0;
            for (int i = 0; i < members.size(); i++) {
                IsolatedElement now = isolated.get(i);
                IsolatedElement before = solved.isolated.get(i);
                if (i > 0 && members.get(i).chain() != members.get(i - 1).chain()) {
                    arrivingDeg = 0;
                }
                double wantedDeg = layout.trimDeg(x, i)
                        - layout.trimDeg(solved.point, i)
                        - (now.radiatedPhaseDeg() - before.radiatedPhaseDeg());
                changes.add(now.since(before, targetPattern.beam()).delayed(arrivingDeg - wantedDeg));
                arrivingDeg = wantedDeg + now.s21Deg() - before.s21Deg();
            }
            return changes;
        }
    }
}
