package org.anserlin.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeedsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "band = '1698-1707 MHz'", "band = '1698–1707MHz'", "band = '1.698 to 1.707 GHz'",
                        "band = 1698 - 1707 MHz",
                "band = '1,6980 — 1,7070 ghz'", "band = '1698MHz-1.707GHz'", "band = ['1698 MHz', '1707 MHz']",
                        "band = ['1707', '1698 MHz']",
                "band = '1702.5 ± 4.5 MHz'", "band = '1 698..1 707 MHz'", "frequency = '1698-1707 MHz'",
                        "Frequency = ['1698 MHz', '1707 MHz']",
                "frequency = '1702.5 MHz'\nbandwidth = '9 MHz'"
            })
    void readsABandAsPeopleWriteIt(String toml) {
        Spec spec = TestSpecs.of(toml);

        assertThat(spec.band()).isEqualTo(new BandSpec(1698e6, 1707e6));
        assertThat(spec.frequencyHz()).isEqualTo(1702.5e6);
    }

    @Test
    void aBandwidthMayBeAShareAndAFrequencyNeedNotBeTheMiddle() {
        assertThat(TestSpecs.of("frequency = '2 GHz'\nbandwidth = '5 %'").band())
                .isEqualTo(new BandSpec(1950e6, 2050e6));
        assertThat(TestSpecs.of("frequency = '2 GHz'\nband = '1.9-2.3 GHz'").judgedFrequenciesHz())
                .containsExactly(1.9e9, 2e9, 2.3e9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[goal]\ngain = '16 dBic'\nsize = ['400 mm', '600 mm']\nsidelobe = '-15 dB'",
                "gain = '16 dBi'\nsize = '600 x 400 mm'\nsidelobes = 15",
                "Gain = 16\nsize = 60×40 cm\n[goal]\nsidelobe = '15 dB'",
                "goal = {gain = '16dB', size = '0,4 m by 600 mm', sidelobe = -15}"
            })
    void readsGoalsAsPeopleWriteThem(String toml) {
        assertThat(TestSpecs.of("frequency = '2.4 GHz'\n" + toml).goal())
                .isEqualTo(new GoalSpec(16.0, false, null, null, -15.0, new ShopSpec.Size(400, 600)));
    }

    @Test
    void aPanelMayBeGivenAsItsCount() {
        ArraySpec array =
                TestSpecs.of("frequency = '2.4 GHz'\narray.elements = '4x2'").array();

        assertThat(List.of(array.rows(), array.columns())).containsExactly(4, 2);
    }

    @ParameterizedTest
    @CsvSource({"6, 4x4, 16", "'\"4x4\"', 6, 6"})
    void aCountOverridesACountOfTheOtherForm(String inFile, String override, int elements) {
        Request request = SpecReader.request(
                "frequency = '2.4 GHz'\narray.elements = " + inFile,
                "a.toml",
                List.of(Setting.ofOption("--set", "array.elements", override)));

        assertThat(request.spec().array().elements()).isEqualTo(elements);
    }

    @Test
    void anOverrideReplacesAGoalWhereverItStands() {
        Request request = SpecReader.request(
                "frequency = '2.4 GHz'\ngain = 12", "a.toml", List.of(Setting.ofOption("--set", "goal.gain", "14dBi")));

        assertThat(request.spec().goal().gainDbic()).isEqualTo(14);
        assertThat(request.with(Map.of("gain", "15")).spec().goal().gainDbic()).isEqualTo(15);
        assertThat(request.without(List.of("goal.gain")).spec().goal()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency = '2 GHz'                                   | true
            frequency = '2 GHz'; array.elements = 4               | false
            frequency = '2 GHz'; array.rows = 4                   | false
            frequency = '2 GHz'; array.steer_x = 10               | true
            frequency = '2-2.1 GHz'; array.elements = 4           | true
            frequency = '2 GHz'; gain = 9; array.elements = 2; taper.weights = [1, 1] | false
            """)
    void theLayoutIsOpenOnlyWithNeedsOrWithoutACount(String lines, boolean open) {
        assertThat(SpecReader.request(lines.replace("; ", "\n"), "a.toml", List.of())
                        .leavesLayoutOpen())
                .isEqualTo(open);
    }

    /** 4π × 0.16 m² over the square of 176.56 mm is 18.09 dB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            band = '1698-1707 MHz'; goal.gain = 19; goal.size = '400 mm' | allows at most 18.0 dBic
            frequency = '2 GHz'; goal.gain = 39                          | the largest panel
            frequency = '2 GHz'; goal.gain = 'most'                      | needs a size
            frequency = '2 GHz'; goal.gain = '12 dBd'                    | unit that does not fit
            band = '1-2 GHz'                                             | 67 % wide
            frequency = '1-2 GHz'                                        | 67 % wide
            band = '1698-1707'                                           | 1698 to 1707 MHz
            band = '1,698-1,707 MHz'                                     | ambiguous
            band = '2.4 GHz'                                             | is not two frequencies
            frequency = '2.4 GHz'; band = '1698-1707 MHz'                | lies in the band
            band = '1698-1707 MHz'; bandwidth = '9 MHz'                  | its own width
            frequency = '2 GHz'; bandwidth = 50                          | "50 MHz"
            frequency = '2 GHz'; goal.size = '600 x 600'                 | "600 x 600 mm"
            frequency = '2 GHz'; goal.size = '600 x 600 x 50 mm'         | without a height
            frequency = '2 GHz'; goal.size = '300 mm'; ground.width = '1 m' | larger than that
            """)
    void refusesWhatCannotBeMeantWithAFixThatWorks(String lines, String said) {
        String toml = lines.replace("; ", "\n");

        assertThatThrownBy(() -> TestSpecs.of(toml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said)
                .satisfies(refusal -> assertThat(Fixes.applied(toml, refusal.getMessage()))
                        .isNotEmpty()
                        .allSatisfy(TestSpecs::of));
    }

    @Test
    void everyPresetStatesItsNeeds() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("templates/presets"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".toml", "")))
                    .containsExactlyInAnyOrderElementsOf(Presets.names());
        }
        assertThat(Presets.names()).allSatisfy(name -> {
            assertThat(TestSpecs.of(Presets.text(name)).goal()).isNotNull();
            assertThat(Presets.summary(name)).endsWith(".");
        });
    }
}
