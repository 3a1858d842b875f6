package org.anserlin.internal.feed;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anserlin.internal.feed.printed.Microstrip;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/** Finds the chains of a printed panel whose way from the input is whole wavelengths off their true delay. */
public final class DroppedTurns {

    private static final String OPENING = "The printed feed found no room for the true delay to ";

    private DroppedTurns() {}

    /** Whether a stored warning is this one, which a new board outdates. */
    public static boolean isWarning(String warning) {
        return warning.startsWith(OPENING);
    }

    /** Such a panel is in phase at its own frequency, but has a narrower band. */
    public static Optional<String> warning(Spec spec, List<FedElement> fedElements, Feed feed) {
        Artwork artwork = feed.artwork();
        if (artwork == null || !spec.array().isPanel()) {
            return Optional.empty();
        }
        double[] excessDeg = FedElement.chains(fedElements).stream()
                .map(chain -> chain.get(0))
                .mapToDouble(head -> delayDeg(spec, feed, artwork, head.id()) - head.trueLagDeg(spec))
                .toArray();
        NavigableMap<Long, Long> chainsByTurns = Arrays.stream(excessDeg)
                .mapToObj(deg -> Math.round((deg - excessDeg[0]) / 360))
                .collect(Collectors.groupingBy(turns -> turns, TreeMap::new, Collectors.counting()));
        long spread = chainsByTurns.lastKey() - chainsByTurns.firstKey();
        if (spread == 0) {
            return Optional.empty();
        }
        long off = excessDeg.length - Collections.max(chainsByTurns.values());
        return Optional.of(
                OPENING + off + " of the " + excessDeg.length
                        + " chains, and is off by whole wavelengths there. The phases are right at the design frequency, but drift apart by "
                        + Decimals.fixed(3.6 * spread, 1)
                        + "° more for each 1 % from it. The predicted band allows for that. For true delays, set interconnect.kind = \"cable\".");
    }

    /** From the first divider's input. */
    private static double delayDeg(Spec spec, Feed feed, Artwork artwork, String headId) {
        Microstrip microstrip = artwork.line(spec);
        double sumDeg = 0;
        for (Link line : feed.linesInto(headId)) {
            Artwork.PlacedDivider placed = artwork.divider(line.from());
            Complex through = placed.divider()
                    .scattering(microstrip, spec.impedanceOhm(), spec.frequencyHz())
                    .get(placed.halfOf(line) > 0 ? 1 : 2);
            sumDeg += line.electricalDeg() - Waves.phaseDeg(through);
        }
        return sumDeg;
    }
}
