package org.anserlin.internal.export.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.AsBuilt;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.manufacture.Arrangement;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.plot.ArrayCharts;
import org.anserlin.internal.spec.InterconnectSpec;

/** Writes {@code report.html}: one file that works offline. */
public final class ReportExporter implements Exporter {
    private static final String FILE = "report.html";

    @Override
    public String format() {
        return "html";
    }

    @Override
    public void export(ExportSource source, PackageFiles files) throws IOException {
        ArrayDesign design = source.design();
        Map<String, Object> facts = RequestFacts.of(design.spec());
        facts.put("tree", Arrangement.tree(design).orElse(""));
        facts.put("ground", design.solvedGround());
        facts.put("finite_ground", design.isSolvedOnItsPlane());
        facts.put("warnings", design.warnings());
        facts.put("any_warnings", !design.warnings().isEmpty());
        facts.put("shapes", shapes(design));
        facts.put("alone", alone(design));
        facts.put("lines", lines(design));
        Analysis analysis = design.analysis();
        if (analysis != null) {
            facts.put("solved", AnalysisFacts.of(design, analysis));
        }
        LayoutChoice choice = design.choice();
        if (choice != null) {
            facts.put(
                    "choice",
                    Map.of(
                            "rivals",
                            rivals(choice),
                            "legend",
                            LayoutChoice.LEGEND,
                            "selections",
                            choice.rivals().stream()
                                    .map(LayoutChoice.Rival::options)
                                    .toList()));
        }
        AsBuilt asBuilt = design.asBuilt();
        if (asBuilt != null) {
            facts.put("as_built", AsBuiltFacts.of(design, asBuilt));
        }
        Page page = new Page(source.templates());
        facts.put("patterns", page.addCharts(ArrayCharts.patterns(design)));
        facts.put("sweeps", page.addCharts(ArrayCharts.sweeps(design)));
        page.addView(source.view());
        if (analysis != null) {
            facts.putAll(SphereFacts.add(page, design.spec(), analysis));
        }
        files.add(FILE, page.render(FILE, facts));
    }

    private static HtmlTable rivals(LayoutChoice choice) {
        List<List<String>> rows = choice.table();
        HtmlTable.Builder<List<String>> table = HtmlTable.of(rows.subList(1, rows.size()));
        List<String> head = rows.get(0);
        IntStream.range(0, head.size())
                .forEach(i -> table.column(head.get(i), i > 1 && i + 1 < head.size(), row -> row.get(i)));
        return table.build();
    }

    private static HtmlTable shapes(ArrayDesign design) {
        MadeParts madeParts = MadeParts.of(design);
        HtmlTable.Builder<Element> table = HtmlTable.of(design.elements())
                .text("Element", Element::id)
                .text("Part", element -> madeParts.partOf(element).name());
        if (design.spec().array().isPanel()) {
            table = table.text("Gap faces", Arrangement::gap)
                    .number("x", 2, element -> element.centre().x());
        }
        table = table.number("y", 2, element -> element.centre().y());
        return ElementColumns.withShape(table, design.spec().element().construction(), Element::shape)
                .build();
    }

    private static HtmlTable alone(ArrayDesign design) {
        HtmlTable.Builder<Element> table = HtmlTable.of(design.elements())
                .text("Element", Element::id)
                .number("Weight", 3, Element::weight)
                .number("Target |S21| (dB)", 2, Element::targetS21Db);
        if (design.hasMeasuredElements()) {
            table = table.text("S11 is", element -> design.keepsSimulatedS11(element) ? "simulated" : "measured");
        }
        return ElementColumns.withFigures(table, Element::alone).build();
    }

    static HtmlTable lines(ArrayDesign design) {
        boolean printed = design.spec().interconnect().kind() == InterconnectSpec.Kind.PRINTED;
        HtmlTable.Builder<Link> table = HtmlTable.of(design.feed().links())
                .text("Line", Link::id)
                .text("From", Link::from)
                .text("To", Link::to)
                .number("Delay (°)", 1, Link::electricalDeg)
                .number("Loss (dB)", 2, Link::lossDb);
        if (printed) {
            return table.number("Track length (mm)", 2, Link::cutLengthMm).build();
        }
        return table.number("Jacket (mm)", 2, Link::jacketLengthMm)
                .number("± (mm)", 2, Link::toleranceMm)
                .number("Cut length (mm)", 2, Link::cutLengthMm)
                .build();
    }
}
