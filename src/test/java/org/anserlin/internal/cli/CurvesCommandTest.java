package org.anserlin.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anserlin.internal.export.report.Browser;
import org.anserlin.internal.testing.Commands;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvesCommandTest {
    @TempDir
    Path folder;

    private static Tools.Result curves(Object... arguments) {
        return Commands.anserlin(Stream.concat(Stream.of("curves", "--no-cache"), Stream.of(arguments))
                .toArray());
    }

    @Test
    void radiationGrowsWithRatioAndFrequency() throws IOException {
        Tools.Result result =
                curves("--ratios", "4,2.5", "--at", "2.2GHz,2100MHz", "--outer-radius", "38mm", "-o", folder);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(folder.resolve("curves.csv")).hasContent(result.out());
        assertThat(result.out()).startsWith("ratio,frequency_ghz,s21_db,s21_deg,s11_db,");
        List<String[]> rows =
                result.out().lines().skip(1).map(line -> line.split(",")).toList();
        assertThat(rows)
                .map(row -> row[0] + " " + row[1] + " " + row[8])
                .containsExactly("2.5 2.1 38", "2.5 2.2 38", "4 2.1 38", "4 2.2 38");
        double[] s21Db =
                rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray();
        assertThat(s21Db[3]).isLessThan(s21Db[2]).isLessThan(s21Db[1] - 0.5);
        assertThat(Double.parseDouble(rows.get(3)[3]) - Double.parseDouble(rows.get(2)[3]))
                .as("the delay of 100 MHz on about a wavelength and a quarter of line")
                .isBetween(-30.0, -15.0);

        JsonNode charts = Browser.open(folder.resolve("curves.html"), 1200).get("charts");
        assertThat(charts).hasSize(4).allMatch(lines -> lines.toString().equals("[2,2]"));
    }

    @Test
    void refusesWhatItCannotDoAndLeavesAPackageAlone() throws IOException {
        Files.writeString(folder.resolve("design.json"), "{}");
        Map.of(
                        "--ratios=0.5",
                        "--ratios",
                        "--ratios=NaN",
                        "--ratios",
                        "--at=9GHz",
                        "from 1.1 GHz to 3.3 GHz",
                        "--frequency=2.2",
                        "--frequency",
                        "--output=" + folder,
                        "holds a design's package")
                .forEach((option, advice) -> {
                    Tools.Result result = curves(option);
                    assertThat(result.status()).as(option).isEqualTo(2);
                    assertThat(result.err()).contains(advice);
                    assertThat(result.out()).isEmpty();
                });
        assertThat(folder.resolve("design.json")).hasContent("{}");
    }
}
