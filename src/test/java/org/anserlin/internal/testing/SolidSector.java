package org.anserlin.internal.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anserlin.internal.element.Dimension;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.StandoffShape;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.solver.Mesh;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.solver.Structure;

/** A standoff element's sector as solid, perfect metal, with an underside, a top and walls, on plain feet. */
public final class SolidSector {
    private SolidSector() {}

    /** On M2 standoffs, from b, a, h, the sector's angle, the standoffs' angle, the foot's pF and the thickness. */
    public static StandoffShape shape(double... sizes) {
        double diameterMm = 3.189;
        return new StandoffShape(
                sizes[0],
                sizes[1],
                sizes[2],
                sizes[3],
                sizes[4],
                diameterMm,
                0,
                sizes[5],
                sizes[6],
                0,
                0,
                Foot.plain(diameterMm),
                null);
    }

    public static Response solve(StandoffShape shape, double frequencyHz) {
        Mesh thin = shape.with(Dimension.THICKNESS, 0).mesh(SolidSheet.PERFECT, MeshDensity.DEFAULT);
        List<Vec3> vertices = new ArrayList<>(thin.vertices());
        int count = vertices.size();
        thin.vertices().forEach(vertex -> vertices.add(vertex.plus(Vec3.UP.times(shape.thicknessMm()))));
        vertices.add(shape.standoffCentre(1).atHeight(shape.heightMm() + shape.thicknessMm()));
        List<Mesh.Face> faces = new ArrayList<>(thin.faces());
        Map<List<Integer>, Integer> uses = new LinkedHashMap<>();
        for (Mesh.Face face : thin.faces()) {
            List<Integer> level = Stream.of(face.a(), face.b(), face.c())
                    .filter(i -> vertices.get(i).z() == shape.heightMm())
                    .sorted()
                    .toList();
            if (level.size() == 3) {
                faces.add(new Mesh.Face(face.a() + count, face.b() + count, face.c() + count, 0));
                uses.merge(level.subList(0, 2), 1, Integer::sum);
                uses.merge(level.subList(1, 3), 1, Integer::sum);
                uses.merge(List.of(level.get(0), level.get(2)), 1, Integer::sum);
            } else if (level.size() == 2) {
                // The top has no hole over the tube.
                faces.add(new Mesh.Face(level.get(0) + count, level.get(1) + count, 2 * count, 0));
                uses.merge(level, 1, Integer::sum);
            }
        }
        uses.forEach((edge, times) -> {
            if (times == 1 && edge.stream().anyMatch(i -> vertices.get(i).x() != 0)) {
                faces.add(new Mesh.Face(edge.get(0), edge.get(1), edge.get(1) + count, 0));
                faces.add(new Mesh.Face(edge.get(0), edge.get(1) + count, edge.get(0) + count, 0));
            }
        });
        return new Structure(new Mesh(vertices, faces, List.of(), 0, new Mesh.Turns(1, 0, 0), thin.ladder()))
                .solve(SolidSheet.PERFECT.at(frequencyHz));
    }
}
