package org.anserlin.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void endsOnRoundNumbers() {
        Axis axis = Axis.covering("Frequency", "GHz", 1.87, 2.53);
        assertThat(axis.ticks()).containsExactly(1.8, 1.9, 2.0, 2.1, 2.2, 2.3, 2.4, 2.5, 2.6);
        assertThat(axis.label()).isEqualTo("Frequency (GHz)");
        assertThat(axis.fraction(2.0)).isCloseTo(0.25, within(1e-12));
        assertThat(axis.fraction(9)).isEqualTo(1);
    }

    @Property(tries = 200, seed = "1")
    void holdsAnyRangeInAFewSteps(
            @ForAll @DoubleRange(min = -500, max = 500) double low, @ForAll @DoubleRange(max = 900) double span) {
        Axis axis = Axis.covering("", "", low, low + span);
        assertThat(axis.min()).isLessThanOrEqualTo(low + 1e-6);
        assertThat(axis.max()).isGreaterThanOrEqualTo(low + span - 1e-6).isGreaterThan(axis.min());
        assertThat(axis.ticks()).hasSizeBetween(2, 10).startsWith(axis.min()).endsWith(axis.max());
    }
}
