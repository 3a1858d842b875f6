package org.anserlin.internal.preview;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Member;
import org.anserlin.internal.analysis.SurfaceCurrent;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.export.report.DesignView;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.plot.ArrayCharts;
import org.anserlin.internal.plot.Chart;
import org.anserlin.internal.units.Decimals;

/** Adds to a {@link DesignView} what needs the solver, which no exporter may call. */
final class Views {
    /** Of the vertices on the strongest element's sector. */
    private static final double SHARE_WITHIN_THE_SCALE = 0.85;

    private Views() {}

    static List<Chart> charts(ArrayDesign design) {
        return Stream.concat(ArrayCharts.sweeps(design).stream(), ArrayCharts.patterns(design).stream())
                .toList();
    }

    static ObjectNode of(ArrayDesign design, List<Chart> charts, boolean preview, Progress progress) {
        progress.stopIfCancelled();
        List<Supplier<ObjectNode>> halves = List.of(
                () -> DesignView.of(design, charts, preview),
                () -> tree(
                        SurfaceCurrent.of(design.spec(), Element.members(design.elements()), design.feed(), progress)));
        List<ObjectNode> made = halves.parallelStream().map(Supplier::get).toList();
        made.get(0).withObjectProperty("scene").set("currents", made.get(1));
        return made.get(0);
    }

    private static ObjectNode tree(List<SurfaceCurrent> currents) {
        double top = currents.stream().mapToDouble(Views::highOnTheSector).max().orElseThrow();
        ObjectNode tree = Json.MAPPER.createObjectNode().put("top_amps_per_m", Decimals.round(top, 2));
        ArrayNode sheets = tree.putArray("sheets");
        Map<Shape, ArrayNode> placesOfKind = new HashMap<>();
        for (SurfaceCurrent current : currents) {
            Member member = current.member();
            ObjectNode place = placesOfKind
                    .computeIfAbsent(member.shape(), unused -> addSheet(sheets, current))
                    .addObject()
                    .put("name", member.id())
                    .put("turn", member.pose().rotationDeg());
            Json.addRounded(
                    place.putArray("at"), 2, member.pose().xMm(), member.pose().yMm(), 0);
            ArrayNode percent = place.putArray("percent");
            current.ampsPerM().forEach(amps -> percent.add((int) Math.round(100 * Math.min(1, amps / top))));
        }
        return tree;
    }

    /** Returns the list for its places. */
    private static ArrayNode addSheet(ArrayNode sheets, SurfaceCurrent current) {
        ObjectNode sheet = sheets.addObject();
        ArrayNode vertices = sheet.putArray("vertices");
        current.vertices().forEach(at -> Json.addRounded(vertices, 2, at.x(), at.y(), at.z()));
        current.corners().forEach(sheet.putArray("corners")::add);
        return sheet.putArray("places");
    }

    /** Current crowds into a probe and along an edge, and a scale that reached so far would leave the sectors dark. */
    private static double highOnTheSector(SurfaceCurrent current) {
        double heightMm = current.vertices().stream().mapToDouble(Vec3::z).max().orElseThrow();
        double[] sorted = IntStream.range(0, current.vertices().size())
                .filter(i -> current.vertices().get(i).z() == heightMm)
                .mapToDouble(current.ampsPerM()::get)
                .sorted()
                .toArray();
        return sorted[(int) (SHARE_WITHIN_THE_SCALE * sorted.length)];
    }
}
