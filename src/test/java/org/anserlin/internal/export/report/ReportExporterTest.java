package org.anserlin.internal.export.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.drawing.solid.SolidSamples;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportExporterTest {
    @TempDir
    Path folder;

    private Path report(Design design) throws IOException {
        return SolidSamples.write(new ReportExporter(), design, folder).get(0);
    }

    @Test
    void usersTextStaysText() throws IOException {
        String name = "</script><script>console.error(1)</script> {{name}} \"天线\" &amp;";
        Design plain = TestDesigns.of(TestSpecs.of("name = '" + name + "'\nfrequency = '2.2 GHz'\narray.elements = 1"));
        String warning = "<img src=x onerror=console.error(2)>";
        Design design = new Design(plain.spec(), plain.elements(), plain.feed(), null, null, List.of(warning));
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
        new ReportExporter().export(SolidSamples.PAPER, own, files);
        assertThat(files.contents().get("report.html"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("chebyshev-6 at 2.2 GHz");

        Files.writeString(folder.resolve("other.html"), "other");
        for (String broken : List.of("{{#solved}} never closed", "{{>other}}")) {
            Files.writeString(folder.resolve("report.html"), broken);
            assertThatThrownBy(() -> new ReportExporter().export(SolidSamples.PAPER, own, new PackageFiles()))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(folder.resolve("report.html").toString());
        }
    }
}
