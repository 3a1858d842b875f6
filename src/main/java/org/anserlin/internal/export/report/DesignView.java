package org.anserlin.internal.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.PatternShape;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.bom.Bom;
import org.anserlin.internal.bom.BomItem;
import org.anserlin.internal.bom.BuildFigures;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.AsBuilt;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.manufacture.Arrangement;
import org.anserlin.internal.manufacture.Words;
import org.anserlin.internal.manufacture.solid.Assembly;
import org.anserlin.internal.manufacture.solid.MeshedAssembly;
import org.anserlin.internal.plot.Chart;
import org.anserlin.internal.plot.SphereCharts;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** A solved design as JSON, for a page that uses {@link FigureScripts}. Its type is {@code DesignView} in {@code figures.d.ts}. */
public final class DesignView {
    /** Coarser than the report's, since a new view is sent at every change. */
    private static final double CHORD_ERROR_MM = 0.25;

    private final ArrayDesign design;
    private final Analysis analysis;
    private final boolean preview;

    /** {@code text} is the value with its unit, or else words. */
    private record Figure(
            String id, String label, String text, @Nullable Double value, String unit, int places) {
        static Figure of(String id, String label, double value, int places, String unit) {
            return new Figure(id, label, HtmlTable.figure(value, places) + unit, value, unit.strip(), places);
        }
    }

    private record Judged(String requirement, String wanted, String predicted, boolean met) {}

    private DesignView(ArrayDesign design, boolean preview) {
        this.design = design;
        this.preview = preview;
        analysis = Objects.requireNonNull(design.analysis());
    }

    /** A preview's view has no yield, and no length to cut. */
    public static ObjectNode of(ArrayDesign design, List<Chart> charts, boolean preview) {
        return new DesignView(design, preview).tree(charts);
    }

    /** What measurement changed: the pieces, the new lengths beside the old, and the predictions. */
    public static ObjectNode ofMeasurements(ArrayDesign design, List<String> notes) {
        ObjectNode measured = Json.MAPPER.createObjectNode();
        notes.forEach(measured.putArray("notes")::add);
        ArrayNode tables = measured.putArray("tables");
        AsBuilt asBuilt = design.asBuilt();
        if (asBuilt != null) {
            if (!design.feed().cables().isEmpty()) {
                tables.add(titled("New lengths", AsBuiltFacts.cuts(design, asBuilt)));
            }
            tables.add(titled("Elements as built", AsBuiltFacts.pieces(design, asBuilt)));
            Predicted intended = Objects.requireNonNull(asBuilt.intended());
            Predicted built = Objects.requireNonNull(design.analysis()).predicted();
            tables.add(titled("The whole antenna", FigureOfMerit.compare("Intended", intended, "As built", built)));
        }
        return measured;
    }

    private ObjectNode tree(List<Chart> charts) {
        Spec spec = design.spec();
        PatternShape shape =
                new PatternShape(analysis.patterns().get(analysis.patterns().size() / 2), spec.polarization());
        MeshedAssembly solids = MeshedAssembly.of(Assembly.of(design), CHORD_ERROR_MM);
        ObjectNode view = Json.MAPPER
                .createObjectNode()
                .put("preview", preview)
                .put("name", spec.name())
                .put("summary", summary())
                .put("ground", design.solvedGround());
        view.set(
                "verdicts",
                Json.MAPPER.valueToTree(design.verdicts().stream()
                        .map(one -> new Judged(one.requirement(), one.markedWanted(), one.predicted(), one.met()))
                        .toList()));
        view.set("figures", Json.MAPPER.valueToTree(figures()));
        view.set("build", Json.MAPPER.valueToTree(build(solids)));
        view.set("parts", titled("Parts", parts()));
        if (!preview && !design.feed().links().isEmpty()) {
            view.set(
                    "lines",
                    titled(design.feed().artwork() == null ? "Cables" : "Printed lines", ReportExporter.lines(design)));
        }
        design.warnings().forEach(view.putArray("warnings")::add);
        charts.stream().map(FigureData::of).forEach(view.putArray("charts")::add);
        ObjectNode scene = view.putObject("scene");
        scene.set("parts", FigureData.of(solids));
        scene.set("surface", Json.MAPPER.valueToTree(new SphereCharts(shape, spec.polarization()).surface()));
        return view;
    }

    private String summary() {
        Spec spec = design.spec();
        return Words.frequency(spec.frequencyHz()) + " · " + spec.polarization() + " · "
                + Arrangement.count(spec.array())
                + (spec.array().elements() == 1 ? "" : ", " + Arrangement.spacingInFull(spec))
                + Arrangement.tree(design).map(tree -> " · " + tree).orElse("");
    }

    private List<Figure> figures() {
        Predicted at = analysis.predicted();
        List<Figure> figures = new ArrayList<>();
        for (FigureOfMerit one : FigureOfMerit.of(at)) {
            figures.add(new Figure(
                    one.id(),
                    one.name(),
                    one.text(at),
                    one.reading().of(at),
                    one.unit().strip(),
                    one.places()));
        }
        Analysis.Band band = analysis.usableBand();
        double widthMhz = band == null ? 0 : (band.highHz() - band.lowHz()) / 1e6;
        String span = band == null
                ? "none"
                : (band.open() ? "at least " : "") + Decimals.fixed(band.lowHz() / 1e6, 0) + " to "
                        + Decimals.fixed(band.highHz() / 1e6, 0) + " MHz";
        figures.add(new Figure("usable-band", "Usable band", span, widthMhz, "MHz", 0));
        if (!preview) {
            figures.add(
                    Figure.of("yield", "Yield", 100 * analysis.toleranceStudy().yieldFraction(), 1, " %"));
        }
        return figures;
    }

    private List<Figure> build(MeshedAssembly solids) {
        GroundPlane plane = Objects.requireNonNull(design.spec().ground().plane());
        BuildFigures figures = BuildFigures.of(design);
        return List.of(
                Figure.of("width", "Width", plane.alongXMm(), 0, " mm"),
                Figure.of("length", "Length", plane.alongYMm(), 0, " mm"),
                Figure.of("depth", "Depth", solids.depthMm(), 0, " mm"),
                new Figure("mass", "Mass", figures.mass(), figures.massG(), "g", 0),
                Figure.of("elements", "Elements", design.elements().size(), 0, ""),
                Figure.of(
                        "kinds",
                        "Kinds of element",
                        (int) design.elements().stream()
                                .map(Element::shape)
                                .distinct()
                                .count(),
                        0,
                        ""),
                Figure.of("parts", "Distinct parts", figures.distinctParts(), 0, ""),
                Figure.of("joints", "Solder joints", figures.joints().solder(), 0, ""));
    }

    /** What stays in one array. A preview's dimensions are not the real ones, so it gives no specification. */
    private HtmlTable parts() {
        HtmlTable.Builder<BomItem> table = HtmlTable.of(Bom.of(design).items().stream()
                        .filter(item -> item.kind() != BomItem.Kind.TOOL && item.kind() != BomItem.Kind.CONSUMABLE)
                        .toList())
                .text("Part", BomItem::name)
                .column(
                        "Quantity",
                        true,
                        item -> Decimals.trimmed(item.perArray(), 2) + (item.unit() == BomItem.Unit.METRE ? " m" : ""))
                .text("Material", BomItem::material);
        return (preview ? table : table.text("Specification", BomItem::specification)).build();
    }

    private static ObjectNode titled(String title, HtmlTable table) {
        return Json.MAPPER.<ObjectNode>valueToTree(table).put("title", title);
    }
}
