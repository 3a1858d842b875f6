package org.anserlin.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FREQUENCY | 2.2GHz          | 2.2e9
            FREQUENCY | 2200 MHz        | 2.2e9
            FREQUENCY | 2,2 GHz         | 2.2e9
            FREQUENCY | 2.2\u00A0ghz    | 2.2e9
            FREQUENCY | 2 200 MHZ       | 2.2e9
            FREQUENCY | 2.2e9 Hz        | 2.2e9
            FREQUENCY | ２．２ＧＨｚ      | 2.2e9
            FREQUENCY | 1,575.42 MHz    | 1575.42e6
            FREQUENCY | 1.575,42 MHz    | 1575.42e6
            FREQUENCY | 1,57542 GHz     | 1575.42e6
            LENGTH    | 0.77λ           | 77
            LENGTH    | .77 Wavelengths | 77
            LENGTH    | 3/4 lambda      | 75
            LENGTH    | 4 1/8 in        | 104.775
            LENGTH    | 4-1/8 inches    | 104.775
            LENGTH    | 4⅛″             | 104.775
            LENGTH    | 0.085"          | 2.159
            LENGTH    | 0,085 in.       | 2.159
            LENGTH    | 16 mils         | 0.4064
            LENGTH    | 35 µm           | 0.035
            LENGTH    | 0               | 0
            IMPEDANCE | 50 Ω            | 50
            IMPEDANCE | 75\u2126        | 75
            IMPEDANCE | 50 Ohms         | 50
            LEVEL     | −20 dB          | -20
            LEVEL     | – 20DB          | -20
            ANGLE     | -15°            | -15
            ANGLE     | +15º            | 15
            FRACTION  | 87 %            | 0.87
            FRACTION  | 0,87            | 0.87
            POWER     | 30 dBm          | 1
            POWER     | 250 mW          | 0.25
            DELAY     | 0.075 ns        | 75
            """)
    void readsAsMeant(Quantity kind, String text, double expected) {
        assertThat(kind.parse(text, 100)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQUENCY | 1,575 GHz   | Write 1.575 or 1575.
            FREQUENCY | 2200        | has no unit
            LENGTH    | 0.77        | has no unit
            LENGTH    | 2 GHz       | does not fit
            LENGTH    | 5 ms        | does not fit
            LENGTH    | 0.77λ       | does not fit
            LENGTH    | 1/0 in      | does not fit
            LENGTH    | 4 1 in      | does not fit
            LENGTH    | 10² mm      | does not fit
            LENGTH    | 1.2.3 mm    | not a number
            NUMBER    | NaN         | not a number
            NUMBER    | 1e999       | too large
            """)
    void refusesWhatIsUnclear(Quantity kind, String text, String message) {
        assertThatThrownBy(() -> kind.parse(text))
                .isInstanceOf(ValueException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 2000)
    void givesAFiniteNumberOrAReason(
            @ForAll Quantity kind,
            @ForAll @Chars({'0', '1', '9', '.', ',', ' ', '/', '-', 'e', 'm', '%', '½', '\''}) @StringLength(max = 9)
                    String text) {
        try {
            assertThat(kind.parse(text)).isFinite();
        } catch (ValueException e) {
            assertThat(e.fix()).endsWith(".");
        }
    }

    @Property(seed = "1", tries = 300)
    void unitsGiveTheSameBits(@ForAll @IntRange(min = 300_000, max = 12_000_000) int kilohertz) {
        assertThat(Quantity.FREQUENCY.parse(Decimals.fixed(kilohertz / 1e6, 6).replace('.', ',') + " GHz"))
                .isEqualTo(kilohertz * 1e3);
    }
}
