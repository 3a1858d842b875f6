package org.anserlin.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anserlin.internal.geometry.Vec2;

/** The 1/R part of the impedance matrix. It holds all the singular integrals, and no frequency. */
final class StaticMatrices {
    /** Of the rows, for the cores to take. */
    private static final int SHARES = 16;

    /** Between faces: the mean of 1/R, images included. */
    final ByParity<double[][]> elastance;

    /** Between basis functions, in the lower triangle: ∬ f·f′/R, images included. */
    final ByParity<double[][]> inductance;

    private final Basis basis;
    private final Triangle[] faces;
    private final Triangle[] belowGround;
    private final Triangle[] mirrored;
    private final Triangle[] mirroredBelowGround;

    private final Mesh.Turns turns;
    private final Quadrature quadrature;

    /** The x axis, turned with each group. */
    private final Vec2[] turnedX;

    /** Between each face of the turned groups and each face of the first group, without the mirror. */
    private final ImageSum[][] withFirstGroup;

    StaticMatrices(List<Triangle> faceList, Basis basis, Mesh.Turns turns, Quadrature quadrature) {
        this.basis = basis;
        this.turns = turns;
        this.quadrature = quadrature;
        faces = faceList.toArray(Triangle[]::new);
        belowGround = reflected(1, -1);
        mirrored = reflected(-1, 1);
        mirroredBelowGround = reflected(-1, -1);
        int functions = basis.size(Parity.ODD);
        elastance = ByParity.of(parity -> new double[faces.length][faces.length]);
        inductance = ByParity.of(parity -> new double[functions][functions]);
        turnedX = IntStream.range(0, turns.count())
                .mapToObj(group -> Vec2.polar(1, group * turns.angleRad()))
                .toArray(Vec2[]::new);
        withFirstGroup = IntStream.range(0, turns.count() * turns.faces())
                .parallel()
                .mapToObj(this::withFirstGroup)
                .toArray(ImageSum[][]::new);
        // Rows grow in length, so each share takes some from all over.
        IntStream.range(0, SHARES).parallel().forEach(share -> {
            double[] byCorner = new double[6 * functions];
            for (int test = share; test < faces.length; test += SHARES) {
                fillRow(test, byCorner);
                addToFunctions(test, byCorner);
                Arrays.fill(byCorner, 0);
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

    private ImageSum[] withFirstGroup(int test) {
        StaticIntegrals pair = new StaticIntegrals(quadrature);
        ImageSum[] sums = new ImageSum[Math.min(test + 1, turns.faces())];
        for (int source = 0; source < sums.length; source++) {
            sums[source] = new ImageSum();
            sums[source].set(pair, faces[test], faces[source], belowGround[source]);
        }
        return sums;
    }

    /**
     * With the source faces up to the test face.
     *
     * @param byCorner gets six sums for each source function: the three test corners when even, then when odd
     */
    private void fillRow(int test, double[] byCorner) {
        StaticIntegrals pair = new StaticIntegrals(quadrature);
        ImageSum near = new ImageSum();
        ImageSum far = new ImageSum();
        ImageSum even = new ImageSum();
        ImageSum odd = new ImageSum();
        Triangle face = faces[test];
        for (int source = 0; source <= test; source++) {
            if (test < withFirstGroup.length) {
                int group = source / turns.faces();
                int back = group * turns.faces();
                near.setTurned(withFirstGroup[test - back][source - back], turnedX[group].x(), turnedX[group].y());
            } else {
                near.set(pair, face, faces[source], belowGround[source]);
            }
            far.set(pair, face, mirrored[source], mirroredBelowGround[source]);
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
