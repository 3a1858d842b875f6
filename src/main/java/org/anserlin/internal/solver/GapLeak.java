package org.anserlin.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.numerics.ComplexMatrix;

/**
 * Couples a ladder to the field round the tube that stands on its gap. The ladder's {@link Ladder.Leak flux} goes in at one
 * side of the gap and out at the other, which outside the tube is the field of an upright loop on the ground.
 */
final class GapLeak {
    private final Ladder.Leak leak;

    /** The functions that lie wholly on the tube, which is all that is below the mesh's top. */
    private final int[] tube;

    /** For each of those: at the gap, the cosine of its azimuth from −y; elsewhere 0. */
    private final double[] cosines;

    GapLeak(Mesh mesh, Basis basis, Ladder.Leak leak) {
        this.leak = leak;
        List<Vec3> vertices = mesh.vertices();
        double topMm = vertices.stream().mapToDouble(Vec3::z).max().orElseThrow();
        Vec2[] gaps = new Vec2[basis.size(Parity.ODD)];
        boolean[] upright = new boolean[mesh.faces().size()];
        for (int face = 0; face < upright.length; face++) {
            Mesh.Face f = mesh.faces().get(face);
            List<Vec3> corners = List.of(vertices.get(f.a()), vertices.get(f.b()), vertices.get(f.c()));
            for (int corner = 0; corner < 3; corner++) {
                upright[face] |= corners.get(corner).z() < topMm;
                Vec3 from = corners.get((corner + 1) % 3);
                Vec3 to = corners.get((corner + 2) % 3);
                if (from.z() == 0 && to.z() == 0) {
                    gaps[basis.functionAtCorner[3 * face + corner]] =
                            from.plan().toward(to.plan(), 0.5);
                }
            }
        }
        tube = IntStream.range(0, basis.size(Parity.EVEN))
                .filter(n -> basis.capacitanceF(n) == 0 && basis.firstTerm[n] < basis.firstTerm[n + 1])
                .filter(n -> IntStream.range(basis.firstTerm[n], basis.firstTerm[n + 1])
                        .allMatch(term -> upright[basis.termFace[term]]))
                .toArray();
        List<Vec2> rim = Arrays.stream(gaps).filter(Objects::nonNull).toList();
        Vec2 axis = rim.stream().reduce(Vec2::plus).orElseThrow().times(1.0 / rim.size());
        cosines = Arrays.stream(tube)
                .mapToDouble(
                        n -> gaps[n] == null ? 0 : axis.minus(gaps[n]).unit().y())
                .toArray();
    }

    /** The ladder already holds the flux's own energy, so what the tube alone would add to that is taken out. */
    void addTo(ComplexMatrix impedance, double frequencyHz) {
        double mutualOhm = -2 * Math.PI * frequencyHz * leak.henries();
        ComplexMatrix alone = new ComplexMatrix(tube.length, tube.length);
        ComplexMatrix drive = new ComplexMatrix(tube.length, 1);
        for (int i = 0; i < tube.length; i++) {
            for (int j = 0; j < tube.length; j++) {
                int at = impedance.index(tube[i], tube[j]);
                alone.add(i, j, impedance.data()[at], impedance.data()[at + 1]);
            }
            drive.add(i, 0, 0, mutualOhm * cosines[i]);
            impedance.add(leak.loop(), tube[i], 0, mutualOhm * cosines[i]);
            impedance.add(tube[i], leak.loop(), 0, mutualOhm * cosines[i]);
        }
        ComplexMatrix own = drive.transposed().times(alone.factorise().solve(drive));
        impedance.add(leak.loop(), leak.loop(), 0, own.data()[1]);
    }
}
