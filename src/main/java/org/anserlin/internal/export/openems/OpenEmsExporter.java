package org.anserlin.internal.export.openems;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.element.FoldedShape;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.element.SectorBoard;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.StandoffShape;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.feed.Block;
import org.anserlin.internal.feed.FeedCircuit;
import org.anserlin.internal.feed.printed.Microstrip;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.json.JsonText;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.manufacture.Plate;
import org.anserlin.internal.parts.Cable;
import org.anserlin.internal.parts.Standoff;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;

/** Writes {@code openems/}: a script that is the same for every design, and the design as {@code model.json}. */
public final class OpenEmsExporter implements Exporter {
    /** The script to run, in a package. */
    public static final String SCRIPT = "openems/run.py";

    private static final List<String> SOURCES =
            List.of("run.py", "model.py", "scene.py", "standoffs.py", "cutcells.py", "voxels.py", "results.py");
    private static final int STEPS_EACH_SIDE = 10;
    private static final double STEP_FRACTION = 0.015;
    private static final int PLACES = 6;

    @Override
    public String format() {
        return "openems";
    }

    @Override
    public void export(ExportSource source, PackageFiles files) throws IOException {
        ArrayDesign design = source.design();
        Spec spec = design.spec();
        ObjectNode model = model(spec);
        Plate ground = MadeParts.of(design).ground();
        model.putObject("ground")
                .put("round", ground.isRound())
                .put("width_mm", Decimals.round(ground.outline().bounds().widthMm(), PLACES))
                .put("length_mm", Decimals.round(ground.outline().bounds().lengthMm(), PLACES));
        design.elements().forEach(element -> addElement(model, spec, element.id(), element.pose(), element.shape()));
        addFeed(model, design);
        write(model, files);
    }

    /** The same files for one element of the request's materials, on an infinite ground. */
    public static void export(Shape shape, Pose pose, Spec spec, PackageFiles files) throws IOException {
        ObjectNode model = model(spec);
        addElement(model, spec, "E1", pose, shape);
        write(model, files);
    }

    private static ObjectNode model(Spec spec) {
        ObjectNode model = JsonNodeFactory.instance.objectNode().put("impedance_ohm", spec.impedanceOhm());
        model.put("input_port", spec.polarization().inputPort());
        model.put("post_permittivity", spec.element().postMaterial().permittivity());
        sweepHz(spec.frequencyHz()).forEach(model.putArray("frequencies_hz")::add);
        model.putArray("elements");
        model.putArray("feed");
        return model;
    }

    private static List<Long> sweepHz(double frequencyHz) {
        return IntStream.rangeClosed(-STEPS_EACH_SIDE, STEPS_EACH_SIDE)
                .mapToObj(step -> Math.round(frequencyHz * (1 + step * STEP_FRACTION)))
                .toList();
    }

    private static void addElement(ObjectNode model, Spec spec, String id, Pose pose, Shape shape) {
        ObjectNode element = model.withArray("elements").addObject().put("id", id);
        BiConsumer<String, Double> put = rounded(element);
        put.accept("x_mm", pose.xMm());
        put.accept("y_mm", pose.yMm());
        put.accept("rotation_deg", pose.rotationDeg());
        put.accept("outer_radius_mm", shape.outerRadiusMm());
        put.accept("inner_radius_mm", shape.innerRadiusMm());
        put.accept("height_mm", shape.heightMm());
        put.accept("sector_deg", shape.sectorDeg());

        put.accept("thickness_mm", shape.thicknessMm());
        put.accept("post_diameter_mm", shape.postDiameterMm());
        ArrayNode posts = element.putArray("post_centres_mm");
        shape.postCentres().forEach(centre -> Json.addRounded(posts.addArray(), PLACES, centre.x(), centre.y()));
        if (shape instanceof FoldedShape folded) {
            put.accept("fin_length_mm", folded.finLengthMm());
            put.accept("tip_width_mm", folded.tipWidthMm());
            put.accept("tip_height_mm", folded.tipHeightMm());
            put.accept("probe_width_mm", folded.probeWidthMm());
        } else if (shape instanceof StandoffShape standoffs) {
            put.accept("standoff_deg", standoffs.standoffDeg());
            put.accept("opening_mm", standoffs.openingMm());
            addFoot(element.putObject("foot"), spec, standoffs.foot());
            SectorBoard board = standoffs.board();
            if (board != null) {
                element.putObject("board")
                        .put("permittivity", board.permittivity())
                        .put("margin_mm", board.marginMm())
                        .put("via_inset_mm", SectorBoard.VIA_INSET_MM)
                        .put("via_pitch_mm", board.viaPitchMm());
            }
        }
    }

