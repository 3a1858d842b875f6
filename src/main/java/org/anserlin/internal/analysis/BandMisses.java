package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.anserlin.internal.spec.BandSpec;
import org.anserlin.internal.spec.Spec;

/** Says in which parts of its band an array misses each requirement, and where it meets them all. */
final class BandMisses {
    static final String OPENING = "The band is not covered";

    private BandMisses() {}

    static Optional<String> warning(Spec spec, List<BandPoint> points) {
        if (points.size() < 2) {
            return Optional.empty();
        }
        List<Requirement> missed = Requirement.of(spec).stream()
                .filter(requirement -> requirement.marginDb(points) < 0)
                .toList();
        List<String> held = spans(
                points,
                missed.stream()
                        .<ToDoubleFunction<BandPoint>>map(requirement -> point -> requirement.marginDb(point, points))
                        .toList(),
                true);
        if (missed.isEmpty() || held.isEmpty()) {
            return Optional.empty();
        }
        String misses = missed.stream()
                .map(requirement -> requirement.figure().title + ": " + requirement.limitText() + " is missed "
                        + String.join(
                                " and ", spans(points, List.of(point -> -requirement.marginDb(point, points)), false))
                        + edges(requirement, points) + ".")
                .collect(Collectors.joining(" "));
        return Optional.of(OPENING + ". " + misses + " All of these hold " + String.join(" and ", held) + ".");
    }

    private static String edges(Requirement requirement, List<BandPoint> points) {
        boolean lower = requirement.marginDb(points.get(0), points) < 0;
        boolean upper = requirement.marginDb(points.get(points.size() - 1), points) < 0;
        return lower && upper ? ", at both edges" : lower ? ", at the lower edge" : upper ? ", at the upper edge" : "";
    }

    /** Where all the margins are positive, with the ends interpolated and then rounded to whole megahertz, inward or outward. */
    private static List<String> spans(
            List<BandPoint> points, List<ToDoubleFunction<BandPoint>> margins, boolean inward) {
        Predicate<BandPoint> holds = point -> margins.stream().allMatch(margin -> margin.applyAsDouble(point) > 0);
        List<String> spans = new ArrayList<>();
        double fromMhz = points.get(0).frequencyHz() / 1e6;
        for (int i = 0; i < points.size(); i++) {
            boolean inside = holds.test(points.get(i));
            boolean last = i + 1 == points.size();
            if (inside && last) {
                spans.add(span(fromMhz, points.get(i).frequencyHz() / 1e6));
            } else if (!last && inside != holds.test(points.get(i + 1))) {
                BandPoint good = points.get(inside ? i : i + 1);
                BandPoint bad = points.get(inside ? i + 1 : i);
                double share = margins.stream()
                        .mapToDouble(margin -> shareHeld(good, bad, margin))
                        .min()
                        .orElseThrow();
                double crossingMhz = (good.frequencyHz() + share * (bad.frequencyHz() - good.frequencyHz())) / 1e6;
                double roundedMhz = inside == inward ? Math.floor(crossingMhz) : Math.ceil(crossingMhz);
                if (!inside) {
                    fromMhz = roundedMhz;
                } else if (roundedMhz > fromMhz) {
                    spans.add(span(fromMhz, roundedMhz));
                }
            }
        }
        return spans;
    }

    /** Of the way from one point to the other. A sidelobe that appears between them has no level at one, and so no slope. */
    private static double shareHeld(BandPoint good, BandPoint bad, ToDoubleFunction<BandPoint> margin) {
        double there = margin.applyAsDouble(bad);
        double share = margin.applyAsDouble(good) / (margin.applyAsDouble(good) - there);
        return there > 0 ? 1 : Double.isNaN(share) ? 0 : share;
    }

    private static String span(double fromMhz, double toMhz) {
        return "from " + new BandSpec(1e6 * fromMhz, 1e6 * toMhz).title();
    }
}
