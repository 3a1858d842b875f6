package org.anserlin.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.spec.ElementSpec.CurvePoint;
import org.junit.jupiter.api.Test;

class MeasuredCurveTest {
    private static final List<CurvePoint> POINTS = List.of(
            new CurvePoint(4.0, -2.3),
            new CurvePoint(1.75, -0.9),
            new CurvePoint(7, -3.5),
            new CurvePoint(2.5, -1.5),
            new CurvePoint(5.5, -2.6));
    private static final MeasuredCurve CURVE = new MeasuredCurve(POINTS);

    @Test
    void passesThroughItsPoints() {
        POINTS.forEach(
                point -> assertThat(CURVE.ratioFor("E1", point.s21Db())).isCloseTo(point.ratio(), within(1e-12)));
    }

    @Test
    void agreesWithScipysPchipAwayFromTheEnds() {
        assertThat(CURVE.ratioFor("E1", -1.9)).isCloseTo(3.1056855, within(1e-6));
        assertThat(CURVE.ratioFor("E1", -2.45)).isCloseTo(4.7575646, within(1e-6));
    }

    @Test
    void refusesTargetsBeyondEitherEnd() {
        assertThatThrownBy(() -> CURVE.ratioFor("E3", -3.6))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("element.measured_curve", "E3", "-3.60 dB", "lower array.efficiency");
        assertThatThrownBy(() -> CURVE.ratioFor("E1", -0.8)).hasMessageContaining("smaller ratio");
    }

    @Test
    void refusesATableThatTurnsBackOrHasOnePoint() {
        assertThatThrownBy(() -> new MeasuredCurve(List.of(new CurvePoint(3, -2), new CurvePoint(4, -1.9))))
                .hasMessageContainingAll("not monotonic", "-1.90 dB at ratio 4");
        assertThatThrownBy(() -> new MeasuredCurve(List.of(new CurvePoint(3, -2))))
                .hasMessageContaining("at least two");
    }

    @Property(tries = 100, seed = "5")
    void neverTurnsBack(@ForAll @Size(min = 4, max = 16) List<@DoubleRange(min = 0.01, max = 2) Double> steps) {
        List<CurvePoint> points = new ArrayList<>();
        CurvePoint last = new CurvePoint(1.5, 0);
        for (int i = 0; i + 1 < steps.size(); i += 2) {
            last = new CurvePoint(last.ratio() + steps.get(i), last.s21Db() - steps.get(i + 1));
            points.add(last);
        }
        MeasuredCurve curve = new MeasuredCurve(points);
        double firstDb = points.get(0).s21Db();
        List<Double> ratios = new ArrayList<>();
        for (int i = 0; i <= 300; i++) {
            ratios.add(curve.ratioFor("E1", firstDb + (last.s21Db() - firstDb) * i / 300));
        }
        assertThat(ratios).isSorted();
    }
}