    private static void addFoot(ObjectNode node, Spec spec, Foot foot) {
        Standoff standoff = foot.standoff();
        node.put("body_mm", standoff.widthMm())
                .put("hexagonal", standoff.hexagonal())
                .put("thread_mm", standoff.threadMm())
                .put("hole_mm", standoff.holeMm())
                .put("head_diameter_mm", standoff.headDiameterMm())
                .put("head_height_mm", standoff.headHeightMm())
                .put("nut_width_mm", standoff.nutWidthMm())
                .put("nut_height_mm", standoff.nutHeightMm())
                .put("pad_mm", foot.padMm())
                .put("laminate_mm", foot.laminateMm())
                .put("permittivity", foot.permittivity())
                .put("reach_mm", foot.reachMm());
        Foot.Line line = foot.line();
        if (line != null) {
            node.put("line_width_mm", line.widthMm()).put("neck_width_mm", line.neckWidthMm());
            rounded(node)
                    .accept(
                            "line_permittivity",
                            new Microstrip(spec.interconnect().laminate(), line.widthMm())
                                    .effectivePermittivity(spec.frequencyHz()));
        }
        Foot.Land land = foot.land();
        if (land != null) {
            Cable cable = spec.interconnect().cable();
            ArrayNode vias = node.putObject("land")
                    .put("drill_mm", land.drillMm())
                    .put("pin_pad_mm", land.pinPadMm())
                    .put("track_mm", land.trackMm())
                    .put("slot_mm", land.slotMm())
                    .put("diameter_mm", land.diameterMm())
                    .put("pin_mm", cable.pinDiameterMm())
                    .put("jacket_mm", cable.outerDiameterMm())
                    .put("via_mm", Foot.Land.VIA_MM)
                    .putArray("vias_mm");
            land.vias().forEach(via -> Json.addRounded(vias.addArray(), PLACES, via.x(), via.y()));
        }
    }

    private static BiConsumer<String, Double> rounded(ObjectNode node) {
        return (key, value) -> node.put(key, Decimals.round(value, PLACES));
    }

    private static void addFeed(ObjectNode model, ArrayDesign design) {
        List<List<Block>> circuits = sweepHz(design.spec().frequencyHz()).stream()
                .map(frequencyHz -> FeedCircuit.of(design.spec(), design.feed(), frequencyHz))
                .toList();
        for (int i = 0; i < circuits.get(0).size(); i++) {
            ObjectNode block = model.withArray("feed").addObject();
            circuits.get(0).get(i).nodes().forEach(block.putArray("nodes")::add);
            ArrayNode matrices = block.putArray("s");
            for (List<Block> circuit : circuits) {
                ArrayNode matrix = matrices.addArray();
                circuit.get(i).matrix().forEach(s -> Json.addRounded(matrix, PLACES, s.getReal(), s.getImaginary()));
            }
        }
    }

    private static void write(ObjectNode model, PackageFiles files) throws IOException {
        files.add("openems/model.json", JsonText.of(model));
        for (String name : SOURCES) {
            try (InputStream source = Objects.requireNonNull(OpenEmsExporter.class.getResourceAsStream(name), name)) {
                files.add("openems/" + name, source.readAllBytes());
            }
        }
    }
}
