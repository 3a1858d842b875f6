package org.anserlin.internal.export.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.analysis.ToleranceStudy;
import org.anserlin.internal.bom.Bom;
import org.anserlin.internal.bom.PricedDesigns;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.manufacture.MadePartsSamples;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.parts.Price;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("changes the default locale and time zone")
class BuildSheetTest {
    private static final String ONE_ELEMENT = "frequency = '5.8 GHz'\narray.elements = 1\narray.refine = false\n";

    static byte[] bytes(ArrayDesign design, Templates templates) throws IOException {
        PackageFiles files = new PackageFiles();
        new BuildSheetExporter().export(new ExportSource(design, templates), files);
        return Objects.requireNonNull(files.contents().get("build-sheet.xlsx"));
    }

    private static XSSFWorkbook open(ArrayDesign design, Templates templates) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes(design, templates)));
    }

    private static List<String> texts(Sheet sheet) {
        List<String> texts = new ArrayList<>();
        sheet.forEach(row ->
                row.forEach(cell -> texts.add(cell.getCellType() == CellType.STRING ? cell.getStringCellValue() : "")));
        return texts;
    }

    private static ArrayDesign single() {
        return TestDesigns.of(TestSpecs.of(ONE_ELEMENT));
    }

    /** A template of one row. Text that starts with = is a formula. */
    private static Templates template(Path folder, String... cells) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Row row = workbook.createSheet("Mine").createRow(0);
            for (int i = 0; i < cells.length; i++) {
                if (cells[i].startsWith("=")) {
                    row.createCell(i).setCellFormula(cells[i].substring(1));
                } else {
                    row.createCell(i).setCellValue(cells[i]);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            Files.write(folder.resolve("build-sheet.xlsx"), bytes.toByteArray());
        }
        return new Templates(folder);
    }

    @Test
    void theBytesDependOnNeitherLocaleNorTimeZone() throws IOException {
        byte[] first = bytes(TestDesigns.chebyshev6(), Templates.BUILT_IN);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
            assertThat(bytes(TestDesigns.chebyshev6(), Templates.BUILT_IN)).isEqualTo(first);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void usersTextStaysText() throws IOException {
        String name = "=cmd|'x'!A1 <b>&\"{{name}}\" $1 _x0041_ Антенна\nsecond";
        ArrayDesign design = TestDesigns.of(TestSpecs.of(ONE_ELEMENT + "name = '''" + name + "'''"));
        try (XSSFWorkbook workbook = open(design, Templates.BUILT_IN)) {
            assertThat(workbook)
                    .allSatisfy(sheet -> assertThat(sheet.getRow(1).getCell(0).getStringCellValue())
                            .startsWith(name + ", revision"));
        }
    }

    @Test
    void theSummaryShowsPredictionsOnlyWhenThereAreSome() throws IOException {
        ArrayDesign plain = single();
        Analysis analysis = new Analysis(
                new Predicted(6.3, 70, 0, null, 0.5, 29, 0.5, 0.45, 0.04, 0.005, 0.005, null, null, null, null),
                List.of(new Analysis.Verdict("Axial ratio", "at most 0.3 dB", "0.5 dB", false, null)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                "criteria",
                null,
                new ToleranceStudy(
                        1,
                        1,
                        new ToleranceStudy.Spread(6, 6, 6),
                        null,
                        new ToleranceStudy.Spread(29, 29, 29),
                        1,
                        null,
                        false,
                        "",
                        List.of(),
                        List.of()),
                List.of());
        ArrayDesign solved = new ArrayDesign(
                plain.spec(), plain.elements(), plain.feed(), analysis, null, List.of("First.", "Second."));
        try (XSSFWorkbook without = open(plain, Templates.BUILT_IN);
                XSSFWorkbook with = open(solved, Templates.BUILT_IN)) {
            assertThat(texts(without.getSheet("Summary")))
                    .contains("The design")
                    .noneMatch(text -> text.contains("simulated"));
            assertThat(texts(with.getSheet("Summary")))
                    .containsSubsequence(
                            "First.",
                            "Second.",
                            "Requirements, as simulated",
                            "NOT MET",
                            "Performance, as simulated",
                            "6.3 dBic on an infinite ground");
        }
    }

    @Test
    void theStepsSuitTheConstruction() throws IOException {
        String tiled = "polarization = 'LHCP'\ninterconnect.launch = 'connectors'\nground.tiles = true\n"
                + TestSpecs.CHEBYSHEV_6;
        List<Map<String, Object>> steps = Steps.of(TestDesigns.of(TestSpecs.of(tiled)), Templates.BUILT_IN);
        assertThat(steps)
                .extracting(step -> step.get("title"))
                .containsSubsequence(
                        "Fit the tiles",
                        "Make the pigtails",
                        "Measure the elements",
                        "Cut and strip the cables",
                        "Fit the divider")
                .doesNotContain("Solder the cables in");
        assertThat(steps.toString()).contains("enters its To element at port 2");
        assertThat(Steps.of(single(), Templates.BUILT_IN))
                .extracting(step -> step.get("title"))
                .containsSubsequence("Cut and strip the leads", "Solder the cables in", "Mount the elements")
                .doesNotContain("Fit the divider", "Measure the cable");
    }

    @Test
    void pricesAddUp() throws IOException {
        ArrayDesign design =
                PricedDesigns.with(new Price("load", 2.5, "Shop", "L-1"), new Price("ground-plane", 40.0, null, null));
        try (XSSFWorkbook workbook = open(design, Templates.BUILT_IN)) {
            Sheet bom = workbook.getSheet("BOM");
            assertThat(bom.getRow(bom.getLastRowNum()).getCell(8).getNumericCellValue())
                    .isEqualTo(40 + 2 * 2.5);
        }
    }

    @Test
    void typedMeasurementsAreReadBack(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = open(TestDesigns.chebyshev6(), Templates.BUILT_IN)) {
            Row second = workbook.getSheet("Measurements").getRow(5);
            second.getCell(1).setCellValue(-31);
            second.getCell(2).setCellValue(-2.94);
            second.getCell(3).setCellValue(-57.7);
            workbook.write(saved);
        }
        Path file = Files.write(folder.resolve("build-sheet.xlsx"), saved.toByteArray());
        assertThat(Measurements.read(List.of(file), 2.2e9, 50).pieces())
                .singleElement()
                .asString()
                .contains("E2", "-2.94", "-57.7");
    }

    @Test
    void aUsersTemplateRepeatsItsOwnFormulas(@TempDir Path folder) throws IOException {
        Templates mine =
                template(folder, "{{ cable.id }} of {{name}}", "{{cable.cut_length_mm}}", "=B1/25.4", "=BESSELJ(B1,1)");
        ArrayDesign design = TestDesigns.chebyshev6();
        try (XSSFWorkbook workbook = open(design, mine)) {
            Row last = workbook.getSheet("Mine").getRow(5);
            assertThat(last.getCell(0).getStringCellValue()).isEqualTo("W6 of chebyshev-6");
            assertThat(last.getCell(2).getNumericCellValue())
                    .isCloseTo(design.feed().cables().get(5).cutLengthMm() / 25.4, within(1e-9));
            assertThat(last.getCell(3).getCellFormula()).isEqualTo("BESSELJ(B6,1)");
        }
    }

    @Test
    void mistakesInATemplateAreNamed(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> bytes(single(), template(folder, "x", "{{lead.length}}")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sheet Mine, cell B1", "\"length\"", "cut_length_mm");
        assertThatThrownBy(() -> bytes(single(), template(folder, "{{lead.id}}", "{{element.id}}")))
                .hasMessageContaining("two lists");
        Files.writeString(folder.resolve("build-sheet.xlsx"), "not a workbook");
        assertThatThrownBy(() -> bytes(single(), new Templates(folder)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a workbook");
        Files.delete(folder.resolve("build-sheet.xlsx"));
        Files.writeString(folder.resolve("build-steps.txt"), "{{#tiles}}never closed");
        assertThatThrownBy(() -> bytes(single(), new Templates(folder)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("build-steps.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void theStepsTemplateIsReadAsAnEditorSavedIt(String encoding, @TempDir Path folder) throws IOException {
        Files.write(folder.resolve("build-steps.txt"), "Löten\r\nBei 23 °C.\r\n\r\nPrüfen\r\n".getBytes(encoding));
        assertThat(Steps.of(single(), new Templates(folder)))
                .extracting(step -> step.get("title") + ": " + step.get("text"))
                .containsExactly("Löten: Bei 23 °C.", "Prüfen: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"soldered", "connectors"})
    void tilesAreScrewedDownOnceTheJigIsOut(String launch) throws IOException {
        ArrayDesign design = MadePartsSamples.six("ground.tiles = true", "interconnect.launch = '" + launch + "'");
        assertThat(Steps.of(design, Templates.BUILT_IN).toString())
                .containsSubsequence("Leave the screws out", "Take the jig out", "screw the tile down");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theStepsFitAPackerWhenTheBomHasOne(boolean packed) throws IOException {
        // The tiles' nuts push the cables, and so the divider, further down.
        ArrayDesign design = MadePartsSamples.six("ground.tiles = " + packed);
        assertThat(Bom.of(design).item("divider packer").isPresent()).isEqualTo(packed);
        assertThat(Steps.of(design, Templates.BUILT_IN).toString().contains("packer"))
                .isEqualTo(packed);
    }

    @Test
    void theSummaryGivesAThicknessAsTheDrawingsDo() {
        ArrayDesign design = MadePartsSamples.six("element.thickness = '0.016 in'", "ground.thickness = '0.0625 in'");
        assertThat(SummaryRows.of(design, MadeParts.of(design)).get("fact").toString())
                .contains("0.406 mm", "1.588 mm");
    }
}
