package org.anserlin.internal.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anserlin.internal.measurement.CurveTable;
import org.anserlin.internal.settings.ValueType;
import org.anserlin.internal.settings.ValueTypes;
import org.anserlin.internal.spec.ElementSpec.CurvePoint;
import org.anserlin.internal.units.ValueException;
import org.jspecify.annotations.Nullable;

/** The value of {@code element.measured_curve}: the path of a table, or else the points themselves. */
record CurveSetting(@Nullable String table, List<CurvePoint> points) {
    static final ValueType<Double> RATIO = ValueTypes.number(1.05, 20);
    static final ValueType<Double> S21 = ValueTypes.decibelsDown(0.01, 10).map(size -> -size);

    private static final Map<String, Object> PAIR = Map.of("type", "array", "minItems", 2, "maxItems", 2);

    static final ValueType<CurveSetting> TYPE = new ValueType<>(
            "a table's path, or pairs [Λ, S21 in dB]",
            Map.of("anyOf", List.of(Map.of("type", "string"), Map.of("type", "array", "items", PAIR, "minItems", 2))),
            CurveSetting::read);

    static List<CurvePoint> fromTable(Path table) {
        return merged(CurveTable.read(table).stream()
                .map(point -> new CurvePoint(point.ratio(), point.s21Db()))
                .toList());
    }

    /** In order of Λ, with the mean of elements that share one. */
    private static List<CurvePoint> merged(List<CurvePoint> measured) {
        List<CurvePoint> curve = new ArrayList<>();
        measured.stream()
                .collect(Collectors.groupingBy(
                        CurvePoint::ratio, TreeMap::new, Collectors.averagingDouble(CurvePoint::s21Db)))
                .forEach((ratio, s21Db) -> curve.add(new CurvePoint(ratio, s21Db)));
        return List.copyOf(curve);
    }

    private static CurveSetting read(Object value, double wavelengthMm) {
        if (!(value instanceof List<?> pairs)) {
            return new CurveSetting(ValueTypes.text().reader().read(value, wavelengthMm), List.of());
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
        return new CurveSetting(null, merged(points));
    }
}
