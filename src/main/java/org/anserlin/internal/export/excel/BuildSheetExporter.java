package org.anserlin.internal.export.excel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.StandIns;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.Zips;
import org.anserlin.internal.spec.Spec;

/** Writes {@code build-sheet.xlsx}: the template of that name, filled in. */
public final class BuildSheetExporter implements Exporter {
    private static final String STRINGS = "xl/sharedStrings.xml";

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public void export(Design design, Templates templates, PackageFiles files) throws IOException {
        // A user's template may wrap the title or compute with it. Ours only prints it, so it can go in last.
        boolean restyled = templates.isReplaced(FilledWorkbook.FILE) || templates.isReplaced(Steps.FILE);
        Map<String, byte[]> parts = restyled
                ? FilledWorkbook.parts(design, templates)
                : titled(
                        files.remembered(
                                format(),
                                design.titled(StandIns.NAME, StandIns.REVISION),
                                untitled -> FilledWorkbook.parts(untitled, Templates.BUILT_IN)),
                        design.spec());
        files.add(FilledWorkbook.FILE, Zips.of(parts));
    }

    @Override
    public void warmUp() {
        FilledWorkbook.warmUp();
    }

    private static Map<String, byte[]> titled(Map<String, byte[]> untitled, Spec spec) {
        String strings = new String(Objects.requireNonNull(untitled.get(STRINGS)), StandardCharsets.UTF_8)
                .replace("<t>" + StandIns.NAME, "<t xml:space=\"preserve\">" + StandIns.NAME)
                .replace(StandIns.REVISION, CellText.inXml(spec.drawings().revision()))
                .replace(StandIns.NAME, CellText.inXml(spec.name()));
        Map<String, byte[]> parts = new TreeMap<>(untitled);
        parts.put(STRINGS, strings.getBytes(StandardCharsets.UTF_8));
        return parts;
    }
}
