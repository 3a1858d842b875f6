package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Dimension;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.LineBatch;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.jspecify.annotations.Nullable;

/**
 * Runs Monte Carlo trials, each error drawn evenly from within its tolerance. The sheet's thickness and the
 * velocity factor, or the laminate's permittivity, are drawn once for an array, since all its parts come from one batch.
 * Gain is taken in the wanted direction, so a beam that has turned away counts as lost.
 */
final class MonteCarlo {
    private static final long SEED = 1991;
    private static final int TRIALS = 500;
    private static final int TRIALS_PER_SOURCE = 100;
    private static final double GAIN_ALLOWANCE_DB = 0.5;

    /** Over the nominal sidelobes, where the request names no level. One that does is taken as it stands. */
    private static final double SIDELOBE_ALLOWANCE_DB = 2;

    static final String LINE_LENGTH = "line length";

    private final Spec spec;
    private final List<Member> members;
    private final Feed feed;
    private final Progress progress;
    private final List<List<Link>> linesIn;
    private final TargetPattern targetPattern;
    private final List<IsolatedElement> isolated;
    private final FedArray array;
    private final String batchSource;
    private final double leastReturnLossDb;
    private final Surrogate surrogate;
    private final Surrogate.Outcome nominal;

    private record Figures(double gainDbic, @Nullable Double sidelobeDb, double returnLossDb) {}

    MonteCarlo(
            Spec spec,
            List<Member> members,
            Feed feed,
            TargetPattern targetPattern,
            Snapshot centre,
            Progress progress) {
        this.progress = progress;
        this.spec = spec;
        this.members = members;
        this.targetPattern = targetPattern;
        this.feed = feed;
        linesIn = members.stream().map(member -> feed.linesInto(member.id())).toList();
        Map<Response, IsolatedElement> byKind =
                Parallel.eachOnce(centre.alone, response -> IsolatedElement.of(response, targetPattern));
        isolated = centre.alone.stream().map(byKind::get).toList();
        array = centre.array;
        leastReturnLossDb = Requirement.returnLoss(spec).limit();
        batchSource = feed.artwork() == null ? "velocity factor" : "laminate permittivity";
        surrogate = new Surrogate(centre.array, isolated, targetPattern);
        nominal = build(new Random(SEED), source -> false);
    }

    /** The yield alone, from fewer trials. */
    double roughYield() {
        return shareOf(
                trials(TRIALS_PER_SOURCE, source -> true).stream()
                        .map(this::figures)
                        .toList(),
                good());
    }

    private Predicate<Figures> good() {
        Figures intended = figures(nominal);
        double mostSidelobeDb = Objects.requireNonNullElse(mostSidelobeDb(intended.sidelobeDb), 0.0);
        return f -> f.gainDbic >= intended.gainDbic - GAIN_ALLOWANCE_DB
                && f.returnLossDb >= leastReturnLossDb
                && (f.sidelobeDb == null || f.sidelobeDb <= mostSidelobeDb);
    }

    ToleranceStudy study() {
        List<Figures> built =
                trials(TRIALS, source -> true).stream().map(this::figures).toList();
        Figures intended = figures(nominal);
        Double mostSidelobeDb = mostSidelobeDb(intended.sidelobeDb);
        Predicate<Figures> good = good();
        double yieldFraction = shareOf(built, good);
        String criteria = "gain in the wanted direction within " + Decimals.trimmed(GAIN_ALLOWANCE_DB, 1)
                + " dB of nominal, "
                + (mostSidelobeDb == null
                        ? ""
                        : (spec.array().columns() > 1
                                        ? "sidelobes along the rows and columns at most "
                                        : "sidelobes at most ")
                                + Decimals.trimmed(mostSidelobeDb, 1) + " dB, ")
                + "return loss at least " + Decimals.trimmed(leastReturnLossDb, 1) + " dB";
        Double nominalSidelobeDb = intended.sidelobeDb;
        return new ToleranceStudy(
                TRIALS,
                SEED,
                spread(built, Figures::gainDbic),
                nominalSidelobeDb == null
                        ? null
                        : spread(built, f -> f.sidelobeDb == null ? nominalSidelobeDb : f.sidelobeDb),
                spread(built, Figures::returnLossDb),
                yieldFraction,
                yieldFraction >= YieldAdvice.POOR
                        ? null
                        : shareOf(
                                trials(TRIALS, source -> !source.equals(batchSource)).stream()
                                        .map(this::figures)
                                        .toList(),
                                good),
                !good.test(intended),
                criteria,
                influences(),
                batches());
    }

