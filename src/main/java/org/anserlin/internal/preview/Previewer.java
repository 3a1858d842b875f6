package org.anserlin.internal.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Supplier;
import org.anserlin.internal.cache.MemoryCache;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.choice.Chooser;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.PreviewDesigner;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.spec.Request;

/**
 * Solves one request after another for a long-lived server, and keeps a bounded number of results warm. Safe for any
 * number of threads. Its methods throw an {@link InputException} with the places filled in, or a {@link
 * CancellationException}.
 */
public final class Previewer {
    /** Each is one shape and its figures, under a kilobyte. */
    private static final int MOST_SIZED_ELEMENTS = 256;

    /** Whole results are weighed by their elements, and as so many more for what every view holds. */
    private static final int MOST_WEIGHT = 160;

    private static final int WEIGHT_OF_A_VIEW = 12;

    private final ResultCache cache;
    private final MemoryCache sized = new MemoryCache(MOST_SIZED_ELEMENTS, result -> 1);
    private final MemoryCache recent = new MemoryCache(
            MOST_WEIGHT,
            result -> WEIGHT_OF_A_VIEW + ((Outcome) result).design().elements().size());

    /** The cache serves full results, as it does the command line's. */
    public Previewer(ResultCache cache) {
        this.cache = cache;
    }

    /** The view of a {@link Fidelity#PREVIEW}. A request that is refused here may yet be built. */
    public ObjectNode preview(Request request, Progress progress) {
        return located(request, () -> {
            ArrayDesign design = PreviewDesigner.design(
                    new Chooser(progress, cache).likeliest(request).spec(), sized, progress);
            return Views.of(design, Views.charts(design), true, progress);
        });
    }

    /** The design that {@code anserlin build} writes for this request. */
    public Outcome full(Request request, Progress progress) {
        return recent.get(
                request.spec(),
                Outcome.class,
                () -> located(request, () -> {
                    ArrayDesign solved = new Chooser(progress, cache).design(request);
                    progress.stopIfCancelled();
                    ArrayDesign design = Buildability.checked(solved);
                    return new Outcome(design, Views.of(design, Views.charts(design), false, progress));
                }));
    }

    /** What {@link #full} would return at once. */
    public Optional<Outcome> known(Request request) {
        return recent.find(request.spec(), Outcome.class);
    }

    private static <T> T located(Request request, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw request.located(refusal);
        }
    }
}
