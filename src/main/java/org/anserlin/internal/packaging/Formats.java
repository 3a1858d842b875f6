package org.anserlin.internal.packaging;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.csv.BomCsvExporter;
import org.anserlin.internal.export.dxf.DxfExporter;
import org.anserlin.internal.export.excel.BuildSheetExporter;
import org.anserlin.internal.export.gerber.GerberExporter;
import org.anserlin.internal.export.kicad.KicadExporter;
import org.anserlin.internal.export.openems.OpenEmsExporter;
import org.anserlin.internal.export.patterns.PatternExporter;
import org.anserlin.internal.export.pdf.PdfExporter;
import org.anserlin.internal.export.report.ReportExporter;
import org.anserlin.internal.export.step.StepExporter;
import org.anserlin.internal.export.stl.StlExporter;
import org.anserlin.internal.export.svg.SvgExporter;
import org.anserlin.internal.export.touchstone.TouchstoneExporter;
import org.anserlin.internal.settings.ValueTypes;

/** The export formats. A new one is one more entry in {@link #ALL}. */
public final class Formats {
    /** The slowest first, so that the cores finish together. */
    public static final List<Exporter> ALL = List.of(
            new BuildSheetExporter(),
            new PdfExporter(),
            new GerberExporter(),
            new ReportExporter(),
            new PatternExporter(),
            new StlExporter(),
            new StepExporter(),
            new KicadExporter(),
            new TouchstoneExporter(),
            new OpenEmsExporter(),
            new DxfExporter(),
            new SvgExporter(),
            new BomCsvExporter());

    private Formats() {}

    public static List<String> names() {
        return ALL.stream().map(Exporter::format).sorted().toList();
    }

    /** All of them for no names. {@code json} is accepted and adds nothing, since every package has design.json. */
    public static List<Exporter> named(Collection<String> names) {
        List<String> known = new ArrayList<>(names());
        known.add("json");
        for (String name : names) {
            if (known.stream().noneMatch(format -> isNamed(format, name))) {
                throw new InputException(new Problem(
                        null,
                        null,
                        "there is no format " + Spelling.quoted(name) + ".",
                        ValueTypes.suggestion(name, known) + "Choose from " + String.join(", ", known) + "."));
            }
        }
        return ALL.stream()
                .filter(exporter ->
                        names.isEmpty() || names.stream().anyMatch(name -> isNamed(exporter.format(), name)))
                .toList();
    }

    /** {@code design.json} and the exporters' files, made in parallel and held in memory. */
    public static PackageFiles make(ArrayDesign design, List<Exporter> exporters, Templates templates) {
        try (ExportRun run = new ExportRun(exporters, templates)) {
            return run.filesOf(design);
        }
    }

    private static boolean isNamed(String format, String typed) {
        return Spelling.fold(format).equals(Spelling.fold(typed));
    }
}