    /** Where the taper was left free, low sidelobes are a gift, and a build may lose them. */
    private @Nullable Double mostSidelobeDb(@Nullable Double nominalDb) {
        Double statedDb = spec.taper().sidelobeDb() != null
                ? spec.taper().sidelobeDb()
                : GoalSpec.of(spec).sidelobeDb();
        if (statedDb != null || nominalDb == null) {
            return statedDb;
        }
        double allowedDb = nominalDb + SIDELOBE_ALLOWANCE_DB;
        return spec.leavesTaperFree() ? Math.max(allowedDb, Verdicts.MOST_SIDELOBE_DB) : allowedDb;
    }

    private static double shareOf(List<Figures> built, Predicate<Figures> good) {
        return (double) built.stream().filter(good).count() / built.size();
    }

    /** Each source is tried alone. The errors are small enough for their variances to add. */
    private List<ToleranceStudy.Influence> influences() {
        List<String> sources = new ArrayList<>(members.get(0).shape().dimensions().stream()
                .map(Dimension::label)
                .toList());
        sources.addAll(List.of(LINE_LENGTH, batchSource));
        double[] pattern = new double[sources.size()];
        double[] match = new double[sources.size()];
        for (int s = 0; s < sources.size(); s++) {
            for (Surrogate.Outcome outcome : trials(TRIALS_PER_SOURCE, sources.get(s)::equals)) {
                match[s] += Math.pow(
                        outcome.drive
                                .inputS11()
                                .subtract(nominal.drive.inputS11())
                                .norm(),
                        2);
                for (int i = 0; i < targetPattern.samples; i++) {
                    pattern[s] += Math.pow(
                            outcome.coPolar(i).norm() - nominal.coPolar(i).norm(), 2);
                }
            }
        }
        return IntStream.range(0, sources.size())
                .mapToObj(s -> new ToleranceStudy.Influence(sources.get(s), share(pattern, s), share(match, s)))
                .sorted(Comparator.comparingDouble(i -> -i.patternShare() - i.matchShare()))
                .toList();
    }

    private List<Surrogate.Outcome> trials(int count, Predicate<String> acts) {
        long[] seeds = new Random(SEED).longs(count).toArray();
        return Arrays.stream(seeds)
                .parallel()
                .mapToObj(seed -> {
                    progress.stopIfCancelled();
                    return build(new Random(seed), acts);
                })
                .toList();
    }

    /** A perfect array on the fastest, the nominal and the slowest laminate; none for cables. */
    private List<ToleranceStudy.Batch> batches() {
        Laminate laminate = spec.interconnect().laminate();
        return feed.artwork() == null
                ? List.of()
                : List.of(
                        batch(laminate.leastPermittivity(), -1),
                        batch(laminate.permittivity(), 0),
                        batch(laminate.greatestPermittivity(), 1));
    }

    private ToleranceStudy.Batch batch(double permittivity, double place) {
        Surrogate.Outcome outcome =
                build(new Random(SEED), source -> false, Map.of(), LineBatch.slowing(spec, feed, place));
        Figures figures = figures(outcome);
        TargetCut cut = targetPattern.cuts.get(0);
        double peakSine = cut.sineAt(lobes(outcome, cut).peakPlace());
        return new ToleranceStudy.Batch(
                permittivity,
                Decimals.round(figures.gainDbic, 2),
                Decimals.round(Math.toDegrees(Math.asin(peakSine)), 2),
                figures.sidelobeDb == null ? null : Decimals.round(figures.sidelobeDb, 2),
                Decimals.round(figures.returnLossDb, 2));
    }

