package org.anserlin.internal.export.excel;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.spec.DrawingSpec;
import org.anserlin.internal.text.Workbooks;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The workbook's template, filled in by POI, with every formula's result stored. */
final class FilledWorkbook {
    static final String FILE = "build-sheet.xlsx";

    private FilledWorkbook() {}

    /** The files inside the workbook, in the order of their paths. */
    static Map<String, byte[]> parts(Design design, Templates templates) {
        try {
            Values values = SheetValues.of(design, Steps.of(design, templates));
            String place = templates.place(FILE);
            boolean letter = design.spec().drawings().paper() == DrawingSpec.Paper.LETTER;
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            try (XSSFWorkbook workbook = open(templates.bytes(FILE), place)) {
                for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                    XSSFSheet sheet = workbook.getSheetAt(i);
                    new SheetFiller(sheet, values, place).fill();
                    sheet.getPrintSetup().setPaperSize(letter ? PrintSetup.LETTER_PAPERSIZE : PrintSetup.A4_PAPERSIZE);
                }
                storeResults(workbook);
                workbook.write(written);
            }
            return unzipped(written.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make " + FILE + ": " + e.getMessage(), e);
        }
    }

    /** Loads POI's classes and schemas, which takes longer than writing a workbook does. */
    static void warmUp() {
        try {
            open(Templates.BUILT_IN.bytes(FILE), FILE).close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static XSSFWorkbook open(byte[] template, String place) {
        try {
            return (XSSFWorkbook) Workbooks.open(template);
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    Problem.at(
                            place,
                            "the template is not a workbook that can be read.",
                            "Save it as an Excel workbook (.xlsx, not Strict Open XML) without a password, or remove it to use the built-in one."));
        }
    }

    /** Protected View and most other readers show stored results only. */
    private static void storeResults(XSSFWorkbook workbook) {
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    try {
                        evaluator.evaluateFormulaCell(cell);
                    } catch (RuntimeException beyondPoi) {
                        // A restyled template may use a function that POI lacks: leave that one to the spreadsheet.
                        cell.setCellValue("");
                        workbook.setForceFormulaRecalculation(true);
                    }
                }
            }
        }
    }

    private static Map<String, byte[]> unzipped(byte[] zip) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        return parts;
    }
}
