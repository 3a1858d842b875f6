package org.anserlin.internal.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.manufacture.solid.Assembly;
import org.anserlin.internal.manufacture.solid.MeshedAssembly;
import org.anserlin.internal.plot.Axis;
import org.anserlin.internal.plot.Chart;
import org.anserlin.internal.plot.Series;

/** Charts and solids as the JSON that the scripts draw, whose types are in {@code figures.d.ts}. */
final class FigureData {
    private FigureData() {}

    static ObjectNode of(Chart chart) {
        ObjectNode node = Json.MAPPER.createObjectNode().put("id", chart.id()).put("title", chart.title());
        node.set("x", of(chart.x()));
        node.set("y", of(chart.y()));
        node.set("limits", Json.MAPPER.valueToTree(chart.limits()));
        ArrayNode lines = node.putArray("series");
        for (Series series : chart.series()) {
            ArrayNode points = lines.addObject()
                    .put("name", series.name())
                    .put("rgb", series.rgb())
                    .put("dashed", series.dashed())
                    .putArray("points");
            series.points().forEach(point -> Json.addRounded(points.addArray(), 4, point.x(), point.y()));
        }
        return node;
    }

    private static ObjectNode of(Axis axis) {
        return Json.MAPPER.<ObjectNode>valueToTree(axis).put("label", axis.label());
    }

    static ArrayNode of(MeshedAssembly assembly) {
        ArrayNode parts = JsonNodeFactory.instance.arrayNode();
        for (MeshedAssembly.MeshedPart part : assembly.parts()) {
            ObjectNode node = parts.addObject()
                    .put("role", part.role().name())
                    .put("rgb", part.role().rgb());
            ArrayNode vertices = node.putArray("vertices");
            part.mesh().vertices().forEach(at -> add(vertices, at));
            ArrayNode corners = node.putArray("corners");
            part.mesh()
                    .triangles()
                    .forEach(triangle ->
                            corners.add(triangle.a()).add(triangle.b()).add(triangle.c()));
            ArrayNode places = node.putArray("places");
            for (Assembly.Placement use : part.uses()) {
                add(
                        places.addObject()
                                .put("name", use.name())
                                .put("turn", use.rotationDeg())
                                .putArray("at"),
                        use.offset());
            }
        }
        return parts;
    }

    private static void add(ArrayNode array, Vec3 at) {
        Json.addRounded(array, 2, at.x(), at.y(), at.z());
    }
}
