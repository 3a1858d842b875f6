package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.solver.Mesh;
import org.anserlin.internal.spec.Spec;

/**
 * The current on one element of the coupled, fed array, for 1 W into its input at the design frequency. It is to look
 * at, and is solved on a coarse mesh over an infinite ground.
 *
 * @param vertices of the solver's thin sheet, in the element's own coordinates
 * @param corners three indices into the vertices for each triangle
 * @param ampsPerM at each vertex, root mean square: the mean by area over the triangles that meet there
 */
public record SurfaceCurrent(Member member, List<Vec3> vertices, List<Integer> corners, List<Double> ampsPerM) {
    private static final MeshDensity DENSITY = MeshDensity.SEARCH;

    /** One for each member. */
    public static List<SurfaceCurrent> of(Spec spec, List<Member> members, Feed feed, Progress progress) {
        ArrayModel.Solution solution = new ArrayModel(spec, members, DENSITY, 0, progress).solve(spec.frequencyHz());
        FedArray array = new FedArray(spec.on(null), members, feed, spec.frequencyHz(), solution);
        List<ElementChange> none = Collections.nCopies(members.size(), ElementChange.NONE);
        List<double[]> moments = array.faceMoments(array.drive(none), none);
        Map<Shape, Mesh> meshes = Parallel.eachOnce(
                members.stream().map(Member::shape).toList(),
                shape -> ElementModel.mesh(shape, Materials.of(spec), DENSITY));
        return IntStream.range(0, members.size())
                .mapToObj(i -> on(
                        members.get(i),
                        Objects.requireNonNull(meshes.get(members.get(i).shape())),
                        moments.get(i)))
                .toList();
    }

    private static SurfaceCurrent on(Member member, Mesh half, double[] moments) {
        List<Vec3> vertices = new ArrayList<>(half.vertices());
        List<Integer> images = new ArrayList<>();
        for (Vec3 vertex : half.vertices()) {
            images.add(vertex.x() == 0 ? images.size() : vertices.size());
            if (vertex.x() != 0) {
                vertices.add(vertex.plan().mirrored().atHeight(vertex.z()));
            }
        }
        List<Integer> corners = new ArrayList<>();
        half.faces().forEach(face -> corners.addAll(List.of(face.a(), face.b(), face.c())));
        half.faces()
                .forEach(face ->
                        Stream.of(face.a(), face.c(), face.b()).map(images::get).forEach(corners::add));
        double[] summed = new double[vertices.size()];
        double[] areasMm2 = new double[vertices.size()];
        for (int face = 0; face < moments.length; face++) {
            List<Integer> three = corners.subList(3 * face, 3 * face + 3);
            Vec3 first = vertices.get(three.get(0));
            Vec3 twiceArea = vertices.get(three.get(1))
                    .minus(first)
                    .cross(vertices.get(three.get(2)).minus(first));
            for (int corner : three) {
                summed[corner] += moments[face];
                areasMm2[corner] += twiceArea.length() / 2;
            }
        }
        List<Double> ampsPerM = IntStream.range(0, vertices.size())
                .mapToObj(i -> areasMm2[i] == 0 ? 0 : 1000 * summed[i] / areasMm2[i])
                .toList();
        return new SurfaceCurrent(member, List.copyOf(vertices), List.copyOf(corners), ampsPerM);
    }
}
