package org.anserlin.internal.export.excel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.Zips;
import org.anserlin.internal.export.excel.formula.Area;
import org.anserlin.internal.export.excel.formula.Sheets;

/**
 * Fills in the built-in template's XML directly, since starting POI takes longer than the rest of a rebuild. It reads
 * only what that template uses, and a test holds it to POI's answer, cell for cell.
 */
final class BuiltInWorkbook implements Sheets {
    private static final String INDEX = "xl/workbook.xml";

    private final Map<String, byte[]> parts = Zips.filesIn(Templates.BUILT_IN.bytes(BuildSheetExporter.FILE));
    private final Map<String, BuiltInSheet> sheets = new HashMap<>();
    private final Map<String, Area> names = new HashMap<>();

    private BuiltInWorkbook() throws IOException {}

    /** The files inside the workbook, in the order of their paths. */
    static Map<String, byte[]> parts(Values values, short paperSize) throws IOException {
        return new BuiltInWorkbook().filled(values, paperSize);
    }

    private Map<String, byte[]> filled(Values values, short paperSize) {
        String index = read(INDEX);
        List<BuiltInSheet.Style> styles = styles();
        List<XmlTag> listed = XmlTag.all(index, "sheet");
        for (XmlTag entry : listed) {
            String name = entry.get("name");
            Markers markers = new Markers(values, BuildSheetExporter.FILE, name);
            sheets.put(name, new BuiltInSheet(name, read(pathOf(entry)), styles, markers));
        }
        for (XmlTag name : XmlTag.all(index, "definedName")) {
            // The others are the rows that each printed page repeats.
            if (name.get("localSheetId").isEmpty()) {
                names.put(name.get("name"), Area.of(name.text(), ""));
            }
        }
        for (XmlTag entry : listed) {
            BuiltInSheet sheet = sheet(entry.get("name"));
            write(pathOf(entry), sheet.xml(this).replace("paperSize=\"9\"", "paperSize=\"" + paperSize + "\""));
            if (sheet.isHidden()) {
                index = index.replace(entry.attributes(), entry.attributes().replace("\"visible\"", "\"hidden\""));
            }
        }
        write(INDEX, index);
        return parts;
    }

    @Override
    public List<Object> in(Area area) {
        return sheet(area.sheet()).valuesIn(area, this);
    }

    @Override
    public Area named(String name) {
        return Objects.requireNonNull(names.get(name), name);
    }

    private List<BuiltInSheet.Style> styles() {
        String xml = read("xl/styles.xml");
        List<XmlTag> fontSizes = XmlTag.all(XmlTag.first(xml, "fonts").content(), "sz");
        List<BuiltInSheet.Style> styles = new ArrayList<>();
        for (XmlTag format : XmlTag.all(XmlTag.first(xml, "cellXfs").content(), "xf")) {
            styles.add(new BuiltInSheet.Style(
                    Float.parseFloat(fontSizes
                            .get(Integer.parseInt(format.get("fontId")))
                            .get("val")),
                    format.content().contains("wrapText=\"1\"")));
        }
        return styles;
    }

    private BuiltInSheet sheet(String name) {
        return Objects.requireNonNull(sheets.get(name), name);
    }

    private static String pathOf(XmlTag sheet) {
        return "xl/worksheets/sheet" + sheet.get("sheetId") + ".xml";
    }

    private String read(String path) {
        return new String(Objects.requireNonNull(parts.get(path), path), StandardCharsets.UTF_8);
    }

    private void write(String path, String xml) {
        parts.put(path, xml.getBytes(StandardCharsets.UTF_8));
    }
}
