package org.anserlin.internal.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class DecimalsTest {
    /** With one digit more than is kept, a tenth of the values are ties. */
    @Property(tries = 3000, seed = "3")
    void roundsTheDigitsThatTheValuePrintsAs(
            @ForAll @LongRange(min = -100_000_000_000_000L, max = 100_000_000_000_000L) long digits,
            @ForAll @IntRange(max = 12) int places,
            @ForAll @IntRange(max = 4) int extraPlaces) {
        BigDecimal exact = BigDecimal.valueOf(digits, places + extraPlaces);

        assertThat(Decimals.fixed(exact.doubleValue(), places))
                .isEqualTo(exact.setScale(places, RoundingMode.HALF_UP).toPlainString());
    }
}