    private Surrogate.Outcome build(Random random, Predicate<String> acts) {
        Map<Dimension, Double> shared = new EnumMap<>(Dimension.class);
        members.get(0).shape().dimensions().stream()
                .filter(Dimension::isOfBatch)
                .forEach(dimension -> shared.put(dimension, draw(random, acts.test(dimension.label()))));
        double batch = acts.test(batchSource) ? LineBatch.atQuantile(spec, feed, random.nextDouble()) : 0;
        return build(random, acts, shared, LineBatch.slowing(spec, feed, batch));
    }

    private Surrogate.Outcome build(
            Random random, Predicate<String> acts, Map<Dimension, Double> shared, double slowing) {
        List<ElementChange> changes = new ArrayList<>();
        Map<String, Double> lengthErrors = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Deviation deviation = members.get(i).deviation();
            for (Tolerance t : members.get(i).tolerances()) {
                Dimension dimension = t.dimension();
                double error = t.plusMinus()
                        * (dimension.isOfBatch()
                                ? shared.getOrDefault(dimension, 0.0)
                                : draw(random, acts.test(dimension.label())));
                deviation = deviation.plus(new Deviation(
                        error * t.s21DbPerUnit(),
                        error * t.s21DegPerUnit(),
                        error * t.s11RePerUnit(),
                        error * t.s11ImPerUnit()));
            }
            List<Link> lines = linesIn.get(i);
            double delayDeg = LineBatch.delayDeg(lines) * slowing;
            // A cable between two dividers has one error for all that it feeds. Printed ones are as exact as their
            // artwork.
            for (Link line : feed.artwork() == null ? lines : lines.subList(0, Math.min(1, lines.size()))) {
                double longer = lengthErrors.computeIfAbsent(line.id(), id -> draw(random, acts.test(LINE_LENGTH)))
                        * line.toleranceMm()
                        / line.jacketLengthMm();
                delayDeg += (line.electricalDeg() - line.fixedDeg()) * longer;
            }
            changes.add(
                    deviation.on(isolated.get(i).s11(), isolated.get(i).s21()).delayed(delayDeg));
        }
        return surrogate.outcome(
                changes, isolated, changes.stream().map(ElementChange::field).toList());
    }

    private Figures figures(Surrogate.Outcome outcome) {
        return new Figures(
                Waves.levelDb(outcome.coPolar(targetPattern.beam())),
                targetPattern.cuts.stream()
                        .flatMap(cut -> Stream.ofNullable(lobes(outcome, cut).sidelobeDb()))
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                -Waves.levelDb(outcome.drive.inputS11()));
    }

    private Lobes lobes(Surrogate.Outcome outcome, TargetCut cut) {
        double sine = cut.squintedSine(i -> array.turnedWave(outcome.drive, i), spec.frequencyHz());
        return new Lobes(
                outcome.levelsDb(targetPattern, cut),
                cut.sampleAt(sine - cut.rippleSines),
                cut.sampleAt(sine + cut.rippleSines));
    }

    private static double draw(Random random, boolean acts) {
        return acts ? 2 * random.nextDouble() - 1 : 0;
    }

    private static double share(double[] variances, int source) {
        double total = Arrays.stream(variances).sum();
        return total == 0 ? 0 : Decimals.round(variances[source] / total, 3);
    }

    private static ToleranceStudy.Spread spread(List<Figures> built, ToDoubleFunction<Figures> figure) {
        double[] sorted = built.stream()
                .mapToDouble(figure)
                .map(value -> Decimals.round(value, 2))
                .sorted()
                .toArray();
        return new ToleranceStudy.Spread(sorted[TRIALS / 20], sorted[TRIALS / 2], sorted[TRIALS - 1 - TRIALS / 20]);
    }
}
