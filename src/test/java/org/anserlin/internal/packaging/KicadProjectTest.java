package org.anserlin.internal.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.kicad.KicadClipboard;
import org.anserlin.internal.manufacture.board.TestBoards;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KicadProjectTest {
    private static final ArrayDesign DESIGN = TestBoards.small("name = 'my \"pair\"'", "");
    private static final List<Exporter> FORMATS = Formats.named(List.of("kicad", "step"));
    private static final String OWN_TABLE =
            "(fp_lib_table\r\n  (version 7)\r\n  (lib (name \"Büro\")(uri \"x\"))\r\n)\r\n";

    @TempDir
    Path folder;

    @Test
    void theUsersFilesStayAndTheTableGainsOneLine() throws IOException {
        Path board = Files.writeString(folder.resolve("my-pair.kicad_pcb"), "mine");
        Path table = Files.writeString(folder.resolve("fp-lib-table"), OWN_TABLE);
        KicadProject project = KicadProject.at(board);
        assertThat(project.clipboard(DESIGN).text()).contains("(footprint \"element-A\"");
        project.write(DESIGN, FORMATS);
        assertThat(project.write(DESIGN, FORMATS)).anyMatch(note -> note.contains("up to date"));

        assertThat(board).hasContent("mine");
        assertThat(Files.readString(table).replaceFirst("  \\(lib \\(name \"anserlin-my-pair\".*\r\n", ""))
                .isEqualTo(OWN_TABLE);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("my-pair.kicad_pcb", "fp-lib-table", "anserlin");
        assertThat(folder.resolve("anserlin/my-pair/kicad/my-pair.kicad_pcb")).isRegularFile();
        String footprint = Files.readString(folder.resolve("anserlin/my-pair/footprints.pretty/element-A.kicad_mod"));
        assertThat(folder.resolve(footprint.replaceFirst("(?s).*\\{KIPRJMOD}/([^\"]*).*", "$1")))
                .isRegularFile();
        assertThat(project.clipboard(DESIGN).text()).contains("(footprint \"anserlin-my-pair:element-A\"");
    }

    @Test
    void aFileInTheWayStopsTheWrite() throws IOException {
        Path mine = Files.writeString(
                Files.createDirectories(folder.resolve("anserlin/my-pair/kicad"))
                        .resolve("my-pair.kicad_pcb"),
                "mine");
        assertThatThrownBy(() -> KicadProject.at(folder).write(DESIGN, FORMATS))
                .hasMessageContaining("would be overwritten")
                .hasMessageNotContaining("--force");
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("fp-lib-table")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(fp_lib_table (lib (name anserlin-my-pair)(uri mine.pretty)))", "<<<<<<< HEAD"})
    void aTableThatIsDamagedOrHasTheNameIsLeftAlone(String text) throws IOException {
        Path table = Files.writeString(folder.resolve("fp-lib-table"), text);
        assertThat(KicadProject.at(folder).write(DESIGN, List.of())).anyMatch(note -> note.contains("left alone"));
        assertThat(table).hasContent(text);
    }

    @Test
    void elementsOnTilesAreNotCopied() {
        String toml = "frequency = '5.8 GHz'\narray.elements = 2\nground.metal = 'aluminium'";
        assertThatThrownBy(() -> KicadClipboard.of(TestDesigns.of(TestSpecs.of(toml))))
                .satisfies(refusal -> assertThat(Fixes.applied(toml, refusal.getMessage()))
                        .singleElement()
                        .matches(fixed -> !TestSpecs.of(fixed).ground().tiles()));
    }
}
