package org.anserlin.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.spec.Spec;

/** Finds the worst of a band: at its edges, at the sweep's points within it, and between those wherever a limit is near. */
final class BandScan {
    private static final int HALVINGS = 2;

    /** Where a figure heads past its limit and then jumps back, as a sidelobe does when it merges with the beam. */
    private static final int MOST_HALVINGS = 6;

    /** Between two points of a sweep, a figure strays less than this from the worse of them. In decibels of gain. */
    private static final double NEAR_DB = 0.2;

    private BandScan() {}

    /** In order of frequency. */
    static List<BandPoint> of(Spec spec, List<BandPoint> swept, DoubleFunction<BandPoint> solve) {
        List<BandPoint> points = with(swept, spec.judgedFrequenciesHz(), solve);
        for (int i = 0; i < MOST_HALVINGS; i++) {
            points = with(points, doubtful(spec, points, i < HALVINGS ? NEAR_DB : 0), solve);
        }
        return points;
    }

    private static List<Double> doubtful(Spec spec, List<BandPoint> points, double nearDb) {
        List<Requirement> met = Requirement.of(spec).stream()
                .filter(requirement -> requirement.marginDb(points) >= 0)
                .toList();
        Predicate<BandPoint> near = point -> met.stream()
                .anyMatch(requirement -> requirement.marginDb(point, points) < nearDb * requirement.figure().scaleDb);
        return IntStream.range(1, points.size())
                .filter(i -> near.test(points.get(i - 1))
                        || near.test(points.get(i))
                        || met.stream()
                                .anyMatch(each -> headsPast(each, points, i - 1, 1) || headsPast(each, points, i, -1)))
                .mapToObj(i -> Math.rint(
                        (points.get(i - 1).frequencyHz() + points.get(i).frequencyHz()) / 2))
                .toList();
    }

    /** Whether the slope into a point, carried on to the next one that way, would break the requirement. */
    private static boolean headsPast(Requirement requirement, List<BandPoint> points, int at, int way) {
        if (at - way < 0 || at - way >= points.size()) {
            return false;
        }
        BandPoint before = points.get(at - way);
        BandPoint here = points.get(at);
        double marginDb = requirement.marginDb(here, points);
        double slope = (marginDb - requirement.marginDb(before, points)) / (here.frequencyHz() - before.frequencyHz());
        return Double.isFinite(slope)
                && marginDb + slope * (points.get(at + way).frequencyHz() - here.frequencyHz()) < 0;
    }

    private static List<BandPoint> with(List<BandPoint> known, List<Double> wantedHz, DoubleFunction<BandPoint> solve) {
        Stream<BandPoint> more = wantedHz.stream()
                .filter(hz -> known.stream().noneMatch(point -> point.frequencyHz() == hz))
                .map(solve::apply);
        return Stream.concat(known.stream(), more)
                .sorted(Comparator.comparingDouble(BandPoint::frequencyHz))
                .toList();
    }
}
