package org.anserlin.internal.export.excel;

import java.io.IOException;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Zips;
import org.anserlin.internal.spec.DrawingSpec;
import org.apache.poi.ss.usermodel.PrintSetup;

/** Writes {@code build-sheet.xlsx}: the template of that name, filled in. */
public final class BuildSheetExporter implements Exporter {
    static final String FILE = "build-sheet.xlsx";

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public void export(ExportSource source, PackageFiles files) throws IOException {
        try (FilledWorkbook workbook = new FilledWorkbook(source.templates())) {
            ArrayDesign design = source.design();
            Values values = SheetValues.of(design, Steps.of(design, source.templates()));
            short paperSize = design.spec().drawings().paper() == DrawingSpec.Paper.LETTER
                    ? PrintSetup.LETTER_PAPERSIZE
                    : PrintSetup.A4_PAPERSIZE;
            files.add(FILE, Zips.of(workbook.parts(values, paperSize)));
        }
    }
}
