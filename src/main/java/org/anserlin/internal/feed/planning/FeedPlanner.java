package org.anserlin.internal.feed.planning;

import java.util.List;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.planning.board.PrintedFeed;
import org.anserlin.internal.feed.planning.cable.CableFeed;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.PanelFit;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/** Phases an array, and lays out the feed that does it. */
public final class FeedPlanner {

    /** The least from an element's fringe to a board's edge, and from its metal. */
    private static final double BORDER_MM = 14;

    private static final double MARGIN_WAVELENGTHS = 0.15;

    private FeedPlanner() {}

    /**
     * Gives each line the fewest whole turns with which it reaches, with a little slack for later trims.
     *
     * @throws InputException when a line or fitting has no room
     */
    public static Feed plan(Spec spec, List<FedElement> fedElements) {
        return plan(spec, fedElements, Progress.SILENT);
    }

    /** The same, where it may be cancelled: a printed panel's tree takes seconds to find. */
    public static Feed plan(Spec spec, List<FedElement> fedElements, Progress progress) {
        requireBoard(spec, fedElements.get(0).shape());
        try {
            return plan(spec, fedElements, null, progress);
        } catch (InputException refusal) {
            throw spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED
                            && spec.array().grid() == null
                    ? refusal
                    : withFixes(refusal, spec, fedElements, progress);
        }
    }

    /** As {@link #plan}, but a refusal comes at once, with no search for what would fit. */
    public static Feed planOrRefuse(Spec spec, List<FedElement> fedElements, Progress progress) {
        return plan(spec, fedElements, null, progress);
    }

    /**
     * Enough of a plan to tell the lines' loss from element to element. A printed panel's tree is left out: it takes long to
     * find, and what it loses is taken as the same for every chain.
     */
    public static Feed estimate(Spec spec, List<FedElement> fedElements, Progress progress) {
        if (spec.interconnect().kind() != InterconnectSpec.Kind.PRINTED
                || !spec.array().isPanel()) {
            return plan(spec, fedElements, progress);
        }
        try {
            return new PrintedFeed(spec, fedElements, null).chainsAlone();
        } catch (InputException refusal) {
            throw withFixes(refusal, spec, fedElements, progress);
        }
    }

    private static InputException withFixes(
            InputException refusal, Spec spec, List<FedElement> fedElements, Progress progress) {
        return new FeedFixes(spec, fedElements, (changed, moved) -> plan(changed, moved, null, progress))
                .addedTo(refusal);
    }

    /** Gives each line the delay nearest to its previous one that phases these elements and still reaches. A printed feed keeps its loads. */
    public static Feed replan(Spec spec, List<FedElement> fedElements, Feed previous) {
        return plan(spec, fedElements, previous, Progress.SILENT);
    }

    private static Feed plan(Spec spec, List<FedElement> fedElements, @Nullable Feed previous, Progress progress) {
        progress.stopIfCancelled();
        if (previous == null) {
            requireBoard(spec, fedElements.get(0).shape());
        }
        boolean printed = spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED;

        return printed
                ? new PrintedFeed(spec, fedElements, previous).plan(progress)
                : new CableFeed(spec, fedElements, previous == null ? List.of() : previous.links()).plan();
    }

    /** Refuses a panel of elements like this one if its ground is a board, and the least such board cannot be had. */
    public static void requireBoard(Spec spec, Shape shape) {
        new PanelFit(
                        spec,
                        shape.outerRadiusMm()
                                + Math.max(2 * shape.heightMm() + BORDER_MM, MARGIN_WAVELENGTHS * spec.wavelengthMm()))
                .requireBoard();
    }

    /** The closest that an element's probes may stand for its two lines to pass each other. */
    public static double leastProbeSpacingMm(Spec spec) {
        return spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED
                ? PrintedFeed.leastProbeSpacingMm(spec)
                : CableFeed.leastProbeSpacingMm(spec);
    }
}
