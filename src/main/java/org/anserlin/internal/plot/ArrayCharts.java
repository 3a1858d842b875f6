package org.anserlin.internal.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.analysis.PatternCut;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.analysis.Requirement;
import org.anserlin.internal.analysis.SweepPoint;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.AsBuilt;
import org.anserlin.internal.spec.BandSpec;
import org.anserlin.internal.spec.Polarization;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** The charts of an array's simulated performance. Each list is empty if the array was not solved. */
public final class ArrayCharts {
    private static final double PATTERN_RANGE_DB = 40;
    private static final double PATTERN_STEP_DB = 10;
    private static final double WORST_AXIAL_RATIO_DB = 8;
    static final double BEST_RETURN_LOSS_DB = 50;

    private final ArrayDesign design;
    private final Analysis analysis;

    private ArrayCharts(ArrayDesign design, Analysis analysis) {
        this.design = design;
        this.analysis = analysis;
    }

    /** The cut along the array, with what it was before refinement or measurement, then the cut across it. */
    public static List<Chart> patterns(ArrayDesign design) {
        Analysis analysis = design.analysis();
        return analysis == null
                ? List.of()
                : analysis.cuts().stream()
                        .map(new ArrayCharts(design, analysis)::pattern)
                        .toList();
    }

    /** Against frequency: gain, return loss, axial ratio, sidelobes (if there are any), the beam, and power. */
    public static List<Chart> sweeps(ArrayDesign design) {
        Analysis analysis = design.analysis();
        return analysis == null || analysis.sweep().isEmpty() ? List.of() : new ArrayCharts(design, analysis).sweeps();
    }

    private List<Chart> sweeps() {
        List<Chart> charts = new ArrayList<>();
        charts.add(judged(
                "gain",
                "Gain at the beam's peak",
                Requirement.Figure.GAIN,
                range -> Axis.covering("Realised gain", "dBic", range.getMin(), range.getMax()),
                line(0, "Realised gain", Predicted::gainDbic),
                aimed(BandPoint::gainDbic)));
        charts.add(judged(
                "match",
                "Match at the input",
                Requirement.Figure.RETURN_LOSS,
                range -> Axis.covering("Return loss", "dB", 0, Math.min(BEST_RETURN_LOSS_DB, range.getMax())),
                line(0, "Return loss", Predicted::returnLossDb)));
        charts.add(judged(
                "axial-ratio",
                "Axial ratio at the beam's peak",
                Requirement.Figure.AXIAL_RATIO,
                range -> Axis.covering("Axial ratio", "dB", 0, Math.min(WORST_AXIAL_RATIO_DB, range.getMax())),
                line(0, "Axial ratio", Predicted::axialRatioDb),
                aimed(BandPoint::axialRatioDb)));
        Series lobes = line(0, "Highest sidelobe", Predicted::sidelobeDb);
        if (lobes.points().size() > 1) {
            charts.add(judged(
                    "sidelobes",
                    "Sidelobes",
                    Requirement.Figure.SIDELOBE,
                    range -> Axis.covering(lobes.name(), "dB", range.getMin(), range.getMax()),
                    lobes));
        }
        charts.add(beam());
        charts.add(sweep(
                "power",
                "Where the power goes",
                new Axis("Share of the input", "%", 0, 100, 20),
                line(0, "Radiated", at -> 100 * at.radiatedFraction()),
                line(1, "Loads", at -> 100 * at.loadFraction()),
                line(2, "Feed", at -> 100 * at.cableFraction()),
                line(3, "Metal", at -> 100 * at.metalFraction()),
                line(4, "Reflected", at -> 100 * at.reflectedFraction())));
        return List.copyOf(charts);
    }

    /** Goals are judged in the wanted direction, from which the beam may turn away across a band. */
    private Series aimed(ToDoubleFunction<BandPoint> figure) {
        return Series.numbered(
                1,
                "In the wanted direction",
                analysis.inBand().stream()
                        .map(point -> new Series.Point(point.frequencyHz() / 1e9, figure.applyAsDouble(point)))
                        .toList());
    }

    /** With a line at the figure's stated goal, if it has one. A series that is a single point is left out. */
    private Chart judged(
            String id,
            String title,
            Requirement.Figure figure,
            Function<DoubleSummaryStatistics, Axis> scale,
            Series... all) {
        Series[] series = Stream.of(all).filter(one -> one.points().size() > 1).toArray(Series[]::new);
        List<Requirement> goals = Requirement.of(design.spec()).stream()
                .filter(goal -> goal.figure() == figure && goal.origin() == Analysis.Origin.STATED)
                .toList();
        DoubleSummaryStatistics range =
                goals.stream().mapToDouble(Requirement::limit).summaryStatistics();
        Stream.of(series).forEach(one -> range.combine(range(one)));
        Chart chart = sweep(id, title, scale.apply(range), series);
        Stream<Chart.Limit> levels = goals.stream().map(goal -> new Chart.Limit("goal", false, goal.limit()));
        return new Chart(
                id,
                title,
                chart.x(),
                chart.y(),
                chart.series(),
                Stream.concat(chart.limits().stream(), levels).toList());
    }

