package org.anserlin.internal.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.SweepPoint;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredTest {
    private static final ArrayDesign DESIGN = SolvedDesigns.small();
    private static final List<SweepPoint> SWEEP = DESIGN.analysis().sweep();

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The simulated element, lagging by so much more, behind two pigtails. */
    private Path sweepOf(int element, double lagDeg, Rephaser.Options pigtails) throws IOException {
        StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
        for (SweepPoint point : SWEEP) {
            List<Double> parts = point.alone().get(element);
            Complex tails = Waves.phasor(
                    Waves.dbToAmplitude(-2 * pigtails.pigtailLossDb()),
                    -2 * pigtails.pigtailDelayDeg() * point.frequencyHz() / 2.2e9);
            Complex s11 = new Complex(parts.get(0), parts.get(1)).multiply(tails);
            Complex s21 =
                    new Complex(parts.get(2), parts.get(3)).multiply(tails).multiply(Waves.phasor(1, -lagDeg));
            text.append(point.frequencyHz());
            Stream.of(s11, s21, s21, s11)
                    .forEach(s ->
                            text.append(' ').append(s.getReal()).append(' ').append(s.getImaginary()));
            text.append('\n');
        }
        return write("E" + (element + 1) + ".s2p", text.toString());
    }

    private static JsonNode series(Outcome outcome, String chart) {
        return outcome.view()
                .get("charts")
                .valueStream()
                .filter(one -> one.get("id").asText().equals(chart))
                .findFirst()
                .orElseThrow()
                .get("series");
    }

    private static Outcome drop(Path... files) {
        return Measured.of(DESIGN, List.of(files), Rephaser.Options.PLAIN, Progress.SILENT);
    }

    @Test
    void anElementsSweepLiesOverItsSimulationWithoutItsPigtailsAndMovesItsCable() throws IOException {
        Rephaser.Options pigtails = new Rephaser.Options(130, 0.1, false, false);
        List<Path> files = List.of(sweepOf(0, 5, pigtails));

        Outcome outcome = Measured.of(DESIGN, files, pigtails, Progress.SILENT);

        for (Map.Entry<String, Double> offset :
                Map.of("measured-s21", 0.0, "measured-s21-phase", -5.0).entrySet()) {
            JsonNode lines = series(outcome, offset.getKey());
            assertThat(lines.findValuesAsText("name")).containsExactly("E1, measured", "Part A, simulated");
            assertThat(lines.at("/0/points")).hasSameSizeAs(SWEEP);
            for (int i = 0; i < SWEEP.size(); i++) {
                assertThat(lines.at("/0/points/" + i + "/1").asDouble()
                                - lines.at("/1/points/" + i + "/1").asDouble())
                        .isCloseTo(offset.getValue(), within(1e-3));
            }
        }
        Feed recut = Rephaser.recut(DESIGN, Measurements.read(files, Rephaser.setUp(DESIGN, pigtails)), pigtails)
                .feed();
        assertThat(outcome.design().feed()).isEqualTo(recut).isNotEqualTo(DESIGN.feed());
        assertThat(outcome.view().at("/measured/tables/0").findValuesAsText("text"))
                .containsAll(recut.phasingLines().stream()
                        .map(line -> Decimals.fixed(line.jacketLengthMm(), 2))
                        .toList());
        assertThat(outcome.view().toString()).doesNotContain(folder.toString());
    }

    @Test
    void aTablesRowIsOnePoint() throws IOException {
        Performance alone = DESIGN.elements().get(1).alone();
        Path table = write(
                "bench.csv",
                "\uFEFFElement;S21 (dB);S21 (deg)\r\n"
                        + ("E2;" + Decimals.fixed(alone.s21Db(), 2) + ";" + Decimals.fixed(alone.s21Deg() + 363, 1))
                                .replace('.', ','));

        JsonNode points = series(drop(table), "measured-s21-phase").at("/0/points");

        assertThat(points).hasSize(1);
        assertThat(points.at("/0/1").asDouble()).isCloseTo(alone.s21Deg() + 3, within(0.06));
    }

    @Test
    void aReflectionIsTheArraysAndKeepsItsWorstPointWhenThinned() throws IOException {
        String rows = IntStream.rangeClosed(0, 4000)
                .mapToObj(i -> (2100 + i / 20.0) + (i == 777 ? " -6" : " -24") + " 10\n")
                .collect(Collectors.joining());

        Outcome outcome = drop(write("antenna.s1p", "# MHz S DB R 50\n" + rows));

        assertThat(outcome.design()).isSameAs(DESIGN);
        JsonNode lines = series(outcome, "match");
        assertThat(lines.findValuesAsText("name")).containsExactly("Simulated", "Measured, antenna.s1p");
        assertThat(lines.at("/1/points").valueStream().map(point -> point.get(1).asDouble()))
                .hasSizeBetween(200, 400)
                .containsOnly(6.0, 24.0);
        assertThat(outcome.view().at("/measured/notes/0").asText()).contains("return loss is 24.0 dB");
        assertThat(outcome.view().at("/measured/tables")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E1.s1p | # GHz S DB R 50;2.1 -30 0;2.3 -30 0 | neither S21 nor S12 was measured",
                "antenna.s1p | # GHz S DB R 50;1.1 -30 0;1.3 -30 0 | 2.2 GHz is outside the sweep",
                "bench.csv | id,s21_db,s21_deg;E1,-40,10 | --trust-measurements",
                "array.toml | frequency = 2.2 | this is a design file"
            })
    void refusalsAreThoseOfTheCommandsAndNameNoFolder(String name, String text, String said) throws IOException {
        Path file = write(name, text.replace(';', '\n'));

        assertThatThrownBy(() -> drop(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(name)
                .hasMessageContaining(said)
                .hasMessageNotContaining(folder.toString());
    }
}
