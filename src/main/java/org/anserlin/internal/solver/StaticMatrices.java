package org.anserlin.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The 1/R part of the impedance matrix. It holds all the singular integrals, and no frequency. */
final class StaticMatrices {
    /** Faces' corners closer than this, in mm, are the same point. */
    private static final double SAME_POINT = 1e-9;

    /** Between faces: the mean of 1/R, images included. */
    final ByParity<double[][]> elastance;

    /** Between basis functions, in the lower triangle: ∬ f·f′/R, images included. */
    final ByParity<double[][]> inductance;

    private final Basis basis;
    private final Triangle[] faces;

    /** The faces, their ground images, their mirror images, and the ground images of those. */
    private final Triangle[][] images;

    StaticMatrices(List<Triangle> faceList, Basis basis) {
        this.basis = basis;
        faces = faceList.toArray(Triangle[]::new);
        images = new Triangle[][] {faces, reflected(1, -1), reflected(-1, 1), reflected(-1, -1)};
        int functions = basis.size(Parity.ODD);
        elastance = ByParity.of(parity -> new double[faces.length][faces.length]);
        // As the inductance, by test corner and source function, for source faces up to the test face.
        ByParity<double[][]> byCorner = ByParity.of(parity -> new double[3 * faces.length][functions]);
        // Rows grow in length, so pair a short one with a long one to share the work evenly.
        IntStream.range(0, (faces.length + 1) / 2).parallel().forEach(i -> {
            fillRow(i, byCorner);
            if (faces.length - 1 - i != i) {
                fillRow(faces.length - 1 - i, byCorner);
            }
        });
        inductance = ByParity.of(parity -> byFunction(byCorner.get(parity), functions));
    }

    private Triangle[] reflected(int xSign, int zSign) {
        return Arrays.stream(faces).map(face -> face.reflected(xSign, zSign)).toArray(Triangle[]::new);
    }

    private void fillRow(int test, ByParity<double[][]> byCorner) {
        StaticIntegrals near = new StaticIntegrals();
        StaticIntegrals mirrored = new StaticIntegrals();
        for (int source = 0; source <= test; source++) {
            integrate(near, test, source, 0);
            integrate(mirrored, test, source, 2);
            store(Parity.EVEN, test, source, near, mirrored, byCorner.even());
            store(Parity.ODD, test, source, near, mirrored, byCorner.odd());
        }
    }

    private void integrate(StaticIntegrals sums, int test, int source, int side) {
        Triangle above = images[side][source];
        Triangle below = images[side + 1][source];
        sums.clear();
        sums.add(faces[test], above, touch(faces[test], above), 1);
        sums.add(faces[test], below, touch(faces[test], below), -1);
    }

    private void store(
            Parity parity, int test, int source, StaticIntegrals near, StaticIntegrals mirrored, double[][] rows) {
        double[][] scalar = elastance.get(parity);
        scalar[test][source] = near.scalar + parity.sign * mirrored.scalar;
        scalar[source][test] = scalar[test][source];
        // The transpose is added later, which would count the diagonal twice.
        double share = source == test ? 0.5 : 1;
        for (int b = 0; b < 3; b++) {
            int function = basis.functionAtCorner[3 * source + b];
            if (function != Basis.NONE) {
                double factor = share * basis.signAtCorner[3 * source + b];
                for (int a = 0; a < 3; a++) {
                    rows[3 * test + a][function] +=
                            factor * (near.vector[3 * a + b] + parity.sign * mirrored.vector[3 * a + b]);
                }
            }
        }
    }

    private double[][] byFunction(double[][] rows, int functions) {
        double[][] matrix = new double[functions][functions];
        for (int corner = 0; corner < rows.length; corner++) {
            if (basis.functionAtCorner[corner] != Basis.NONE) {
                double[] from = rows[corner];
                double[] to = matrix[basis.functionAtCorner[corner]];
                double sign = basis.signAtCorner[corner];
                for (int n = 0; n < functions; n++) {
                    to[n] += sign * from[n];
                }
            }
        }
        for (int m = 0; m < functions; m++) {
            for (int n = 0; n <= m; n++) {
                matrix[m][n] += matrix[n][m];
            }
        }
        return matrix;
    }

    private static boolean touch(Triangle first, Triangle second) {
        double dx = first.centroid.x() - second.centroid.x();
        double dy = first.centroid.y() - second.centroid.y();
        double dz = first.centroid.z() - second.centroid.z();
        double reach = first.radius + second.radius + SAME_POINT;
        if (dx * dx + dy * dy + dz * dz > reach * reach) {
            return false;
        }
        for (int a = 0; a < 9; a += 3) {
            for (int b = 0; b < 9; b += 3) {
                if (Math.abs(dx - first.arms[a] + second.arms[b]) < SAME_POINT
                        && Math.abs(dy - first.arms[a + 1] + second.arms[b + 1]) < SAME_POINT
                        && Math.abs(dz - first.arms[a + 2] + second.arms[b + 2]) < SAME_POINT) {
                    return true;
                }
            }
        }
        return false;
    }
}
