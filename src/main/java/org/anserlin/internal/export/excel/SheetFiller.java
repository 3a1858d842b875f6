package org.anserlin.internal.export.excel;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.units.Decimals;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * Replaces the markers in one sheet of a template.
 *
 * <p>{@code {{name}}} takes a value. A row with {@code {{list.field}}} is repeated for each entry, formulas and all.
 * A row with {@code {{if list}}} is hidden when that list is empty, and in the first row it hides the whole sheet.
 */
final class SheetFiller {
    private static final Pattern MARKER = Pattern.compile("\\{\\{\\s*(if\\s+)?(\\w+)(?:\\.(\\w+))?\\s*}}");

    private static final int LONGEST_TEXT = 32_767;
    private static final float TALLEST_ROW_POINTS = 409;
    private static final float LINE_PER_FONT_SIZE = 1.3f;
    private static final int PADDING_CHARS = 2;

    private final XSSFSheet sheet;
    private final Values values;
    private final String place;

    SheetFiller(XSSFSheet sheet, Values values, String place) {
        this.sheet = sheet;
        this.values = values;
        this.place = place;
    }

    void fill() {
        // From the bottom up, so that repeating a row moves only finished ones.
        for (int index = sheet.getLastRowNum(); index >= 0; index--) {
            XSSFRow row = sheet.getRow(index);
            if (row == null) {
                continue;
            }
            List<Map<String, Object>> entries = entriesFor(row);
            if (entries.isEmpty()) {
                row.forEach(Cell::setBlank);
                row.setZeroHeight(true);
                if (index == 0) {
                    sheet.getWorkbook().setSheetHidden(sheet.getWorkbook().getSheetIndex(sheet), true);
                }
                continue;
            }
            repeat(index, entries.size() - 1);
            for (int i = 0; i < entries.size(); i++) {
                fill(sheet.getRow(index + i), entries.get(i));
            }
        }
    }

    /** One entry for each time that the row is to appear. */
    private List<Map<String, Object>> entriesFor(Row row) {
        String repeated = null;
        List<Map<String, Object>> entries = List.of(Map.of());
        for (Cell cell : row) {
            Matcher marker = MARKER.matcher(textOf(cell));
            while (marker.find()) {
                if (marker.group(1) == null && marker.group(3) == null) {
                    continue;
                }
                List<Map<String, Object>> list = lookUp(values.lists(), marker.group(2), cell);
                if (list.isEmpty()) {
                    return list;
                }
                if (marker.group(3) != null && repeated != null && !repeated.equals(marker.group(2))) {
                    throw mistake(
                            cell,
                            "this row uses two lists, " + repeated + " and " + marker.group(2) + ".",
                            "Give each list a row of its own.");
                }
                if (marker.group(3) != null) {
                    repeated = marker.group(2);
                    entries = list;
                }
            }
        }
        return entries;
    }

    private void repeat(int index, int copies) {
        if (copies == 0) {
            return;
        }
        if (index < sheet.getLastRowNum()) {
            sheet.shiftRows(index + 1, sheet.getLastRowNum(), copies, true, false);
        }
        CellCopyPolicy everything = new CellCopyPolicy();
        for (int i = 1; i <= copies; i++) {
            sheet.copyRows(index, index, index + i, everything);
        }
    }

    private void fill(Row row, Map<String, Object> entry) {
        for (Cell cell : row) {
            String text = textOf(cell);
            Matcher marker = MARKER.matcher(text);
            if (marker.matches() && valueOf(marker, entry, cell) instanceof Number number) {
                cell.setBlank();
                cell.setCellValue(number.doubleValue());
            } else if (marker.reset().find()) {
                setText(
                        cell,
                        marker.replaceAll(found -> Matcher.quoteReplacement(asText(valueOf(found, entry, cell)))));
            }
        }
    }

    private Object valueOf(MatchResult marker, Map<String, Object> entry, Cell cell) {
        if (marker.group(1) != null) {
            return "";
        }
        return marker.group(3) == null
                ? lookUp(values.single(), marker.group(2), cell)
                : lookUp(entry, marker.group(3), cell);
    }

    private void setText(Cell cell, String text) {
        // Blanking first matters: POI would leave a template's inline string standing beside the new text.
        cell.setBlank();
        if (text.isEmpty()) {
            return;
        }
        String escaped = CellText.escaped(text);
        cell.setCellValue(escaped.substring(0, Math.min(escaped.length(), LONGEST_TEXT)));
        if (cell.getCellStyle().getWrapText()) {
            makeRoom(cell, text);
        }
    }

    /** Estimates the height of wrapped text from its length: measuring it would need fonts. */
    private void makeRoom(Cell cell, String text) {
        int lastColumn = sheet.getMergedRegions().stream()
                .filter(region -> region.isInRange(cell))
                .mapToInt(CellRangeAddress::getLastColumn)
                .findFirst()
                .orElse(cell.getColumnIndex());
        double widthChars = IntStream.rangeClosed(cell.getColumnIndex(), lastColumn)
                        .map(sheet::getColumnWidth)
                        .sum()
                / 256.0;
        Workbook workbook = sheet.getWorkbook();
        float fontSize = workbook.getFontAt(cell.getCellStyle().getFontIndex()).getFontHeightInPoints();
        double perLine =
                Math.max(1, (widthChars - PADDING_CHARS) * workbook.getFontAt(0).getFontHeightInPoints() / fontSize);
        int lines = text.lines()
                .mapToInt(line -> (int) Math.max(1, Math.ceil(line.length() / perLine)))
                .sum();
        float points = Math.min(TALLEST_ROW_POINTS, (lines + 0.4f) * fontSize * LINE_PER_FONT_SIZE);
        cell.getRow().setHeightInPoints(Math.max(points, cell.getRow().getHeightInPoints()));
    }

    private <T> T lookUp(Map<String, T> known, String name, Cell cell) {
        T value = known.get(name);
        if (value == null) {
            throw mistake(
                    cell,
                    "a marker asks for \"" + name + "\", which does not exist.",
                    "Use one of: " + String.join(", ", new TreeSet<>(known.keySet())) + ".");
        }
        return value;
    }

    private InputException mistake(Cell cell, String cause, String fix) {
        return new InputException(
                Problem.at(place + ", sheet " + sheet.getSheetName() + ", cell " + cell.getAddress(), cause, fix));
    }

    private static String textOf(Cell cell) {
        return cell.getCellType() == CellType.STRING ? cell.getStringCellValue() : "";
    }

    private static String asText(Object value) {
        return value instanceof Number number ? Decimals.trimmed(number.doubleValue(), 4) : value.toString();
    }
}
