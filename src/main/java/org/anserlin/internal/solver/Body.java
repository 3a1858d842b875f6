package org.anserlin.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.hipparchus.complex.Complex;

/**
 * A few current distributions on one body, as point sources on its half at x ≥ 0. The other half carries their mirror
 * image, with the sign of their parity.
 *
 * @param lossForms for any combination c of them, cᴴ·form·c is the power lost in the half at x ≥ 0, at 1 Ω per square
 */
record Body(Points points, ByParity<PointSources> sources, ByParity<ComplexMatrix> lossForms) {
    int distributions(Parity parity) {
        return sources.get(parity).columns();
    }

    /** This body as another one sees it, in whose own coordinates it has this pose. */
    Neighbour seenAt(Pose pose) {
        return pose.xMm() == 0 && pose.rotationDeg() == 0
                ? new Neighbour(new Points(half().stream().map(pose::place).toList()), sources, true)
                : wholeAt(pose);
    }

    /** The same with both halves, wherever it stands. */
    Neighbour wholeAt(Pose pose) {
        List<Vec3> half = half();
        Stream<Vec3> mirrored =
                half.stream().map(point -> point.plan().mirrored().atHeight(point.z()));
        return new Neighbour(
                new Points(
                        Stream.concat(half.stream(), mirrored).map(pose::place).toList()),
                ByParity.of(parity -> sources.get(parity).unfolded(parity).rotatedDeg(pose.rotationDeg())),
                false);
    }

    /** With other distributions: the combinations of these in each column of weights. */
    Body combined(ByParity<ComplexMatrix> weights) {
        return new Body(
                points,
                ByParity.of(p -> sources.get(p).combined(weights.get(p))),
                ByParity.of(p -> weights.get(p).adjoint().times(lossForms.get(p).times(weights.get(p)))));
    }

    /** Of so much of each distribution: the current's magnitude at each point, and then at each point's mirror image. */
    double[] moments(ByParity<ComplexMatrix> amounts) {
        ByParity<PointSources> flowing = ByParity.of(p -> sources.get(p).combined(amounts.get(p)));
        double[] squares = new double[2 * points.size()];
        for (int axis = PointSources.X; axis <= PointSources.Z; axis++) {
            for (int point = 0; point < points.size(); point++) {
                Complex even = flowing.get(Parity.EVEN).component(axis).get(point, 0);
                Complex odd = flowing.get(Parity.ODD).component(axis).get(point, 0);
                squares[point] += Math.pow(even.add(odd).norm(), 2);
                squares[points.size() + point] += Math.pow(even.subtract(odd).norm(), 2);
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    double radiusMm() {
        return half().stream().mapToDouble(Vec3::length).max().orElseThrow();
    }

    private List<Vec3> half() {
        return IntStream.range(0, points.size()).mapToObj(points::get).toList();
    }

    /**
     * A body in the coordinates of another. One that stands in line, on the other's plane of symmetry and facing the
     * same way, is still given by its half, and couples only even to even and odd to odd. Any other is given whole, and
     * each of its distributions drives both parities.
     */
    record Neighbour(Points points, ByParity<PointSources> sources, boolean inLine) {
        /** The parities of its distributions that drive a parity of the other body. */
        List<Parity> driving(Parity driven) {
            return inLine ? List.of(driven) : List.of(Parity.values());
        }
    }
}