    private Chart beam() {
        boolean panel = design.spec().array().isPanel();
        List<Series> series = new ArrayList<>(List.of(
                line(0, panel ? "Beamwidth along y" : "Half-power beamwidth", Predicted::beamwidthDeg),
                line(1, "Pointing toward +y", Predicted::pointingDeg)));
        if (panel) {
            series.add(line(2, "Beamwidth along x", Predicted::beamwidthAcrossDeg));
            series.add(line(3, "Pointing toward +x", Predicted::pointingXDeg));
        }
        DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        series.forEach(one -> angles.combine(range(one)));
        return sweep(
                "beam",
                "The beam",
                Axis.covering("Angle", "°", angles.getMin(), angles.getMax()),
                series.toArray(Series[]::new));
    }

    private Chart pattern(PatternCut cut) {
        boolean along = cut.runsAlongY();
        Polarization hand = design.spec().polarization();
        String other = (hand == Polarization.RHCP ? Polarization.LHCP : Polarization.RHCP).name();
        List<Series> series = new ArrayList<>(List.of(
                Series.numbered(0, "Co-polar (" + hand + ")", points(cut, cut.coDbic())),
                Series.numbered(1, "Cross-polar (" + other + ")", points(cut, cut.crossDbic()))));
        List<Chart.Limit> limits = new ArrayList<>();
        double peak = Collections.max(cut.coDbic());
        double floor = peak - PATTERN_RANGE_DB;
        if (along) {
            earlierCut().ifPresent(series::add);
            Double sidelobeDb = design.spec().taper().sidelobeDb();
            if (sidelobeDb != null) {
                limits.add(new Chart.Limit(Decimals.trimmed(-sidelobeDb, 1) + " dB down", false, peak + sidelobeDb));
                floor = Math.min(floor, peak + sidelobeDb - PATTERN_STEP_DB);
            }
        }
        return new Chart(
                along ? "along" : "across",
                title(along),
                new Axis(along ? "Angle from broadside toward +y" : "Angle from the beam toward +x", "°", -90, 90, 30),
                new Axis(
                        "Realised gain",
                        "dBic",
                        PATTERN_STEP_DB * Math.floor(floor / PATTERN_STEP_DB),
                        PATTERN_STEP_DB * Math.ceil((peak + 0.5) / PATTERN_STEP_DB),
                        PATTERN_STEP_DB),
                List.copyOf(series),
                List.copyOf(limits));
    }

    private String title(boolean along) {
        if (design.spec().array().isPanel()) {
            return "Pattern along " + (along ? "y" : "x") + ", through the beam";
        }
        return along ? "Pattern along the array (yz plane)" : "Pattern across the array, through the beam";
    }

    private Optional<Series> earlierCut() {
        BiFunction<String, PatternCut, Series> grey =
                (name, cut) -> new Series(name, Series.GREY, true, points(cut, cut.coDbic()));
        return Optional.ofNullable(design.asBuilt())
                .map(AsBuilt::intendedCut)
                .map(cut -> grey.apply("Co-polar as intended", cut))
                .or(() -> Optional.ofNullable(analysis.unrefined())
                        .map(before -> grey.apply("Co-polar before refinement", before.cut())));
    }

    private static List<Series.Point> points(PatternCut cut, List<Double> levelsDbic) {
        return IntStream.range(0, levelsDbic.size())
                .mapToObj(i -> new Series.Point(cut.angleDeg(i), levelsDbic.get(i)))
                .toList();
    }

    private Chart sweep(String id, String title, Axis y, Series... series) {
        List<SweepPoint> sweep = analysis.sweep();
        Axis x = Axis.covering(
                "Frequency",
                "GHz",
                sweep.get(0).frequencyHz() / 1e9,
                sweep.get(sweep.size() - 1).frequencyHz() / 1e9);
        BandSpec band = design.spec().band();
        List<Chart.Limit> limits = new ArrayList<>(
                band == null
                        ? List.of(new Chart.Limit("design", true, design.spec().frequencyHz() / 1e9))
                        : List.of(
                                new Chart.Limit("band", true, band.lowHz() / 1e9),
                                new Chart.Limit("band", true, band.highHz() / 1e9)));
        Double sidelobeDb = design.spec().taper().sidelobeDb();
        if (id.equals("sidelobes") && sidelobeDb != null && sidelobeDb >= y.min() && sidelobeDb <= y.max()) {
            limits.add(new Chart.Limit(Decimals.trimmed(sidelobeDb, 1) + " dB", false, sidelobeDb));
        }
        return new Chart(id, title, x, y, List.of(series), List.copyOf(limits));
    }

    /** A figure that a frequency may lack. */
    private interface Figure {
        @Nullable
        Double of(Predicted predicted);
    }

    private Series line(int index, String name, Figure figure) {
        List<Series.Point> points = new ArrayList<>();
        for (SweepPoint point : analysis.sweep()) {
            Double value = figure.of(point.predicted());
            if (value != null) {
                points.add(new Series.Point(point.frequencyHz() / 1e9, value));
            }
        }
        return Series.numbered(index, name, List.copyOf(points));
    }

    private static DoubleSummaryStatistics range(Series series) {
        return series.points().stream().mapToDouble(Series.Point::y).summaryStatistics();
    }
}
