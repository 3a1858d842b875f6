package org.anserlin.internal.feed;

import java.util.List;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.feed.printed.Microstrip;
import org.anserlin.internal.feed.printed.Passage;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;

/** Phases an array, and lays out the feed that does it. */
public final class Feeds {
    /** The id of the array's input. */
    public static final String INPUT = "J1";

    /** The id of the divider that the input feeds. */
    public static final String DIVIDER = "D1";

    private static final int MOST_CORPORATE_CABLES = 8;
    private static final int MOST_CORPORATE_PRINTED = 16;

    private Feeds() {}

    /**
     * Gives each line the fewest whole turns with which it reaches, with a little slack for later trims.
     *
     * @throws InputException when a line or fitting has no room
     */
    public static Feed plan(Spec spec, List<Station> stations) {
        return plan(spec, stations, List.of());
    }

    /** Gives each line the delay nearest to its previous one that phases these stations and still reaches. */
    public static Feed replan(Spec spec, List<Station> stations, Feed previous) {
        return plan(spec, stations, previous.cables());
    }

    private static Feed plan(Spec spec, List<Station> stations, List<Link> previous) {
        boolean printed = spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED;
        int most = printed ? MOST_CORPORATE_PRINTED : MOST_CORPORATE_CABLES;
        if (spec.array().feed() == ArraySpec.FeedKind.CORPORATE && stations.size() > most) {
            throw new InputException(Problem.ofKey(
                    "array.feed",
                    "a corporate feed serves at most " + MOST_CORPORATE_CABLES + " elements with cables, or "
                            + MOST_CORPORATE_PRINTED + " when printed; this array has " + stations.size() + ".",
                    "Set array.feed = \"center\", or lower array.elements to " + most + "."));
        }
        return printed
                ? new PrintedFeed(spec, stations, previous).plan()
                : new CableFeed(spec, stations, previous).plan();
    }

    /**
     * By what share a batch of cable or laminate lengthens every line's delay.
     *
     * @param batch from −1, the fastest that may be delivered, through 0 to 1, the slowest
     */
    public static double slowing(Spec spec, Feed feed, double batch) {
        Artwork artwork = feed.artwork();
        if (artwork == null) {
            return batch * spec.budget().velocityFactorFraction();
        }
        Microstrip line = artwork.line(spec);
        Laminate laminate = line.laminate();
        double extreme = batch < 0 ? laminate.leastPermittivity() : laminate.greatestPermittivity();
        double permittivity = laminate.permittivity() + Math.abs(batch) * (extreme - laminate.permittivity());
        return line.onPermittivity(permittivity).delayDegPerMm(spec.frequencyHz())
                        / line.delayDegPerMm(spec.frequencyHz())
                - 1;
    }

    /** How much of the delay along {@link Feed#linesInto} changes with the batch: the lines, and any printed rings between. */
    public static double batchDelayDeg(List<Link> linesInto) {
        return linesInto.stream()
                        .mapToDouble(link -> link.electricalDeg() - link.fixedDeg())
                        .sum()
                + 90 * Math.max(0, linesInto.size() - 1);
    }

    public static boolean isElement(String id) {
        return id.startsWith("E");
    }

    public static boolean isDivider(String id) {
        return id.startsWith("D");
    }

    /** A line takes the number of the element that it feeds: W2 ends at E2. */
    static String lineTo(String elementId) {
        return "W" + elementId.substring(1);
    }

    /** The closest that an element's probes may stand for its two lines to pass each other. */
    public static double leastProbeSpacingMm(Spec spec) {
        if (spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED) {
            // Room for both openings with ground between them, and a laminate's thickness from a line to the other pad.
            Laminate laminate = spec.interconnect().laminate();
            double padMm = Passage.padFor(spec.interconnect().cable().pinDiameterMm());
            double lineMm = Microstrip.of(laminate, spec.impedanceOhm(), spec.frequencyHz())
                    .widthMm();
            return Math.max(padMm + 2 * Passage.GAP_MM + 0.6, (padMm + lineMm) / 2 + laminate.thicknessMm() + 0.3);
        }
        return spec.interconnect().cable().outerDiameterMm() + Obstacles.CLEARANCE_MM + 0.2;
    }
}
