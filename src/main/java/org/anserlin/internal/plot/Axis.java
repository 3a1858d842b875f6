package org.anserlin.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anserlin.internal.units.Decimals;

/**
 * A linear scale whose ends are whole steps.
 *
 * @param unit empty for a pure number
 */
public record Axis(String quantity, String unit, double min, double max, double step) {
    private static final int MOST_STEPS = 8;
    private static final int PLACES = 9;

    /** The tightest with steps of 1, 2 or 5 times a power of ten that holds both values. */
    static Axis covering(String quantity, String unit, double low, double high) {
        double span = Math.max(high - low, 0.01);
        double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_STEPS)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> Decimals.round(factor * decade, PLACES))
                .filter(size -> size * MOST_STEPS >= span * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        double first = Math.floor(low / step + 1e-9);
        double last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
        return new Axis(
                quantity, unit, Decimals.round(first * step, PLACES), Decimals.round(last * step, PLACES), step);
    }

    /** Such as {@code Gain (dBic)}. */
    public String label() {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    /** Both ends included. */
    public List<Double> ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                .mapToObj(i -> Decimals.round(min + i * step, PLACES))
                .toList();
    }

    /** From 0 at the minimum to 1 at the maximum. Values beyond the scale rest on its end. */
    public double fraction(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }
}
