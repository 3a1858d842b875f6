package org.anserlin.internal.export.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.design.AsBuilt;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.drawing.Drawing;
import org.anserlin.internal.drawing.Words;
import org.anserlin.internal.drawing.solid.Assembly;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.plot.ArrayCharts;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;

/** Writes {@code report.html}: one file that works offline. */
public final class ReportExporter implements Exporter {
    private static final String FILE = "report.html";

    @Override
    public String format() {
        return "html";
    }

    @Override
    public void export(Design design, Templates templates, PackageFiles files) throws IOException {
        Map<String, Object> facts = request(design.spec());
        facts.put("warnings", design.warnings());
        facts.put("any_warnings", !design.warnings().isEmpty());
        facts.put("shapes", shapes(design));
        facts.put("alone", alone(design));
        facts.put("lines", lines(design));
        Analysis analysis = design.analysis();
        if (analysis != null) {
            facts.put("solved", AnalysisFacts.of(design, analysis));
        }
        AsBuilt asBuilt = design.asBuilt();
        if (asBuilt != null) {
            facts.put("as_built", AsBuiltFacts.of(design, asBuilt));
        }
        Page page = new Page(templates);
        facts.put("patterns", page.addCharts(ArrayCharts.patterns(design)));
        facts.put("sweeps", page.addCharts(ArrayCharts.sweeps(design)));
        page.addView(Assembly.of(design));
        files.add(FILE, page.render(FILE, facts));
    }

    /** What any page may say of the request. */
    static Map<String, Object> request(Spec spec) {
        Map<String, Object> facts = new HashMap<>();
        int count = spec.array().elements();
        facts.put("name", spec.name());
        facts.put("frequency", Words.frequency(spec.frequencyHz()));
        facts.put("polarization", spec.polarization().name());
        facts.put("input_port", spec.polarization().inputPort());
        facts.put("impedance_ohm", Decimals.trimmed(spec.impedanceOhm(), 2));
        facts.put("elements", count);
        facts.put("array", count > 1);
        facts.put("spacing_mm", Decimals.trimmed(spec.array().spacingMm(), 2));
        facts.put("spacing_wavelengths", Decimals.trimmed(spec.array().spacingMm() / spec.wavelengthMm(), 3));
        facts.put("feed", spec.array().feed().name().toLowerCase(Locale.ROOT).replace("center", "centre"));
        facts.put("metal", spec.element().metal().name());
        facts.put("thickness_mm", Decimals.trimmed(spec.element().thicknessMm(), 3));
        boolean printed = spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED;
        facts.put("printed", printed);
        facts.put("corporate", spec.array().feed() == ArraySpec.FeedKind.CORPORATE);
        facts.put(
                "line",
                printed
                        ? spec.interconnect().laminate().name()
                        : spec.interconnect().cable().name());
        facts.put(
                "nominal",
                printed
                        ? spec.interconnect().laminate().nominal()
                        : spec.interconnect().cable().nominal());
        return facts;
    }

    static <T> Grid.Builder<T> withShape(Grid.Builder<T> table, Function<T, Shape> shape) {
        return table.number("Λ", 2, row -> shape.apply(row).ratio())
                .number("Outer radius", 2, row -> shape.apply(row).outerRadiusMm())
                .number("Inner radius", 2, row -> shape.apply(row).innerRadiusMm())
                .number("Height", 2, row -> shape.apply(row).heightMm())
                .number("Sector (°)", 1, row -> shape.apply(row).sectorDeg())
                .number("Fin length", 2, row -> shape.apply(row).finLengthMm())
                .number("Tip width", 2, row -> shape.apply(row).tipWidthMm())
                .number("Tip height", 2, row -> shape.apply(row).tipHeightMm());
    }

    static <T> Grid.Builder<T> withFigures(Grid.Builder<T> table, Function<T, Performance> alone) {
        return table.number("|S21| (dB)", 2, row -> alone.apply(row).s21Db())
                .number("∠S21 (°)", 1, row -> alone.apply(row).s21Deg())
                .number("|S11| (dB)", 1, row -> alone.apply(row).s11Db())
                .number("Radiated phase (°)", 1, row -> alone.apply(row).radiatedPhaseDeg())
                .number("Gain (dBic)", 1, row -> alone.apply(row).gainDbic())
                .number("Axial ratio (dB)", 2, row -> alone.apply(row).axialRatioDb());
    }

    private static Grid shapes(Design design) {
        Drawing drawing = Drawing.of(design);
        Grid.Builder<Element> table = Grid.of(design.elements())
                .text("Element", Element::id)
                .text("Part", element -> drawing.partOf(element).name())
                .number("y", 2, Element::yMm);
        return withShape(table, Element::shape).build();
    }

    private static Grid alone(Design design) {
        Grid.Builder<Element> table = Grid.of(design.elements())
                .text("Element", Element::id)
                .number("Weight", 3, Element::weight)
                .number("Target |S21| (dB)", 2, Element::targetS21Db);
        return withFigures(table, Element::alone).build();
    }

    private static Grid lines(Design design) {
        boolean printed = design.spec().interconnect().kind() == InterconnectSpec.Kind.PRINTED;
        Grid.Builder<Link> table = Grid.of(design.feed().links())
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
