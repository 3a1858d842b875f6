package org.anserlin.internal.solver;

import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.jspecify.annotations.Nullable;

/** A mesh with all that does not depend on frequency worked out. Immutable, and safe to share between threads. */
public final class Structure {
    final Basis basis;
    final Points centroids;
    private final double[] meanSquareRadii;
    private final StaticMatrices statics;
    private final SheetResistance resistance;
    private final @Nullable GapLeak leak;

    public Structure(Mesh mesh) {
        this(mesh, Quadrature.CAREFUL);
    }

    public Structure(Mesh mesh, Quadrature quadrature) {
        List<Triangle> faces = mesh.faces().stream()
                .map(f -> new Triangle(
                        mesh.vertices().get(f.a()),
                        mesh.vertices().get(f.b()),
                        mesh.vertices().get(f.c())))
                .toList();
        basis = new Basis(mesh, faces);
        centroids = new Points(faces.stream().map(face -> face.centroid).toList());
        meanSquareRadii = faces.stream().mapToDouble(Triangle::meanSquareRadius).toArray();
        statics = new StaticMatrices(faces, basis, mesh.turns(), quadrature);
        resistance = new SheetResistance(faces, basis, mesh.thicknessMm());
        Ladder.Leak flux = mesh.ladder().leak();
        leak = flux == null ? null : new GapLeak(mesh, basis, flux);
    }

    /** Of the whole structure, both halves together. */
    public int unknowns() {
        return basis.size(Parity.EVEN) + basis.size(Parity.ODD);
    }

    /** The direct solution, with no approximation but the mesh's. */
    public Response solve(Conditions conditions) {
        ByParity<ComplexMatrix> impedance = impedance(conditions);
        ByParity<ComplexMatrix> currents =
                ByParity.inParallel(parity -> impedance.get(parity).factorise().solve(basis.portVoltages(parity)));
        return new Response(
                conditions,
                List.of(new Response.Placed(body(currents), Pose.ORIGIN)),
                ComplexMatrix.identity(2 * currents.even().columns()),
                ComplexMatrix.diagonal(Stream.of(Parity.values())
                        .map(parity -> basis.portVoltages(parity).transposed().times(currents.get(parity)))
                        .toList()));
    }

    Body body(ByParity<ComplexMatrix> currents) {
        return new Body(
                centroids,
                ByParity.of(parity -> basis.sources(currents.get(parity))),
                ByParity.of(parity -> resistance.lossForm(currents.get(parity))));
    }

    /** With every port terminated. */
    ByParity<ComplexMatrix> impedance(Conditions conditions) {
        Kernel kernel = Kernel.remainder(centroids, meanSquareRadii, conditions.wavenumber());
        return ByParity.inParallel(parity -> {
            ComplexMatrix impedance = ImpedanceMatrix.of(basis, statics, kernel, parity, conditions);
            if (leak != null) {
                leak.addTo(impedance, conditions.frequencyHz());
            }
            resistance.addTo(impedance, conditions.sheetResistanceOhm());
            return impedance;
        });
    }
}
