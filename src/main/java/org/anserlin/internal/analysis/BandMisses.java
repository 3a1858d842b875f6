package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
                point -> missed.stream()
                        .mapToDouble(requirement -> requirement.marginDb(point, points))
                        .min()
                        .orElse(0),
                true);
        if (missed.isEmpty() || held.isEmpty()) {
            return Optional.empty();
        }
        String misses = missed.stream()
                .map(requirement -> requirement.figure().title + ": " + requirement.limitText() + " is missed "
                        + String.join(" and ", spans(points, point -> -requirement.marginDb(point, points), false))
                        + edges(requirement, points) + ".")
                .collect(Collectors.joining(" "));
        return Optional.of(OPENING + ". " + misses + " All of these hold " + String.join(" and ", held) + ".");
    }

    private static String edges(Requirement requirement, List<BandPoint> points) {
        boolean lower = requirement.marginDb(points.get(0), points) < 0;
        boolean upper = requirement.marginDb(points.get(points.size() - 1), points) < 0;
        return lower && upper ? ", at both edges" : lower ? ", at the lower edge" : upper ? ", at the upper edge" : "";
    }

    /** Where a margin is positive, with the ends interpolated and then rounded to whole megahertz, inward or outward. */
    private static List<String> spans(List<BandPoint> points, ToDoubleFunction<BandPoint> margin, boolean inward) {
        List<String> spans = new ArrayList<>();
        double fromMhz = points.get(0).frequencyHz() / 1e6;
        for (int i = 0; i < points.size(); i++) {
            boolean inside = margin.applyAsDouble(points.get(i)) > 0;
            boolean last = i + 1 == points.size();
            if (inside && last) {
                spans.add(span(fromMhz, points.get(i).frequencyHz() / 1e6));
            } else if (!last && inside != (margin.applyAsDouble(points.get(i + 1)) > 0)) {
                double crossingMhz = crossingHz(points.get(i), points.get(i + 1), margin) / 1e6;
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

    private static double crossingHz(BandPoint before, BandPoint after, ToDoubleFunction<BandPoint> margin) {
        double share = margin.applyAsDouble(before) / (margin.applyAsDouble(before) - margin.applyAsDouble(after));
        // A sidelobe that appears between the two has no level on one side.
        return before.frequencyHz() + (Double.isNaN(share) ? 1 : share) * (after.frequencyHz() - before.frequencyHz());
    }

    private static String span(double fromMhz, double toMhz) {
        return "from " + new BandSpec(1e6 * fromMhz, 1e6 * toMhz).title();
    }
}
