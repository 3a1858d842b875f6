package org.anserlin.internal.feed;

import java.util.List;
import org.anserlin.internal.spec.Spec;

/** Phases an array, and lays out the feed that does it. */
public final class Feeds {
    /** The id of the array's input. */
    public static final String INPUT = "J1";

    /** The id of a centre-fed array's divider. */
    public static final String DIVIDER = "D1";

    private Feeds() {}

    /**
     * Gives each cable the fewest whole turns with which it reaches, with a little slack for later trims.
     *
     * @throws InputException when a cable or fitting has no room
     */
    public static Feed plan(Spec spec, List<Station> stations) {
        return new CableFeed(spec, stations, List.of()).plan();
    }

    /** Gives each cable the delay nearest to its previous one that phases these stations and still reaches. */
    public static Feed replan(Spec spec, List<Station> stations, Feed previous) {
        return new CableFeed(spec, stations, previous.cables()).plan();
    }

    /** The closest that an element's probes may stand for its two cables to pass each other. */
    public static double leastProbeSpacingMm(Spec spec) {
        return spec.interconnect().cable().outerDiameterMm() + Obstacles.CLEARANCE_MM + 0.2;
    }
}
