package org.anserlin.internal.export.stl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.drawing.Drawing;
import org.anserlin.internal.drawing.ElementPart;
import org.anserlin.internal.drawing.solid.Assembly;
import org.anserlin.internal.drawing.solid.Mesh;
import org.anserlin.internal.drawing.solid.Part;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.geometry.Vec3;

/** Writes {@code stl/}: each made part, each element's jig, and the assembly, as binary STL in millimetres. */
public final class StlExporter implements Exporter {
    private static final double PART_CHORD_ERROR_MM = 0.01;

    /** The assembly is to look at, not to make. */
    private static final double ASSEMBLY_CHORD_ERROR_MM = 0.1;

    private static final int HEADER_BYTES = 80;
    private static final int FACET_BYTES = 50;

    private record Body(Mesh mesh, Vec3 offset) {}

    @Override
    public String format() {
        return "stl";
    }

    @Override
    public void export(Design design, Templates templates, PackageFiles files) {
        Drawing drawing = Drawing.of(design);
        for (Part part : Part.made(drawing)) {
            Body body = new Body(Mesh.of(part.solid(), PART_CHORD_ERROR_MM), new Vec3(0, 0, 0));
            add(files, part.name(), List.of(body));
        }
        for (ElementPart part : drawing.elementParts()) {
            Assembly jig = Assembly.jig(part);
            add(files, jig.name(), bodies(jig, PART_CHORD_ERROR_MM));
        }
        add(files, "assembly", bodies(Assembly.of(design), ASSEMBLY_CHORD_ERROR_MM));
    }

    private static List<Body> bodies(Assembly assembly, double chordErrorMm) {
        List<Body> bodies = new ArrayList<>();
        for (List<Assembly.Placement> uses : assembly.byPart()) {
            Mesh mesh = Mesh.of(uses.get(0).part().solid(), chordErrorMm);
            uses.forEach(use -> bodies.add(new Body(mesh, use.offset())));
        }
        return bodies;
    }

    private static void add(PackageFiles files, String name, List<Body> bodies) {
        int facets =
                bodies.stream().mapToInt(body -> body.mesh().triangles().size()).sum();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + FACET_BYTES * facets)
                .order(ByteOrder.LITTLE_ENDIAN);
        // A header that began with "solid" would be taken for a text file.
        bytes.put(("Anserlin " + name + ", millimetres").getBytes(StandardCharsets.US_ASCII));
        bytes.position(HEADER_BYTES).putInt(facets);
        for (Body body : bodies) {
            List<Vec3> vertices = body.mesh().vertices().stream()
                    .map(body.offset()::plus)
                    .map(point -> new Vec3((float) point.x(), (float) point.y(), (float) point.z()))
                    .toList();
            for (Mesh.Triangle triangle : body.mesh().triangles()) {
                putFacet(bytes, vertices.get(triangle.a()), vertices.get(triangle.b()), vertices.get(triangle.c()));
            }
        }
        files.add("stl/" + name + ".stl", bytes.array());
    }

    private static void putFacet(ByteBuffer bytes, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 twiceArea = b.minus(a).cross(c.minus(a));
        for (Vec3 vector : List.of(twiceArea.length() > 0 ? twiceArea.unit() : twiceArea, a, b, c)) {
            bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
        }
        bytes.putShort((short) 0);
    }
}
