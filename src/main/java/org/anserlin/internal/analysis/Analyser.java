package org.anserlin.internal.analysis;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.solver.Band;
import org.anserlin.internal.spec.BandSpec;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/** Solves a whole array, with all elements coupled and joined by their feed. */
public final class Analyser {
    private static final int SWEEP_STEPS_EACH_WAY = 10;
    private static final int FEWEST_PATTERN_STEPS = 2;

    /** A preview solves every so many of the sweep's frequencies. */
    private static final int PREVIEW_STRIDE = 2;

    /** A larger array keeps its coupled S-matrix at the design frequency alone. For 256 elements a sweep is 6 million numbers. */
    private static final int MOST_WITH_COUPLED_SWEEP = 64;

    private static final int MOST_ELEMENTS_AT_ONCE = 512;

    private final Spec spec;
    private final List<Member> members;
    private final Feed feed;
    private final MeshDensity density;
    private final TargetPattern targetPattern;

    private record Swept(
            SweepPoint point,
            double aimedGainDbic,
            SpherePattern pattern,
            @Nullable BandPoint inBand) {}

    public Analyser(Spec spec, List<Member> members, Feed feed, MeshDensity density) {
        this.spec = spec;
        this.members = members;
        this.feed = feed;
        this.density = density;
        targetPattern = new TargetPattern(spec, members);
    }

    /** At the design frequency alone. */
    public Analysis.Unrefined summary() {
        return at(spec.frequencyHz(), new ArrayModel(spec, members, density, 0, Progress.SILENT))
                .summary();
    }

    /** Across a band, with the tolerance study. */
    public Analysis analyse(Analysis.@Nullable Unrefined unrefined, Progress progress) {
        return analyse(acrossBand(progress), unrefined);
    }

    /** The elements coupled across the band, which depends on neither the feed nor the ground plane. */
    ArrayModel acrossBand(Progress progress) {
        return new ArrayModel(spec, members, density, SWEEP_STEPS_EACH_WAY * sweepStep(), progress);
    }

    Analysis analyse(ArrayModel model, Analysis.@Nullable Unrefined unrefined) {
        return analyse(model, unrefined, Fidelity.FULL);
    }

    /** At fewer frequencies of the same band, with no tolerance study, and the whole pattern at the design frequency alone. */
    public Analysis preview(Progress progress) {
        return analyse(acrossBand(progress), null, Fidelity.PREVIEW);
    }

    private Analysis analyse(ArrayModel model, Analysis.@Nullable Unrefined unrefined, Fidelity fidelity) {
        boolean full = fidelity == Fidelity.FULL;
        Snapshot centre = at(spec.frequencyHz(), model);
        List<Swept> swept = sweep(model, centre, full ? 1 : PREVIEW_STRIDE);
        List<SweepPoint> sweep = swept.stream().map(Swept::point).toList();
        List<Double> gains = swept.stream().map(Swept::aimedGainDbic).toList();
        List<BandPoint> inBand = spec.statesNeeds()
                ? BandScan.of(
                        spec,
                        swept.stream()
                                .flatMap(one -> Stream.ofNullable(one.inBand))
                                .toList(),
                        hz -> at(hz, model).bandPoint())
                : List.of();
        Analysis.Band usable = new UsableBand(sweep, gains).find();
        return new Analysis(
                centre.predicted(),
                Verdicts.of(spec, targetPattern.beamDeg(), centre.predicted(), centre.loadShares(), inBand),
                centre.loadShares(),
                List.of(centre.beam().cutAlong(), centre.beam().cutAcross()),
                sweep,
                inBand,
                usable,
                UsableBand.CRITERIA,
                unrefined,
                full
                        ? new MonteCarlo(spec, members, feed, targetPattern, centre, model.progress).study()
                        : ToleranceStudy.omitted(),
                full ? patterns(swept, usable) : List.of(centre.pattern()));
    }

    /** In lanes, each of which solves one frequency at a time, so that memory does not grow with the number of cores. */
    private List<Swept> sweep(ArrayModel model, Snapshot centre, int stride) {
        int points = 2 * SWEEP_STEPS_EACH_WAY / stride + 1;
        int lanes =
                GroundModel.isLarge(spec) ? 1 : Math.min(points, Math.max(2, MOST_ELEMENTS_AT_ONCE / members.size()));
        return IntStream.range(0, lanes)
                .parallel()
                .mapToObj(lane -> IntStream.iterate(
                                lane * stride - SWEEP_STEPS_EACH_WAY,
                                step -> step <= SWEEP_STEPS_EACH_WAY,
                                step -> step + lanes * stride)
                        .mapToObj(step -> step == 0
                                ? centre
                                : at(Math.rint(spec.frequencyHz() * (1 + step * sweepStep())), model))
                        .map(snapshot -> new Swept(
                                snapshot.sweepPoint(
                                        snapshot.equals(centre) || members.size() <= MOST_WITH_COUPLED_SWEEP),
                                snapshot.aimedGainDbic(),
                                snapshot.pattern(),
                                isJudged(snapshot.frequencyHz) ? snapshot.bandPoint() : null))
                        .toList())
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(one -> one.point.frequencyHz()))
                .toList();
    }

    /** At the design frequency, the sweep's last points within the usable band, and halfway to those. */
    private static List<SpherePattern> patterns(List<Swept> swept, Analysis.@Nullable Band usable) {
        IntSummaryStatistics within = IntStream.rangeClosed(-SWEEP_STEPS_EACH_WAY, SWEEP_STEPS_EACH_WAY)
                .filter(step -> {
                    double hz = swept.get(SWEEP_STEPS_EACH_WAY + step).point.frequencyHz();
                    return Math.abs(step) <= FEWEST_PATTERN_STEPS
                            || (usable != null && hz >= usable.lowHz() && hz <= usable.highHz());
                })
                .summaryStatistics();
        return IntStream.of(within.getMin(), within.getMin() / 2, 0, within.getMax() / 2, within.getMax())
                .mapToObj(step -> swept.get(SWEEP_STEPS_EACH_WAY + step).pattern)
                .toList();
    }

    /** At any frequencies of the sweep's range. */
    public List<BandPoint> bandPoints(List<Double> frequenciesHz) {
        ArrayModel model = acrossBand(Progress.SILENT);
        return frequenciesHz.stream().map(hz -> at(hz, model).bandPoint()).toList();
    }

    private boolean isJudged(double frequencyHz) {
        BandSpec band = spec.band();
        return band == null ? spec.statesNeeds() && frequencyHz == spec.frequencyHz() : band.holds(frequencyHz);
    }

    private Snapshot at(double frequencyHz, ArrayModel model) {
        return new Snapshot(spec, members, feed, targetPattern, frequencyHz, model.solve(frequencyHz));
    }

    /** As a share of the design frequency. A longer chain has a narrower band, but a stated band is always covered. */
    private double sweepStep() {
        long first = members.stream().filter(member -> member.chain() == 0).count();
        // A grid's opposed chains split its beam about as soon as one chain of twice their length would turn its own.
        long longest = spec.array().grid() == null ? first : 2 * first - 1;
        double usual =
                longest == 1 ? 0.02 : longest <= 4 ? 0.01 : longest <= 10 ? 0.005 : longest <= 24 ? 0.002 : 0.001;
        double covering = Math.ceil(1000 * spec.bandReach() / (SWEEP_STEPS_EACH_WAY - 1)) / 1000;
        return Math.max(usual, Math.min(covering, Band.WIDEST / SWEEP_STEPS_EACH_WAY));
    }
}
