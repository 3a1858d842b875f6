package org.anserlin.internal.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anserlin.internal.settings.ValueType;
import org.anserlin.internal.settings.ValueTypes;
import org.anserlin.internal.spec.ElementSpec.CurvePoint;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.ValueException;
import org.jspecify.annotations.Nullable;

/** The value of {@code element.measured_curve}: the path of a table, or else the points themselves. */
record MeasuredCurve(@Nullable String table, List<CurvePoint> points) {
    static final ValueType<Double> RATIO = ValueTypes.number(1.05, 20);
    static final ValueType<Double> S21 = ValueTypes.decibelsDown(0.01, 10).map(size -> -size);

    private static final Map<String, Object> PAIR = Map.of("type", "array", "minItems", 2, "maxItems", 2);

    static final ValueType<MeasuredCurve> TYPE = new ValueType<>(
            "a table's path, or pairs [Λ, S21 in dB]",
            Map.of("anyOf", List.of(Map.of("type", "string"), Map.of("type", "array", "items", PAIR, "minItems", 2))),
            MeasuredCurve::read);

    /** In order of Λ, with the mean of elements that share one. */
    static List<CurvePoint> monotonic(List<CurvePoint> measured) {
        List<CurvePoint> curve = new ArrayList<>();
        measured.stream()
                .collect(Collectors.groupingBy(
                        CurvePoint::ratio, TreeMap::new, Collectors.averagingDouble(CurvePoint::s21Db)))
                .forEach((ratio, s21Db) -> curve.add(new CurvePoint(ratio, s21Db)));
        if (curve.size() < 2) {
            throw new ValueException(
                    "has fewer than two different ratios.", "Measure at least two elements of different ratio.");
        }
        for (int i = 1; i < curve.size(); i++) {
            if (curve.get(i).s21Db() >= curve.get(i - 1).s21Db()) {
                throw new ValueException(
                        "does not fall between the ratios "
                                + Decimals.trimmed(curve.get(i - 1).ratio(), 3) + " and "
                                + Decimals.trimmed(curve.get(i).ratio(), 3) + ", though a larger ratio radiates more.",
                        "Measure those two again, or leave one out.");
            }
        }
        return List.copyOf(curve);
    }

    private static MeasuredCurve read(Object value, double wavelengthMm) {
        if (!(value instanceof List<?> pairs)) {
            return new MeasuredCurve(ValueTypes.text().reader().read(value, wavelengthMm), List.of());
        }
        List<CurvePoint> points = new ArrayList<>();
        for (Object each : pairs) {
            if (!(each instanceof List<?> pair) || pair.size() != 2) {
                throw new ValueException(
                        "is not a list of pairs.", "Write it as [[2.5, \"-0.9 dB\"], [4.4, \"-2.3 dB\"]].");
            }
            try {
                points.add(new CurvePoint(
                        RATIO.reader().read(pair.get(0), wavelengthMm),
                        S21.reader().read(pair.get(1), wavelengthMm)));
            } catch (ValueException e) {
                throw new ValueException("has a value in pair " + (points.size() + 1) + " that " + e.reason(), e.fix());
            }
        }
        return new MeasuredCurve(null, monotonic(points));
    }
}
