package org.anserlin.internal.export.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.SweepPoint;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.manufacture.MadePartsSamples;
import org.anserlin.internal.manufacture.solid.SolidSamples;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.plot.ArrayCharts;
import org.anserlin.internal.plot.Series;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.units.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportExporterTest {
    @TempDir
    Path folder;

    private Path report(ArrayDesign design) throws IOException {
        return SolidSamples.write(new ReportExporter(), design, folder).get(0);
    }

    @Test
    void opensOfflineWithTheVerdictFirstAndEveryPlotDrawn() throws IOException {
        ArrayDesign design = SolidSamples.Solved.DESIGN;
        Analysis analysis = design.analysis();
        JsonNode seen = Browser.open(report(design), 1200);

        assertThat(seen.at("/headings/1").asText()).isEqualTo("Verdict");
        assertThat(seen.get("text").asText())
                .contains("falls short", "Not met", "Yield", "infinite ground", "Drewniak")
                .contains(Decimals.fixed(analysis.predicted().gainDbic(), 1) + " dBic")
                .doesNotContain("As built", "Before and after", "NaN");
        JsonNode charts = seen.get("charts");
        assertThat(charts.fieldNames())
                .toIterable()
                .contains("along", "across", "gain", "match", "axial-ratio", "beam");
        assertThat(charts.get("along")).hasSize(2).allMatch(points -> points.asInt() > 100);
        assertThat(charts.get("power"))
                .hasSize(5)
                .allMatch(points -> points.asInt() == analysis.sweep().size());
        assertThat(List.of(charts.get("polar-x"), charts.get("polar-y")))
                .allSatisfy(cut -> assertThat(cut).hasSize(2).allMatch(points -> points.asInt() > 50));
        assertThat(charts.get("smith").size()).as("the grid and the locus").isGreaterThan(20);
        assertThat(seen.get("mapped").asDouble()).isBetween(0.2, 0.8);
        double covered = seen.at("/views/1").asDouble();
        assertThat(seen.at("/views/0").asDouble())
                .as("with the pattern")
                .isBetween(0.1, 0.8)
                .isNotEqualTo(covered);
        assertThat(covered).isBetween(0.1, 0.8);
        assertThat(seen.at("/views/2").asDouble())
                .as("turned")
                .isBetween(0.1, 0.8)
                .isNotEqualTo(covered);
        assertThat(seen.at("/views/3").asDouble()).as("without the ground").isBetween(0.01, covered / 2);
        SweepPoint last = analysis.sweep().get(analysis.sweep().size() - 1);
        assertThat(seen.get("read"))
                .as("by keyboard, in the tooltip and aloud")
                .hasSize(2)
                .allSatisfy(reading -> assertThat(reading.asText())
                        .startsWith(Decimals.trimmed(last.frequencyHz() / 1e9, 4) + " GHz")
                        .contains("Realised gain: "
                                + Decimals.trimmed(last.predicted().gainDbic(), 2)));
        assertThat(seen.get("labelColour").asText()).isEqualTo("#4a5360");
    }

    @Test
    void inTheDarkAndWithoutWebGlItSaysSoAndDrawsTheRest() throws IOException {
        JsonNode seen = Browser.open(
                report(SolidSamples.Solved.DESIGN),
                500,
                "--disable-3d-apis",
                "--blink-settings=preferredColorScheme=0");

        assertThat(seen.get("text").asText()).contains("The 3D view needs WebGL 2");
        assertThat(seen.at("/views/0").asDouble()).isZero();
        assertThat(seen.at("/charts/gain")).isNotEmpty();
        assertThat(seen.get("labelColour").asText()).isEqualTo("#a9b2be");
    }

    @Test
    void showsARefinedArrayBeforeAndAfter() throws IOException {
        ArrayDesign solved = SolidSamples.Solved.DESIGN;
        Analysis after = solved.analysis();
        Analysis.Unrefined before = new Analysis.Unrefined(
                after.sweep().get(0).predicted(), after.cuts().get(0));
        Analysis analysis = new Analysis(
                after.predicted(),
                after.verdicts(),
                after.loadShares(),
                after.cuts(),
                after.sweep(),
                List.of(),
                null,
                "",
                before,
                after.toleranceStudy(),
                List.of());
        ArrayDesign design =
                new ArrayDesign(solved.spec(), solved.elements(), solved.feed(), analysis, null, List.of());
        assertThat(Files.readString(report(design)).replaceAll("(<[^>]*>)+", "|"))
                .contains(
                        "No usable band",
                        "|Return loss|%s dB|%s dB|"
                                .formatted(
                                        Decimals.fixed(
                                                analysis.unrefined().predicted().returnLossDb(), 1),
                                        Decimals.fixed(analysis.predicted().returnLossDb(), 1)));
        assertThat(ArrayCharts.patterns(design).get(0).series())
                .map(Series::name)
                .endsWith("Co-polar before refinement");
    }

    @Test
    void showsAnArrayAsBuiltBesideWhatWasIntended() throws IOException {
        Path table = Files.writeString(folder.resolve("measured.csv"), "id,s21_db,s21_deg\nE1,-2.5,-101.5\n");
        ArrayDesign solved = SolidSamples.Solved.DESIGN;
        ArrayDesign recut =
                Rephaser.recut(solved, Measurements.read(List.of(table), 2.2e9, 50), Rephaser.Options.PLAIN);
        ArrayDesign design = new ArrayDesign(
                recut.spec(), recut.elements(), recut.feed(), solved.analysis(), recut.asBuilt(), List.of());

        String cells = Files.readString(report(design)).replaceAll("(<[^>]*>)+", "|");
        assertThat(cells)
                .contains("|E1|E1|−2.67|−2.50|−88.0|−101.5|", "|E2|not measured|", "|Simulated|Intended|As built|");
        assertThat(ArrayCharts.patterns(design).get(0).series())
                .map(Series::name)
                .endsWith("Co-polar as intended");
    }

    @Test
    void aRephasedPrintedFeedHasNothingToCut() throws IOException {
        Path table = Files.writeString(folder.resolve("measured.csv"), "id,s21_db,s21_deg\nE1,-2.5,-101.5\n");
        ArrayDesign printed = MadePartsSamples.six("interconnect.kind = 'printed'");
        ArrayDesign design =
                Rephaser.recut(printed, Measurements.read(List.of(table), 2.2e9, 50), Rephaser.Options.PLAIN);
        assertThat(Files.readString(report(design)))
                .contains("On the new board")
                .doesNotContain("jacket", "To cut");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String name = "</script><script>console.error(1)</script> {{name}} \"天线\" &amp;";
        ArrayDesign plain =
                TestDesigns.of(TestSpecs.of("name = '" + name + "'\nfrequency = '2.2 GHz'\narray.elements = 1"));
        String warning = "<img src=x onerror=console.error(2)>";
        ArrayDesign design =
                new ArrayDesign(plain.spec(), plain.elements(), plain.feed(), null, null, List.of(warning));
        JsonNode seen = Browser.open(report(design), 500);

        assertThat(seen.at("/headings/0").asText()).isEqualTo(name);
        assertThat(seen.get("text").asText()).contains(warning, "was not solved");
        assertThat(seen.at("/views/0").asDouble()).isGreaterThan(0.1);
    }

    @Test
    void aUsersTemplateIsUsedAndCannotIncludeOtherFiles() throws IOException {
        Templates own = new Templates(folder);
        Files.writeString(folder.resolve("report.html"), "\uFEFF{{name}} at {{frequency}}");
        PackageFiles files = new PackageFiles();
        new ReportExporter().export(new ExportSource(SolidSamples.PAPER, own), files);
        assertThat(files.contents().get("report.html"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("chebyshev-6 at 2.2 GHz");

        Files.writeString(folder.resolve("other.html"), "other");
        for (String broken : List.of("{{#solved}} never closed", "{{>other}}")) {
            Files.writeString(folder.resolve("report.html"), broken);
            assertThatThrownBy(() ->
                            new ReportExporter().export(new ExportSource(SolidSamples.PAPER, own), new PackageFiles()))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(folder.resolve("report.html").toString());
        }
    }
}
