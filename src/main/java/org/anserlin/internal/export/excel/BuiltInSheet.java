package org.anserlin.internal.export.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.anserlin.internal.export.excel.formula.Area;
import org.anserlin.internal.export.excel.formula.Formula;
import org.anserlin.internal.export.excel.formula.Sheets;
import org.jspecify.annotations.Nullable;

/** One sheet of the built-in template, filled in. Rows and columns count from 1, and the template skips no row. */
final class BuiltInSheet {
    private final String name;
    private final String template;
    private final List<Style> styles;
    private final List<Double> widthsChars = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    record Style(float fontSize, boolean wraps) {}

    /** @param lastColumn of the cells that are merged with it */
    private record TemplateCell(
            int column,
            int lastColumn,
            int style,
            Markers.Text text,
            boolean marked,
            @Nullable Formula formula) {}

    /** @param entries one for each time that it appears; none if it is hidden */
    private record TemplateRow(float heightPoints, List<TemplateCell> cells, List<Map<String, Object>> entries) {}

    /** @param contents by column from 0: a {@code Double}, a {@code Formula} or a {@code String} */
    private record Row(TemplateRow origin, float heightPoints, List<Object> contents) {}

    BuiltInSheet(String name, String template, List<Style> styles, Markers markers) {
        this.name = name;
        this.template = template;
        this.styles = styles;
        for (XmlTag column : XmlTag.all(template, "col")) {
            widthsChars.add(Double.valueOf(column.get("width")));
        }
        List<Area> merged = new ArrayList<>();
        for (XmlTag merge : XmlTag.all(template, "mergeCell")) {
            merged.add(Area.of(merge.get("ref"), name));
        }
        List<TemplateRow> origins = new ArrayList<>();
        List<Integer> firstRows = new ArrayList<>(List.of(1));
        for (XmlTag row : XmlTag.all(template, "row")) {
            TemplateRow origin = read(row, merged, markers);
            firstRows.add(firstRows.get(origins.size()) + Math.max(1, origin.entries.size()));
            origins.add(origin);
        }
        for (int i = 0; i < origins.size(); i++) {
            int templateRow = i + 1;
            TemplateRow origin = origins.get(i);
            if (origin.entries.isEmpty()) {
                rows.add(new Row(origin, origin.heightPoints, List.of()));
            }
            for (Map<String, Object> entry : origin.entries) {
                int own = rows.size() + 1;
                // A row past the template's last is the open end of a range.
                IntUnaryOperator newRow =
                        row -> row == templateRow ? own : row > origins.size() ? row : firstRows.get(row - 1);
                rows.add(filled(origin, entry, markers, newRow));
            }
        }
    }

    boolean isHidden() {
        return rows.get(0).origin.entries.isEmpty();
    }

    List<Object> valuesIn(Area area, Sheets workbook) {
        List<Object> values = new ArrayList<>();
        for (int row = area.top(); row <= Math.min(area.bottom(), rows.size()); row++) {
            for (int column = area.left(); column <= area.right(); column++) {
                Object content = content(row, column);
                values.add(content instanceof Formula formula ? formula.result(workbook, name, row) : content);
            }
        }
        return values;
    }

