package org.anserlin.internal.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Refiner;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/** Refines the ways to build an array, from the fewest kinds of element up, until one meets every requirement. */
final class KindChoice {
    /** With no efficiency asked for, refinement may leave this much more of the input to the loads than planned. */
    private static final double LOAD_ALLOWANCE = 0.02;

    private final Spec spec;
    private final Fidelity fidelity;
    private final Progress progress;

    /** An array as sized, and what refinement made of it; null when the design is not refined. {@code spec} has the plane that it was refined on. */
    record Chosen(Spec spec, SizedArray sized, Refiner.@Nullable Result refined) {
        List<Element> elements() {
            Refiner.Result result = refined;
            return result == null
                    ? sized.elements()
                    : IntStream.range(0, sized.elements().size())
                            .mapToObj(i -> sized.elements()
                                    .get(i)
                                    .refined(result.elements().get(i)))
                            .toList();
        }

        Feed feed() {
            return refined == null ? sized.feed() : refined.feed();
        }

        Analysis.@Nullable Unrefined unrefined() {
            return refined == null ? null : refined.before();
        }

        Optional<String> warning() {
            return refined == null ? sized.warning() : sized.warningOnceRefined(elements());
        }

        private int unmet() {
            return refined == null ? 0 : refined.unmet();
        }
    }

    KindChoice(Spec spec, Progress progress) {
        this(spec, Fidelity.FULL, progress);
    }

    KindChoice(Spec spec, Fidelity fidelity, Progress progress) {
        this.fidelity = fidelity;
        this.spec = spec;
        this.progress = progress;
    }

    /**
     * If none meets everything, the first that misses least. A preview takes the first that can be built.
     *
     * @throws InputException the last candidate's, if none can be built
     */
    Chosen among(List<Supplier<SizedArray>> candidates) {
        Chosen best = null;
        InputException refusal = null;
        for (Supplier<SizedArray> candidate : candidates) {
            try {
                Chosen tried = refined(candidate.get());
                if (tried.unmet() == 0 || fidelity == Fidelity.PREVIEW) {
                    return tried;
                }
                best = best == null || tried.unmet() < best.unmet() ? tried : best;
            } catch (InputException unbuildable) {
                refusal = unbuildable;
            }
        }
        if (best == null) {
            throw Objects.requireNonNull(refusal);
        }
        return best;
    }

    private Chosen refined(SizedArray sized) {
        if (!spec.willBeRefined()) {
            return new Chosen(spec, sized, null);
        }
        double mostInLoads = 1
                - spec.shareToChains() * sized.efficiency()
                + (spec.array().efficiency() == null ? LOAD_ALLOWANCE : 0);
        Spec grounded = GroundChoice.beforeRefinement(spec, sized.elements(), sized.feed(), fidelity, progress);
        return new Chosen(
                grounded,
                sized,
                new Refiner(
                                grounded,
                                Element.members(sized.elements()),
                                sized.requests(),
                                sized.sharing(),
                                sized.feed(),
                                fidelity,
                                progress)
                        .refine(mostInLoads));
    }
}
