package org.anserlin.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The 1/R part of the impedance matrix. It holds all the singular integrals, and no frequency. */
final class StaticMatrices {
    /** Between faces: the mean of 1/R, images included. */
    final ByParity<double[][]> elastance;

    /** Between basis functions, in the lower triangle: ∬ f·f′/R, images included. */
    final ByParity<double[][]> inductance;

    private final Basis basis;
    private final Triangle[] faces;
    private final Triangle[] belowGround;
    private final Triangle[] mirrored;
    private final Triangle[] mirroredBelowGround;

    StaticMatrices(List<Triangle> faceList, Basis basis) {
        this.basis = basis;
        faces = faceList.toArray(Triangle[]::new);
        belowGround = reflected(1, -1);
        mirrored = reflected(-1, 1);
        mirroredBelowGround = reflected(-1, -1);
        int functions = basis.size(Parity.ODD);
        elastance = ByParity.of(parity -> new double[faces.length][faces.length]);
        inductance = ByParity.of(parity -> new double[functions][functions]);
        // Rows grow in length, so pair a short one with a long one to share the work evenly.
        IntStream.range(0, (faces.length + 1) / 2).parallel().forEach(i -> {
            fillRow(i);
            if (faces.length - 1 - i != i) {
                fillRow(faces.length - 1 - i);
            }
        });
        for (Parity parity : Parity.values()) {
            addTranspose(elastance.get(parity), true);
            addTranspose(inductance.get(parity), false);
        }
    }

    private Triangle[] reflected(int xSign, int zSign) {
        return Arrays.stream(faces).map(face -> face.reflected(xSign, zSign)).toArray(Triangle[]::new);
    }

    /** With the source faces up to the test face. */
    private void fillRow(int test) {
        StaticIntegrals pair = new StaticIntegrals();
        ImageSum near = new ImageSum();
        ImageSum far = new ImageSum();
        ImageSum even = new ImageSum();
        ImageSum odd = new ImageSum();
        Triangle face = faces[test];
        // For each source function: the three test corners when even, then when odd.
        double[] byCorner = new double[6 * basis.size(Parity.ODD)];
        for (int source = 0; source <= test; source++) {
            pair.find(face, faces[source]);
            near.set(pair);
            pair.find(face, belowGround[source]);
            near.addGroundImage(pair);
            pair.find(face, mirrored[source]);
            far.set(pair);
            pair.find(face, mirroredBelowGround[source]);
            far.addGroundImage(pair);
            even.set(near, far, Parity.EVEN.sign);
            odd.set(near, far, Parity.ODD.sign);
            // The transpose is added later, which would count the diagonal twice.
            double share = source == test ? 0.5 : 1;
            elastance.even()[test][source] = share * even.scalar();
            elastance.odd()[test][source] = share * odd.scalar();
            for (int corner = 0; corner < 3; corner++) {
                int function = basis.functionAtCorner[3 * source + corner];
                if (function != Basis.NONE) {
                    double factor = share * basis.signAtCorner[3 * source + corner];
                    even.addVector(face, faces[source].arm(corner), factor, byCorner, 6 * function);
                    odd.addVector(face, faces[source].arm(corner), factor, byCorner, 6 * function + 3);
                }
            }
        }
        addToFunctions(test, byCorner);
    }

    /** A function has at most two faces, so each sum is the same whichever thread comes first. */
    private void addToFunctions(int test, double[] byCorner) {
        for (int corner = 0; corner < 3; corner++) {
            int function = basis.functionAtCorner[3 * test + corner];
            if (function != Basis.NONE) {
                double sign = basis.signAtCorner[3 * test + corner];
                double[] even = inductance.even()[function];
                double[] odd = inductance.odd()[function];
                synchronized (even) {
                    for (int n = 0; n < even.length; n++) {
                        even[n] += sign * byCorner[6 * n + corner];
                        odd[n] += sign * byCorner[6 * n + 3 + corner];
                    }
                }
            }
        }
    }

    private static void addTranspose(double[][] matrix, boolean aboveDiagonalToo) {
        for (int m = 0; m < matrix.length; m++) {
            double[] row = matrix[m];
            for (int n = 0; n <= m; n++) {
                row[n] += matrix[n][m];
                if (aboveDiagonalToo) {
                    matrix[n][m] = row[n];
                }
            }
        }
    }
}