    /** With every formula's result stored. */
    String xml(Sheets workbook) {
        StringBuilder xml = new StringBuilder();
        List<String> merges = new ArrayList<>();
        int lastColumn = 1;
        for (int number = 1; number <= rows.size(); number++) {
            Row row = rows.get(number - 1);
            // Heights are kept in twentieths of a point.
            xml.append("<row r=\"" + number + "\" ht=\"" + (int) (row.heightPoints * 20) / 20.0);
            xml.append(row.origin.entries.isEmpty() ? "\" hidden=\"1" : "").append("\" customHeight=\"1\">");
            for (TemplateCell cell : row.origin.cells) {
                String address = Area.address(number, cell.column);
                xml.append("<c r=\"").append(address).append("\" s=\"").append(cell.style);
                xml.append('"').append(restOfCell(content(number, cell.column), number, workbook));
                lastColumn = Math.max(lastColumn, cell.column);
                if (cell.lastColumn > cell.column) {
                    merges.add("<mergeCell ref=\"" + address + ":" + Area.address(number, cell.lastColumn) + "\"/>");
                }
            }
            xml.append("</row>");
        }
        String used = " ref=\"A1:" + Area.address(rows.size(), lastColumn) + "\"";
        return template.substring(0, template.indexOf("<sheetData>"))
                        .replace(XmlTag.first(template, "dimension").attributes(), used)
                + "<sheetData>" + xml + "</sheetData><mergeCells count=\"" + merges.size() + "\">"
                + String.join("", merges) + template.substring(template.indexOf("</mergeCells>"));
    }

    private TemplateRow read(XmlTag row, List<Area> merged, Markers markers) {
        List<TemplateCell> cells = new ArrayList<>();
        List<Markers.Text> texts = new ArrayList<>();
        for (XmlTag cell : XmlTag.all(row.content(), "c")) {
            Area place = Area.of(cell.get("r"), name);
            int lastColumn = place.left();
            for (Area area : merged) {
                lastColumn = area.top() == place.top() && area.left() == place.left() ? area.right() : lastColumn;
            }
            Markers.Text text =
                    new Markers.Text(XmlTag.first(cell.content(), "t").text(), cell.get("r"));
            String formula = XmlTag.first(cell.content(), "f").text();
            texts.add(text);
            cells.add(new TemplateCell(
                    place.left(),
                    lastColumn,
                    Integer.parseInt(cell.get("s")),
                    text,
                    Markers.standIn(text.words()),
                    formula.isEmpty() ? null : Formula.of(formula)));
        }
        return new TemplateRow(Float.parseFloat(row.get("ht")), cells, markers.entriesFor(texts));
    }

    private Row filled(TemplateRow origin, Map<String, Object> entry, Markers markers, IntUnaryOperator newRow) {
        List<Object> contents = new ArrayList<>();
        float heightPoints = origin.heightPoints;
        for (TemplateCell cell : origin.cells) {
            Object content = cell.formula != null
                    ? cell.formula.withRows(newRow)
                    : cell.marked ? markers.filled(cell.text, entry) : cell.text.words();
            while (contents.size() < cell.column - 1) {
                contents.add("");
            }
            contents.add(content);
            Style style = styles.get(cell.style);
            if (cell.marked && style.wraps && content instanceof String text && !text.isEmpty()) {
                double widthChars = 0;
                for (double width : widthsChars.subList(cell.column - 1, cell.lastColumn)) {
                    widthChars += width;
                }
                heightPoints = Math.max(
                        heightPoints, CellText.heightPoints(text, widthChars, style.fontSize, styles.get(0).fontSize));
            }
        }
        return new Row(origin, heightPoints, contents);
    }

    private Object content(int row, int column) {
        List<Object> contents = rows.get(row - 1).contents;
        return column <= contents.size() ? contents.get(column - 1) : "";
    }

    /** What follows the attributes that every cell has. */
    private String restOfCell(Object content, int row, Sheets workbook) {
        if (content instanceof Formula formula) {
            Object result = formula.result(workbook, name, row);
            return (result instanceof String ? " t=\"str\"" : "") + "><f>" + XmlTag.escaped(formula.toString())
                    + "</f><v>" + XmlTag.escaped(result.toString()) + "</v></c>";
        }
        if (content instanceof String text) {
            return text.isEmpty()
                    ? "/>"
                    : " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + XmlTag.escaped(CellText.escaped(text))
                            + "</t></is></c>";
        }
        // As POI writes what is not a finite number.
        return Double.isFinite((Double) content)
                ? "><v>" + content + "</v></c>"
                : " t=\"e\"><v>" + (((Double) content).isNaN() ? "#NUM!" : "#DIV/0!") + "</v></c>";
    }
}
