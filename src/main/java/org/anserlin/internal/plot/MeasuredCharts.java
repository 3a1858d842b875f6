package org.anserlin.internal.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.SweepPoint;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.measurement.InputSweep;
import org.anserlin.internal.measurement.Piece;
import org.anserlin.internal.measurement.sweep.Trace;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/** Measurements, laid over what was predicted. */
public final class MeasuredCharts {
    /** More lines than this could not be told apart. */
    public static final int MOST_ELEMENTS = 6;

    private static final int MOST_POINTS = 400;

    private final ArrayDesign design;
    private final List<SweepPoint> sweep;
    private final Rephaser.Options options;

    /** A measured piece, and the index of the element in whose place it stands. */
    public record Placed(int element, Piece piece) {}

    private record Wave(double frequencyHz, double levelDb, double phaseDeg) {}

    /** The design is the one that was intended. The options say what is taken off each piece for its test pigtails. */
    public MeasuredCharts(ArrayDesign design, Rephaser.Options options) {
        this.design = design;
        this.options = options;
        sweep = Objects.requireNonNull(design.analysis()).sweep();
    }

    /** The chart of return loss, with a line for each sweep. Where points are thinned out, the worst are kept. */
    public static Chart withInputs(Chart match, List<InputSweep> inputs) {
        List<Series> series = new ArrayList<>(
                List.of(Series.numbered(0, "Simulated", match.series().get(0).points())));
        for (InputSweep input : inputs) {
            List<Series.Point> points =
                    thinned(waves(input.reflection()
                                    .within(
                                            1e9 * match.x().min(),
                                            1e9 * match.x().max())))
                            .stream()
                            .map(wave -> new Series.Point(wave.frequencyHz / 1e9, -wave.levelDb))
                            .toList();
            series.add(Series.numbered(series.size(), "Measured, " + input.name(), points));
        }
        double bestDb = series.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Series.Point::y)
                .max()
                .orElseThrow();
        Axis y = Axis.covering(
                match.y().quantity(),
                match.y().unit(),
                0,
                Math.max(match.y().max(), Math.min(ArrayCharts.BEST_RETURN_LOSS_DB, bestDb)));
        return new Chart(match.id(), match.title(), match.x(), y, List.copyOf(series), match.limits());
    }

    /** The level and the phase of S21, for the {@link #MOST_ELEMENTS} pieces whose phase is furthest from its simulation. */
    public List<Chart> elements(List<Placed> pieces) {
        List<Placed> shown = pieces.stream()
                .sorted(Comparator.comparingDouble(
                        one -> -Math.abs(Waves.wrapDeg(bare(one).s21Deg() - simulatedDeg(one)))))
                .limit(MOST_ELEMENTS)
                .sorted(Comparator.comparingInt(Placed::element))
                .toList();
        return List.of(
                chart(
                        "measured-s21",
                        "Each element's |S21|, measured and simulated",
                        "|S21|",
                        "dB",
                        shown,
                        Wave::levelDb),
                chart(
                        "measured-s21-phase",
                        "Each element's phase, measured and simulated",
                        "∠S21",
                        "°",
                        shown,
                        Wave::phaseDeg));
    }

    /** A kind's simulation is drawn once, dashed, in the colour of its first piece. */
    private Chart chart(
            String id, String title, String quantity, String unit, List<Placed> pieces, ToDoubleFunction<Wave> part) {
        Function<List<Wave>, List<Series.Point>> points = waves -> waves.stream()
                .map(wave -> new Series.Point(wave.frequencyHz / 1e9, part.applyAsDouble(wave)))
                .toList();
        List<Series> series = new ArrayList<>();
        Map<String, Series> byKind = new LinkedHashMap<>();
        for (Placed one : pieces) {
            Element element = design.elements().get(one.element);
            Series measured = Series.numbered(series.size(), element.id() + ", measured", points.apply(measured(one)));
            series.add(measured);
            byKind.computeIfAbsent(
                    "Part " + element.part() + ", simulated",
                    name -> new Series(name, measured.rgb(), true, points.apply(simulated(one))));
        }
        series.addAll(byKind.values());
        DoubleSummaryStatistics range = series.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Series.Point::y)
                .summaryStatistics();
        return new Chart(
                id,
                title,
                Axis.covering("Frequency", "GHz", lowHz() / 1e9, highHz() / 1e9),
                Axis.covering(quantity, unit, range.getMin(), range.getMax()),
                List.copyOf(series),
                List.of(new Chart.Limit("design", true, design.spec().frequencyHz() / 1e9)));
    }

    private List<Wave> simulated(Placed one) {
        return sweep.stream()
                .map(point -> {
                    List<Double> parts = point.alone().get(one.element);
                    Complex s21 = new Complex(parts.get(2), parts.get(3));
                    return new Wave(point.frequencyHz(), Waves.levelDb(s21), nearSimulated(one, Waves.phaseDeg(s21)));
                })
                .toList();
    }

    /** A table's row is one point. A pigtail's delay grows with frequency, and its loss is taken as level. */
    private List<Wave> measured(Placed one) {
        double designHz = design.spec().frequencyHz();
        Piece.Sweep swept = one.piece.sweep();
        List<Wave> waves =
                swept == null ? List.of() : thinned(waves(swept.near().within(lowHz(), highHz())));
        if (waves.size() < 2) {
            return List.of(new Wave(
                    designHz, bare(one).s21Db(), nearSimulated(one, bare(one).s21Deg())));
        }
        return waves.stream()
                .map(wave -> new Wave(
                        wave.frequencyHz,
                        wave.levelDb + 2 * options.pigtailLossDb(),
                        nearSimulated(
                                one, wave.phaseDeg + 2 * options.pigtailDelayDeg() * wave.frequencyHz / designHz)))
                .toList();
    }

    private Piece bare(Placed one) {
        return one.piece.withoutPigtails(options.pigtailDelayDeg(), options.pigtailLossDb());
    }

    private double simulatedDeg(Placed one) {
        return design.elements().get(one.element).alone().s21Deg();
    }

    /** An element's phase moves by far less than half a turn across the sweep. */
    private double nearSimulated(Placed one, double phaseDeg) {
        return simulatedDeg(one) + Waves.wrapDeg(phaseDeg - simulatedDeg(one));
    }

    private double lowHz() {
        return sweep.get(0).frequencyHz();
    }

    private double highHz() {
        return sweep.get(sweep.size() - 1).frequencyHz();
    }

    private static List<Wave> waves(Trace trace) {
        return IntStream.range(0, trace.points())
                .mapToObj(i ->
                        new Wave(trace.frequencyHz(i), Waves.levelDb(trace.value(i)), Waves.phaseDeg(trace.value(i))))
                .toList();
    }

    /** The strongest of each run of points. */
    private static List<Wave> thinned(List<Wave> waves) {
        int run = waves.size() / MOST_POINTS + 1;
        return IntStream.iterate(0, first -> first < waves.size(), first -> first + run)
                .mapToObj(first -> Collections.max(
                        waves.subList(first, Math.min(waves.size(), first + run)),
                        Comparator.comparingDouble(Wave::levelDb)))
                .toList();
    }
}
