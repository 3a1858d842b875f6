package org.anserlin.internal.spec;

import java.util.Collections;
import java.util.List;

/** The most of the input's power that one load is likely to take within the usable band, before anything is solved. */
final class LoadEstimate {
    /** What a chain's last element passes on, over what it radiates: 0.8 for the strongest, and more at the band's edges. */
    private static final double PASSED_OVER_RADIATED = 1.3;

    /** A long chain of like elements leaves about this much, however long it is. */
    private static final double LEAST_LEFT = 0.15;

    /** What a chain leaves at the band's edges, beyond what a stated efficiency leaves. */
    private static final double AT_THE_EDGES = 0.1;

    private LoadEstimate() {}

    /** {@code pinned} says that the user fixes how much the elements radiate, which may be next to nothing; {@code bought}, that dividers are. */
    static double share(ArraySpec array, TaperSpec taper, boolean pinned, boolean bought) {
        List<Integer> chains = array.chainLengths();
        int outputs = DividerLevels.outputsFor(chains.size());
        if (bought && array.grid() != null && outputs > chains.size()) {
            // A load on a divider's spare output takes as much as a whole chain.
            return 1.0 / outputs;
        }
        boolean tapered = taper.kind() != TaperSpec.Kind.UNIFORM;
        if (pinned || taper.kind() == TaperSpec.Kind.CUSTOM || (tapered && chains.size() > 2)) {
            return 1.0 / chains.size();
        }
        int longest = Collections.max(chains);
        double left = Math.max(LEAST_LEFT, PASSED_OVER_RADIATED / (longest + PASSED_OVER_RADIATED));
        Double efficiency = array.efficiency();
        if (efficiency != null) {
            left = Math.max(left, Math.min(1, 1 - efficiency + AT_THE_EDGES));
        }
        // A shorter chain gets the same power and radiates less of it. Under a taper it also lacks the strongest
        // element.
        double lighter = Math.pow((double) Collections.min(chains) / longest, tapered ? 2 : 1);
        return (1 - (1 - left) * lighter) / chains.size();
    }
}
