package org.anserlin.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of a design file that cannot be read, and that doing it makes the file readable. */
class ReadingAdviceTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            freq,               frequency
            frequency_GHz,      frequency
            array.pol,          polarization
            num_elements,       array.elements
            array.elemnts,      array.elements
            array.pitch,        array.spacing
            array.steerAngle,   array.steer
            array.bandwidth_mhz, bandwidth
            goal.ar,            goal.axial_ratio
            sll_db,             taper.sidelobe
            taper.phase,        taper.phases
            taper.weight,       taper.weights
            taper_type,         taper.kind
            ground_width,       ground.width
            substrate,          interconnect.laminate
            """)
    void suggestsAKeyThatIsCloseInSpellingOrMeaning(String typed, String meant) {
        assertThat(refusal(file(typed + " = 1"))).contains("Did you mean " + meant + "?");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            array.beamwidth,     halves
            vswr,                goal.return_loss
            array.panel,         array.rows and array.columns
            interconnect.cable_length, are results
            interconnect.length, The keys here
            array.feed_point,    The keys here
            cost,                The keys here
            phase_center,        The keys here
            """)
    void suggestsNoKeyThatMeansSomethingElse(String typed, String answer) {
        assertThat(refusal(file(typed + " = 1"))).contains(answer).doesNotContain("Did you mean");
        assertEveryFixWorks(file(typed + " = 1"));
    }

    @Test
    void everySynonymNamesAKey() {
        assertThat(SpecReader.KEYS)
                .extracting(Key::path)
                .containsAll(OtherWords.GLOSSARY.synonyms().values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency = 2400                | has no unit           | frequency = "2400 MHz"
            frequency = "2.4 MHz"           | out of range          | frequency = "2.4 GHz"
            frequency = "1,575 GHz"         | ambiguous             | frequency = "1.575 ghz"
            array.spacing = 0.7             | has no unit           | array.spacing = "0.7 wavelengths"
            array.spacing = 95              | has no unit           | array.spacing = "95 mm"
            array.efficiency = 87           | out of range          | array.efficiency = "87 %"
            array.steer = 80                | out of range          | array.steer = "60 deg"
            element.thickness = 0.5         | has no unit           | element.thickness = "0.5 mm"
            taper.weights = [0, 1, 1, 0]    | out of range          | [0.0001, 1, 1, 0.0001]
            taper = "binomial"              | is a table            | taper.kind = "binomial"
            """)
    void guessesTheValueThatWasMeant(String line, String cause, String guess) {
        assertThat(refusal(file(line))).contains(cause, guess);
        assertEveryFixWorks(file(line));
    }

    /** A key whose value is read may still need another key, which a second message then names. */
    @ParameterizedTest
    @ValueSource(strings = {"'nonsense'", "1e9", "-7000", "0.123", "'3 parsecs'", "[]", "[1, 'a']"})
    void everyKeyMendsEveryKindOfWrongValue(String value) {
        int refused = 0;
        for (Key<?> key : SpecReader.KEYS) {
            String toml = file(key.path() + " = " + value);
            if (refusal(toml).isEmpty()) {
                continue;
            }
            refused++;
            String first = refusal(toml).split("\n\n", -1)[0];
            assertThat(Fixes.applied(toml, first))
                    .as(refusal(toml))
                    .isNotEmpty()
                    .allSatisfy(mended -> {
                        if (!refusal(mended).isEmpty()) {
                            assertThat(refusal(mended)).doesNotContain("out of range", "unit", "not a number");
                            assertEveryFixWorks(mended);
                        }
                    });
        }
        assertThat(refused).isGreaterThan(SpecReader.KEYS.size() / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "array.elements = 1; array.steer = 10",
                "array.feed = 'corporate'; array.synthesis = 'approximate'; taper.sidelobe = 20",
                "taper.kind = 'taylor'",
                "taper.kind = 'custom'",
                "taper.kind = 'uniform'; taper.sidelobe = 20",
                "taper.weights = [1, 2, 1]",
                "impedance = 75; interconnect.cable = 'RG-405'",
                "interconnect.cable = 'RG-450'",
                "interconnect.kind = 'printed'; interconnect.launch = 'connectors'",
                "interconnect.kind = 'printed'; ground.metal = 'aluminium'",
                "interconnect.kind = 'printed'; ground.thickness = '2 mm'",
                "interconnect.kind = 'printed'; ground.diameter = '1 m'",
                "element.metal = 'aluminium'",
                "element.ratio = 4; element.s21 = -2",
                "element.outer_radius = '20 mm'; element.inner_radius = '30 mm'",
                "element.outer_radius = '40 mm'; element.inner_radius = '10 mm'; element.ratio = 3",
                "element.outer_radius = '40 mm'; element.inner_radius = '10 mm'; array.efficiency = 0.8",
                "element.outer_radius = '40 mm'; element.height = '10 mm'; element.w_over_h = 5",
                "element.outer_radius = '40 mm'; element.ratio = 4; element.height = '5 mm'; element.w_over_h = 4",
                "element.height = '2 mm'; element.tip_height = '3 mm'",
                "element.height = '0.45 mm'",
                "ground.metal = 'aluminium'; ground.tiles = false",
                "ground.tile_thickness = '1 mm'",
                "ground.tiles = false; ground.tile_thickness = '1 mm'",
                "ground.width = '1 m'; ground.diameter = '1 m'",
                "parts = 'absent.toml'"
            })
    void everyFixForKeysThatDisagreeWorks(String lines) {
        assertEveryFixWorks(file(lines.replace("; ", "\n")));
    }

    @Test
    void missingKeysAreGivenValues() {
        assertEveryFixWorks("array.elements = 4");
        assertEveryFixWorks("frequency = '2.2 GHz'\ntaper.weights = [1, 2, 1]");
    }

    private static void assertEveryFixWorks(String toml) {
        String message = refusal(toml);
        assertThat(Fixes.applied(toml, message))
                .as(message)
                .isNotEmpty()
                .allSatisfy(mended -> assertThatCode(() -> TestSpecs.of(mended)).doesNotThrowAnyException());
    }

    /** With the required keys, unless the lines give them. */
    private static String file(String lines) {
        StringBuilder toml = new StringBuilder(lines);
        for (String required : List.of("frequency = '2.2 GHz'", "array.elements = 4")) {
            if (!lines.startsWith(required.substring(0, required.indexOf('=')))) {
                toml.append('\n').append(required);
            }
        }
        return toml.toString();
    }

    /** Empty when the file is read. */
    private static String refusal(String toml) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> TestSpecs.of(toml));
        return refusal == null ? "" : refusal.getMessage();
    }
}
