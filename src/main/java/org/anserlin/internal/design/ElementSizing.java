package org.anserlin.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.element.BuildLimits;
import org.anserlin.internal.element.Fidelity;
import org.anserlin.internal.element.FoldedStock;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Sizer;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.element.Stock;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.feed.planning.Feet;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.FixedDimensions;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** Sizes the elements of one design, each distinct request once. */
final class ElementSizing {
    /** Between neighbours' rims, in wavelengths. */
    private static final double LEAST_GAP = 0.02;

    /** In wavelengths. With nothing about it fixed, the strongest element has about 0.3. */
    private static final double LARGEST_FREE_RADIUS = 0.339;

    /** Targets within this ratio of each other share a search, whose result the finish then moves to each. */
    private static final double SEARCH_STEP = Math.log(1.08);

    /** Searches use this pin and spacing whatever the cable, so that another cable needs only a new finish. */
    private static final double SEARCH_PROBE_WIDTH_MM = 1;

    private static final double SEARCH_PROBE_SPACING_MM = 3;

    private final Spec spec;
    private final ResultCache cache;
    private final Fidelity fidelity;

    /** A standoff's has no height yet. */
    private final Stock stock;

    private final Map<SizingRequest, Shape> starts = new ConcurrentHashMap<>();
    private final Map<Finish, Sizer.Sized> finished = new ConcurrentHashMap<>();

    private record Search(SizingRequest search) {}

    private record Finish(SizingRequest finish, SizingRequest search, Fidelity fidelity) {}

    ElementSizing(Spec spec, ResultCache cache) {
        this(spec, cache, Fidelity.FULL);
    }

    ElementSizing(Spec spec, ResultCache cache, Fidelity fidelity) {
        this.fidelity = fidelity;
        this.spec = spec;
        this.cache = cache;
        stock = spec.element().standoff() == null
                ? folded(2 * spec.interconnect().cable().pinDiameterMm())
                : Feet.stock(spec);
    }

    private Stock folded(double probeWidthMm) {
        ElementSpec element = spec.element();
        return new FoldedStock(
                element.tipHeightMm(), probeWidthMm, element.thicknessMm(), element.posts(), element.postDiameterMm());
    }

    /** For a target |S21|, a fixed Λ, or both. */
    SizingRequest request(@Nullable Double targetS21Db, @Nullable Double ratio) {
        SizingRequest request = request(targetS21Db, ratio, stock, FeedPlanner.leastProbeSpacingMm(spec));
        return StockHeights.shared(List.of(request)).get(0);
    }

    List<Sizer.Sized> size(List<SizingRequest> requests, Progress progress) {
        return size(requests, requests, progress);
    }

    /** Each request is finished from a search for the one beside it in {@code near}. */
    List<Sizer.Sized> size(List<SizingRequest> requests, List<SizingRequest> near, Progress progress) {
        List<Finish> wanted = IntStream.range(0, requests.size())
                .mapToObj(i -> new Finish(
                        requests.get(i), search(near.get(i), requests.get(i).stock()), fidelity))
                .toList();
        if (fidelity == Fidelity.PREVIEW) {
            // Elements that their neighbours do not cramp then come from the cache, whatever the spacing.
            List<Sizer.Sized> free = finish(
                    wanted.stream()
                            .map(one -> new Finish(
                                    one.finish.withRoom(spec.wavelengthMm()),
                                    one.search.withRoom(spec.wavelengthMm()),
                                    fidelity))
                            .toList(),
                    progress);
            double roomMm = SizingReview.CRAMPED * requests.get(0).limits().largestRadiusMm();
            if (free.stream().allMatch(one -> one.shape().outerRadiusMm() <= roomMm)) {
                return free;
            }
        }
        return finish(wanted, progress);
    }

    private List<Sizer.Sized> finish(List<Finish> wanted, Progress progress) {
        List<Finish> missing = wanted.stream()
                .distinct()
                .filter(finish -> !finished.containsKey(finish))
                .toList();

        ResultCache searches = cache.atFirstMiss(() -> progress.report(new ProgressEvent.Sizing(missing.size())));
        ResultCache finishes = cache.atFirstMiss(() -> progress.report(new ProgressEvent.Fitting(missing.size())));
        missing.stream()
                .map(Finish::search)
                .distinct()
                .filter(search -> !starts.containsKey(search))
                .toList()
                .parallelStream()
                .forEach(search -> starts.put(
                        search, searches.get(new Search(search), Shape.class, () -> Sizer.search(search, progress))));
        missing.parallelStream().forEach(finish -> {
            Shape start = Objects.requireNonNull(starts.get(finish.search));
            finished.put(
                    finish,
                    finishes.get(
                            finish,
                            Sizer.Sized.class,
                            () -> Sizer.finish(finish.finish, start, fidelity.density(), progress)));
        });
        return wanted.stream()
                .map(finish -> Objects.requireNonNull(finished.get(finish)))
                .toList();
    }

    private SizingRequest search(SizingRequest request, Stock real) {
        Double target = request.targetS21Db();

        Double near = Optional.ofNullable(target)
                .map(db -> -Decimals.round(Math.exp(SEARCH_STEP * Math.rint(Math.log(-db) / SEARCH_STEP)), 4))
                .orElse(null);
        return request(
                near,
                request.ratio(),
                real instanceof FoldedStock ? folded(SEARCH_PROBE_WIDTH_MM) : real,
                SEARCH_PROBE_SPACING_MM);
    }

    private SizingRequest request(
            @Nullable Double targetS21Db, @Nullable Double ratio, Stock parts, double probeSpacingMm) {
        ElementSpec element = spec.element();
        // Wider spacings, or none, are all the same to an element. Layouts that are being compared then share its
        // sizing.
        boolean free = spec.statesNeeds()
                && ratio == null
                && element.s21Db().isEmpty()
                && spec.array().efficiency() == null
                && element.fixed().equals(FixedDimensions.NONE);
        double largestMm = (free ? LARGEST_FREE_RADIUS : 1) * spec.wavelengthMm();
        double roomMm = spec.array().elements() == 1
                ? largestMm
                : Math.min(largestMm, (spec.array().leastSpacingMm() - LEAST_GAP * spec.wavelengthMm()) / 2);
        return new SizingRequest(
                spec.frequencyHz(),
                Math.max(SizingRequest.USUAL_HALF_WIDTH, Math.ceil(100 * spec.bandReach() - 1e-6) / 100),
                Materials.of(spec),
                parts,
                new BuildLimits(
                        element.metal().bendKFactor(),
                        spec.shop().narrowestSlotMm(),
                        spec.shop().shortestFlangeMm(),
                        probeSpacingMm,
                        roomMm),
                element.fixed(),
                targetS21Db,
                ratio);
    }
}
