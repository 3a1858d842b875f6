package org.anserlin.internal.export.excel;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.Zips;
import org.anserlin.internal.files.Workbooks;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The template, filled in by POI, with every formula's result stored. */
final class FilledWorkbook implements Closeable {
    private final String place;
    private final XSSFWorkbook workbook;

    FilledWorkbook(Templates templates) throws IOException {
        place = templates.place(BuildSheetExporter.FILE);
        workbook = open(templates.bytes(BuildSheetExporter.FILE), place);
    }

    /** Fills it in, once. Returns the files inside it, in the order of their paths. */
    Map<String, byte[]> parts(Values values, short paperSize) throws IOException {
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            XSSFSheet sheet = workbook.getSheetAt(i);
            new FilledSheet(sheet, new Markers(values, place, sheet.getSheetName())).fill();
            sheet.getPrintSetup().setPaperSize(paperSize);
        }
        storeResults();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        workbook.write(written);
        return Zips.filesIn(written.toByteArray());
    }

    @Override
    public void close() throws IOException {
        workbook.close();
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
    private void storeResults() {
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
}
