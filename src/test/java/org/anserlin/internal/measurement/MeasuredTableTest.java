package org.anserlin.internal.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.measurement.table.Table;
import org.anserlin.internal.units.Waves;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the cases below, "~" stands for a line break. */
class MeasuredTableTest {
    private static final String HEADER = "element,s11_db,s21_db,s21_deg~";
    private static final String CLEAN = HEADER + "E1,-20,-2.12,-67.2~E2,-40,-2.94,-57.7~";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                CLEAN + "Average,-30,-2.53,-62.45",
                "Array 7, bench 2~~Element;S11 (dB);S21 (dB);S21 (deg)~E1;-20;-2,12;-67,2~;;;~E2;-40;-2,94;-57,7~~By me",
                "sep=;~ELEMENT;S11[DB];S21[DB];S21[°]~E1;-20,000;-2,120;-67,200~E2;-40,000;-2,940;-57,700",
                "∠S₂₁ (°)\t|S21| in dB\tName\tNotes\tdB(S11)~292.8\t−2.12\tE1\t3\" off\t–20~302.3\t- 2.94\tE2\t\t-40",
                "Element, S11, S21, S21~E1, -20 dB, -2.12dB, -67.2°~E2, -40 dB, -2.94 dB, -57.7 deg",
                "Element,Return loss,Insertion loss (dB),Phase lag~E1,20,2.12,67.2~E2,40,2.94,57.7",
                "ID,VSWR,S21 (linear),Phase (rad)~E1,1.222222,0.783430,-1.172861~E2,1.020202,0.712853,-1.007055",
                ",Element,S11,S21,~,,dB,dB,deg~,E1,-20,-2.12,-67.2~,E2,-40,-2.94,-57.7~,E3,,,~,E4,n/a,-,-",
                HEADER + "E1,\"-20,0\",\"-2,12\",\"-67,2\"~" + HEADER + "#E2,0,0,0~E2,-4E1,\"-2,94\",\"-57,7\"",
                "| # | Element | S11 | S21 | Phase |~|---|:-:|---|---|---|~|1|E1|-20|-2.12|-67.2|~|2|E2|-40|-2.94|-57.7|",
                "Element  S11 (dB)  S21 (dB)  S21 (deg)~E1  -20   -2.12   -67.2~E2  -40   -2.94   -57.7",
                "element s11_db s21_db s21_deg~E1 -20 -2.12 -67.2~E2 -40 -2.94 -57.7",
                "f (MHz)," + HEADER + "2100,E1,-9,-1,-9~2200,E1,-20,-2.12,-67.2~2200,E2,-40,-2.94,-57.7"
            })
    void readsTheSameValuesHoweverTheyAreTyped(String text) throws IOException {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsAnyEncoding(String charset) throws IOException {
        String text = CLEAN.replace("s21_deg", "S21 (°)").replace("~", "\r\n");
        assertClean(read(text.getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Element,S21,Phase~E1,0.78,-67 > t.csv:2: \"0.78\" under \"S21\" is not negative",
                HEADER + "E1,-20,2.12,-67 > would be a gain",
                "Element,Loss (dB),Phase~E1,-2.1,-67 > negative loss",
                "Element,S21 (lin),Phase~E1,2.1,-67 > not a linear magnitude",
                "Element,S21,Phase~E1,-2.1,-1.17 > degrees or radians",
                "Element,S21,S21~E1,-2.1,-67 > could both be",
                "Element,S21,Loss,Phase~E1,-2.1,0.3,-67 > disagree",
                "Element,S21,Turn~E1,-2.1,-67 > no column for \"S21 (deg)\". These were not recognised: \"Turn\"",
                HEADER + "E1,-35,5,-2,12,-67,2 > do not line up",
                CLEAN + "E3;-30;-3,1;-60,2 > t.csv:4",
                CLEAN + "E3\t-30\t-3.1\t-60.2 > do not line up",
                HEADER + "E1,-20,-2.12,-1.1 rad > does not fit the header",
                HEADER + "E1,-20,-2.12, > no value for \"S21 (deg)\"",
                HEADER + "E1,-20,-2.l2,-67 > is not a number",
                HEADER + ",-20,-2.12,-67 > does not name its element",
                HEADER + "E1,-20,-2.12,-67,\"open~E2,-20,-2.12,-67 > t.csv:2: a quotation mark",
                HEADER + "E1,,, > no measured values",
                "E1,-20,-2.12,-67 > no header row",
                "f (GHz)," + HEADER + "2.4,E1,-20,-2.12,-67 > no row at the design frequency",
                "f," + HEADER + "2.2,E1,-20,-2.12,-67 > has no unit",
                "f (MHz)," + HEADER + "\"2,200\",E1,-20,-2.12,-67 > separator of thousands"
            })
    void refusesWhatIsInDoubt(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void readsOnlyTheMeasurementsSheetOfAWorkbookThatHasOne() throws IOException {
        assertClean(read(workbook(book -> {
            fill(book.createSheet("Elements"), CLEAN.replace("-2.12", "-2.5"));
            fill(book.createSheet("Measurements"), "Type here~~" + CLEAN).setCellFormula("-57-0.7");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        })));
    }

    @Test
    void refusesWorkbooksThatAreInDoubt() throws IOException {
        byte[] twoSheets = workbook(book -> {
            fill(book.createSheet("Monday"), CLEAN);
            fill(book.createSheet("Tuesday"), CLEAN);
        });
        assertThatThrownBy(() -> read(twoSheets)).hasMessageContaining("\"Monday\" and \"Tuesday\"");
        byte[] dated = workbook(book -> {
            Cell last = fill(book.createSheet("Data"), CLEAN);
            CellStyle style = book.createCellStyle();
            style.setDataFormat((short) 14);
            last.setCellStyle(style);
            last.setCellValue(LocalDate.of(2024, 7, 5));
        });
        assertThatThrownBy(() -> read(dated)).hasMessageContainingAll("sheet \"Data\", row 3", "a date");
        byte[] uncomputed = workbook(book -> {
            Cell last = fill(book.createSheet("Data"), CLEAN);
            last.getRow().createCell(3).setCellFormula("-57.7");
        });
        assertThatThrownBy(() -> read(uncomputed)).hasMessageContaining("no stored result");
    }

    @Test
    void readsADesignCurve() throws IOException {
        Path file = Files.writeString(folder.resolve("c.csv"), "Loss (dB);Λ\n1,5;2,5\n2,35;4,375\n");
        assertThat(CurveTable.read(file))
                .containsExactly(new CurveTable.Point(2.5, -1.5), new CurveTable.Point(4.375, -2.35));
        Files.writeString(file, "b/a,S21\n0.4,-1.5\n");
        assertThatThrownBy(() -> CurveTable.read(file)).hasMessageContaining("c.csv:2: a ratio must be above 1");
    }

    @Test
    void refusesFilesPastTheLimits() throws IOException {
        assertThatThrownBy(() -> read(new byte[Table.MOST_BYTES + 1])).hasMessageContaining("limit of 2 MiB");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[17 << 20]);
        }
        assertThatThrownBy(() -> read(packed.toByteArray())).hasMessageContaining("unpacks to more");
    }

    @Test
    void damagedTablesGiveFiniteValuesOrAClearError() throws IOException {
        byte[] text = CLEAN.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
        byte[] book = workbook(empty -> fill(empty.createSheet(), CLEAN));
        List<String> words = List.of("\n", ",", ";", "\t", "\"", " ", "e999", " dB", "-", ".", "#", "\ndB,deg\n");
        Random random = new Random(5);
        int accepted = 0;
        for (int trial = 0; trial < 1500; trial++) {
            try {
                read(Mutations.of(trial % 25 == 0 ? book : text, words, random)).forEach(piece -> {
                    assertThat(piece.s21Db()).isFinite().isNotPositive();
                    assertThat(piece.s21Deg()).isFinite();
                });
                accepted++;
            } catch (InputException refused) {
                assertThat(refused.getMessage()).contains("t.csv");
            }
        }
        assertThat(accepted).isBetween(100, 1400);
    }

    private static void assertClean(List<Piece> pieces) {
        assertThat(pieces).extracting(Piece::name).containsExactly("E1", "E2");
        double[][] expected = {{-20, -2.12, -67.2}, {-40, -2.94, -57.7}};
        for (int i = 0; i < expected.length; i++) {
            assertThat(pieces.get(i).s11Db()).isCloseTo(expected[i][0], within(1e-3));
            assertThat(pieces.get(i).s21Db()).isCloseTo(expected[i][1], within(1e-4));
            assertThat(Waves.wrapDeg(pieces.get(i).s21Deg())).isCloseTo(expected[i][2], within(1e-4));
        }
    }

    private List<Piece> read(String text) throws IOException {
        return read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private List<Piece> read(byte[] bytes) throws IOException {
        return PieceTable.read(Files.write(folder.resolve("t.csv"), bytes), 2.2e9);
    }

    private static byte[] workbook(Consumer<Workbook> filler) throws IOException {
        try (Workbook book = new XSSFWorkbook()) {
            filler.accept(book);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** Returns the last cell. */
    private static Cell fill(Sheet sheet, String text) {
        Cell cell = null;
        for (String line : text.split("~")) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (String value : line.split(",")) {
                cell = row.createCell(row.getPhysicalNumberOfCells());
                if (value.startsWith("-")) {
                    cell.setCellValue(Double.parseDouble(value));
                } else {
                    cell.setCellValue(value);
                }
            }
        }
        return cell;
    }
}
