package org.anserlin.internal.feed.planning;

import java.util.List;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.planning.board.PrintedFeed;
import org.anserlin.internal.feed.planning.cable.CableFeed;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/** Phases an array, and lays out the feed that does it. */
public final class FeedPlanner {

    private FeedPlanner() {}

    /**
     * Gives each line the fewest whole turns with which it reaches, with a little slack for later trims.
     *
     * @throws InputException when a line or fitting has no room
     */
    public static Feed plan(Spec spec, List<FedElement> fedElements) {
        try {
            return plan(spec, fedElements, null);
        } catch (InputException refusal) {
            throw spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED
                            && spec.array().grid() == null
                    ? refusal
                    : new FeedFixes(spec, fedElements, (changed, moved) -> plan(changed, moved, null)).addedTo(refusal);
        }
    }

    /** As {@link #plan}, but a refusal comes at once, with no search for what would fit. */
    public static Feed planOrRefuse(Spec spec, List<FedElement> fedElements) {
        return plan(spec, fedElements, null);
    }

    /** Gives each line the delay nearest to its previous one that phases these elements and still reaches. A printed feed keeps its loads. */
    public static Feed replan(Spec spec, List<FedElement> fedElements, Feed previous) {
        return plan(spec, fedElements, previous);
    }

    private static Feed plan(Spec spec, List<FedElement> fedElements, @Nullable Feed previous) {
        boolean printed = spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED;

        return printed
                ? new PrintedFeed(spec, fedElements, previous).plan()
                : new CableFeed(spec, fedElements, previous == null ? List.of() : previous.links()).plan();
    }

    /** The closest that an element's probes may stand for its two lines to pass each other. */
    public static double leastProbeSpacingMm(Spec spec) {
        return spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED
                ? PrintedFeed.leastProbeSpacingMm(spec)
                : CableFeed.leastProbeSpacingMm(spec);
    }
}
