package org.anserlin.internal.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.anserlin.internal.analysis.Requirement;
import org.anserlin.internal.design.Designer;
import org.anserlin.internal.design.Sketcher;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Request;
import org.jspecify.annotations.Nullable;

/** Solves the layouts of one request as they are asked for, and foretells the others from the formula and from those. */
final class Survey {
    /** How much better than foretold a layout may turn out, in decibels of gain: beside itself at another spacing, and else. */
    private static final double NEAR_DOUBT_DB = 0.2;

    private static final double FAR_DOUBT_DB = 0.45;

    /** Sidelobes may fall by the worth of this for each wavelength by which the spacing narrows. */
    private static final double SIDELOBES_PER_SPACING_DB = 10;

    /** Toward a search's limit, a larger array counts as several sketches. */
    private static final int ELEMENTS_OF_A_SKETCH = 16;

    final Request request;
    final Layouts layouts;
    private final Sketcher sketcher;
    private final Designer designer;
    private final Progress progress;
    private final GainFormula formula;
    private final Map<Layout, DoubleSummaryStatistics> byFormula = new HashMap<>();
    private final Map<Layout, Optional<Finding>> findings = new LinkedHashMap<>();
    private final Map<Layout.Family, List<Finding>> byFamily = new HashMap<>();
    private final Set<Layout> solved = new HashSet<>();
    private int sketches;
    private @Nullable InputException refusal;

    /**
     * What is expected of a layout that has not been solved.
     *
     * @param gainDbic at its worst
     * @param marginDb the most that is likely, of the requirements beside the gain
     */
    record Forecast(double gainDbic, double doubtDb, double marginDb) {}

    Survey(Request request, Sketcher sketcher, Designer designer, Progress progress) {
        this.request = request;
        this.sketcher = sketcher;
        this.designer = designer;
        this.progress = progress;
        layouts = new Layouts(request.spec(), sketcher.shape());
        formula = new GainFormula(request.spec(), sketcher.alone(), sketcher.acrossBand());
    }

    /** Of the same materials and band. */
    Survey of(Request other) {
        return new Survey(other, sketcher, designer, progress);
    }

    Map<String, String> keys(Layout layout) {
        return layout.keysBeside(request.spec());
    }

    Forecast forecast(Layout layout) {
        DoubleSummaryStatistics gains = byFormula.computeIfAbsent(layout, formula::gainsDbic);
        double ownMarginDb = Requirement.of(request.spec()).stream()
                .filter(requirement -> requirement.figure() == Requirement.Figure.FALL)
                .mapToDouble(fall -> fall.limit() - (gains.getMax() - gains.getMin()) + 2 * FAR_DOUBT_DB)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        Optional<Finding> nearest = byFamily.getOrDefault(layout.family(), List.of()).stream()
                .min(Comparator.comparingDouble(known -> layout.distanceTo(known.layout())));
        if (nearest.isEmpty()) {
            return new Forecast(gains.getMin(), FAR_DOUBT_DB, ownMarginDb);
        }
        Finding known = nearest.get();
        double doubtDb = known.layout().isLike(layout) ? NEAR_DOUBT_DB : FAR_DOUBT_DB;
        double narrower = Math.max(0, known.layout().spacing() - layout.spacing());
        double marginDb = Math.min(
                known.marginDb(figure -> figure == Requirement.Figure.SIDELOBE)
                        + SIDELOBES_PER_SPACING_DB * narrower
                        + (known.layout().isLike(layout) ? 0 : FAR_DOUBT_DB),
                known.marginDb(figure ->
                        figure == Requirement.Figure.AXIAL_RATIO || figure == Requirement.Figure.RETURN_LOSS));
        return new Forecast(
                gains.getMin()
                        + known.gainDbic()
                        - byFormula
                                .computeIfAbsent(known.layout(), formula::gainsDbic)
                                .getMin(),
                doubtDb,
                Math.min(ownMarginDb, marginDb + doubtDb));
    }

    boolean knows(Layout layout) {
        return findings.containsKey(layout);
    }

    /** The best that is known of each layout that can be built, in the order of their solution. */
    List<Finding> findings() {
        return findings.values().stream().flatMap(Optional::stream).toList();
    }

    int sketches() {
        return sketches;
    }

    int fullSolutions() {
        return solved.size();
    }

    /** Empty if it cannot be built. */
    Optional<Finding> sketch(Layout layout) {
        if (!knows(layout)) {
            if (noted(
                            layout,
                            () -> Finding.of(
                                    layout,
                                    sketcher.of(request.with(keys(layout)).spec())))
                    .isEmpty()) {
                ruleOutNarrower(layout);
            }
        }
        return Objects.requireNonNull(findings.get(layout));
    }

    /** A feed that has no room has none at a narrower spacing. Since a vain search for room is slow, the widest is tried next. */
    private void ruleOutNarrower(Layout refused) {
        List<Layout> like = layouts.all.stream().filter(refused::isLike).toList();
        like.stream()
                .filter(other ->
                        other.spacing() <= refused.spacing() && other.columnSpacing() <= refused.columnSpacing())
                .forEach(other -> findings.putIfAbsent(other, Optional.empty()));
        like.stream().max(Comparator.comparingDouble(Layout::spacing)).ifPresent(this::sketch);
    }

    /** Routing a tree of printed lines takes as long as many sketches. */
    boolean isCostly(Layout layout) {
        return !knows(layout)
                && layout.grid() != null
                && request.spec().interconnect().kind() == InterconnectSpec.Kind.PRINTED;
    }

    /** In full, with its parts drawn and checked. Empty if it cannot be built. */
    Optional<Finding> solve(Layout layout) {
        if (!solved.add(layout)) {
            return sketch(layout);
        }
        progress.report(new ProgressEvent.Trying(layout.title()));
        return noted(
                layout,
                () -> Finding.of(
                        layout,
                        Buildability.checked(
                                designer.design(request.with(keys(layout)).spec()))));
    }

    /** Why the first layout that was solved in full could not be built. */
    InputException refusal() {
        return Objects.requireNonNull(refusal);
    }

    private Optional<Finding> noted(Layout layout, Supplier<Finding> solution) {
        progress.stopIfCancelled();
        sketches += Math.max(1, layout.elements() / ELEMENTS_OF_A_SKETCH);
        List<Finding> family = byFamily.computeIfAbsent(layout.family(), unused -> new ArrayList<>());
        family.removeIf(known -> known.layout().equals(layout));
        Optional<Finding> finding = Optional.empty();
        try {
            finding = Optional.of(solution.get());
        } catch (InputException unbuildable) {
            refusal = refusal == null && solved.contains(layout) ? unbuildable : refusal;
        }
        finding.ifPresent(family::add);
        findings.put(layout, finding);
        return finding;
    }
}
