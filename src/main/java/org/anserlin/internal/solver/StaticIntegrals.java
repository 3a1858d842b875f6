package org.anserlin.internal.solver;

import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * The means of 1/R, plain and weighted by RWG functions, over a pair of triangles. One instance serves one thread and
 * allocates nothing.
 *
 * <p>Near pairs take the inner integral in closed form (Wilton et al., IEEE Trans. AP 32(3), 1984). Far pairs expand
 * 1/R to second order about the centroids.
 */
final class StaticIntegrals {
    /** Centroid distances, in sums of the two radii, below which each more careful method applies. */
    private static final double CLOSED_FORM_BELOW = 1.5;

    private static final double SEVEN_POINTS_BELOW = 1;

    /** Many faces are congruent. Were rounding to choose among them, results would jump between like shapes. */
    private static final double SAME_SIZE = 1 + 1e-9;

    /** Keeps the logarithm finite for a point on an edge, where its factor is 0. Math.max would cost a call. */
    private static final double LEAST_DETOUR = 1e-290;

    /** Summed over the pairs since {@link #clear()}: the mean of 1/R. */
    double scalar;

    /** Likewise: ∬ f·f′/R for the RWG function of each test corner (row) and source corner (column). */
    final double[] vector = new double[9];

    // With u and u′ the offsets from the test and source centroid, the means of 1/R, u/R, u′/R and u·u′/R.
    private double plain;
    private final double[] byTest = new double[3];
    private final double[] bySource = new double[3];
    private double byBoth;

    // At one point: the mean of 1/R over the source, and of (r′ − r)/R.
    private double potential;
    private final double[] pull = new double[3];
    private final double[] toCorners = new double[9];
    private final double[] distances = new double[3];

    void clear() {
        scalar = 0;
        Arrays.fill(vector, 0);
    }

    /** Adds {@code sign} times the pair's integrals. {@code touching} says that they share a corner. */
    void add(Triangle test, Triangle source, boolean touching, double sign) {
        double dx = test.centroid.x() - source.centroid.x();
        double dy = test.centroid.y() - source.centroid.y();
        double dz = test.centroid.z() - source.centroid.z();
        double apart = Math.sqrt(dx * dx + dy * dy + dz * dz) / (test.radius + source.radius);
        if (apart > CLOSED_FORM_BELOW) {
            expand(test.spread, source.spread, dx, dy, dz);
        } else {
            double[][] rule = touching
                    ? TriangleRule.TOUCHING
                    : apart < SEVEN_POINTS_BELOW ? TriangleRule.SEVEN_POINTS : TriangleRule.THREE_POINTS;
            // The numerical integral goes over the smaller face, where the other's potential is smoother.
            if (test.radius <= SAME_SIZE * source.radius) {
                integrate(test, source, rule, byTest, bySource);
            } else {
                integrate(source, test, rule, bySource, byTest);
            }
            if (test == source) {
                plain = selfMean(test);
            }
        }
        accumulate(test.arms, source.arms, sign);
    }

    private void accumulate(double[] testArms, double[] sourceArms, double sign) {
        scalar += sign * plain;
        for (int a = 0; a < 3; a++) {
            double ax = testArms[3 * a];
            double ay = testArms[3 * a + 1];
            double az = testArms[3 * a + 2];
            double constant = byBoth + ax * bySource[0] + ay * bySource[1] + az * bySource[2];
            double x = byTest[0] + ax * plain;
            double y = byTest[1] + ay * plain;
            double z = byTest[2] + az * plain;
            for (int b = 0; b < 3; b++) {
                double sum = constant + x * sourceArms[3 * b] + y * sourceArms[3 * b + 1] + z * sourceArms[3 * b + 2];
                vector[3 * a + b] += 0.25 * sign * sum;
            }
        }
    }

    private void expand(double[] s, double[] t, double dx, double dy, double dz) {
        double inverse = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
        double cubed = inverse * inverse * inverse;
        byTest[0] = -cubed * (s[0] * dx + s[3] * dy + s[4] * dz);
        byTest[1] = -cubed * (s[3] * dx + s[1] * dy + s[5] * dz);
        byTest[2] = -cubed * (s[4] * dx + s[5] * dy + s[2] * dz);
        bySource[0] = cubed * (t[0] * dx + t[3] * dy + t[4] * dz);
        bySource[1] = cubed * (t[3] * dx + t[1] * dy + t[5] * dz);
        bySource[2] = cubed * (t[4] * dx + t[5] * dy + t[2] * dz);
        byBoth = 0;
        double along = (bySource[0] - byTest[0]) * dx + (bySource[1] - byTest[1]) * dy + (bySource[2] - byTest[2]) * dz;
        double trace = s[0] + s[1] + s[2] + t[0] + t[1] + t[2];
        plain = inverse + 1.5 * along * inverse * inverse - 0.5 * trace * cubed;
    }

    private void integrate(Triangle outer, Triangle inner, double[][] rule, double[] byOuter, double[] byInner) {
        plain = 0;
        byBoth = 0;
        Arrays.fill(byOuter, 0);
        Arrays.fill(byInner, 0);
        double[] arms = outer.arms;
        for (double[] point : rule) {
            double ux = -(point[0] * arms[0] + point[1] * arms[3] + point[2] * arms[6]);
            double uy = -(point[0] * arms[1] + point[1] * arms[4] + point[2] * arms[7]);
            double uz = -(point[0] * arms[2] + point[1] * arms[5] + point[2] * arms[8]);
            double x = outer.centroid.x() + ux - inner.centroid.x();
            double y = outer.centroid.y() + uy - inner.centroid.y();
            double z = outer.centroid.z() + uz - inner.centroid.z();
            closedForm(inner, x, y, z);
            double weight = point[3];
            double vx = weight * (pull[0] + x * potential);
            double vy = weight * (pull[1] + y * potential);
            double vz = weight * (pull[2] + z * potential);
            plain += weight * potential;
            byOuter[0] += weight * potential * ux;
            byOuter[1] += weight * potential * uy;
            byOuter[2] += weight * potential * uz;
            byInner[0] += vx;
            byInner[1] += vy;
            byInner[2] += vz;
            byBoth += ux * vx + uy * vy + uz * vz;
        }
    }

    /** Sets {@link #potential} and {@link #pull} at a point given from the source's centroid. */
    private void closedForm(Triangle source, double x, double y, double z) {
        double[] r = toCorners;
        for (int i = 0; i < 3; i++) {
            r[3 * i] = -source.arms[3 * i] - x;
            r[3 * i + 1] = -source.arms[3 * i + 1] - y;
            r[3 * i + 2] = -source.arms[3 * i + 2] - z;
            distances[i] = Math.sqrt(dot(r, i, r, i));
        }
        double height = x * source.normal[0] + y * source.normal[1] + z * source.normal[2];
        double sum = 0;
        double px = 0;
        double py = 0;
        double pz = 0;
        for (int i = 0; i < 3; i++) {
            double length = source.edgeLengths[i];
            double from = distances[i];
            double to = distances[i == 2 ? 0 : i + 1];
            double inside = dot(r, i, source.edgeNormals, i);
            double start = dot(r, i, source.edgeDirections, i);
            double detour = from + to - length;
            double line = Math.log((from + to + length) / (detour > LEAST_DETOUR ? detour : LEAST_DETOUR));
            sum += inside * line;
            double edge = 0.5 * ((inside * inside + height * height) * line + (start + length) * to - start * from);
            px += edge * source.edgeNormals[3 * i];
            py += edge * source.edgeNormals[3 * i + 1];
            pz += edge * source.edgeNormals[3 * i + 2];
        }
        if (Math.abs(height) > 1e-9) {
            // The solid angle, after van Oosterom and Strackee.
            double cosine = distances[0] * distances[1] * distances[2]
                    + dot(r, 0, r, 1) * distances[2]
                    + dot(r, 1, r, 2) * distances[0]
                    + dot(r, 2, r, 0) * distances[1];
            sum -= 2 * height * FastMath.atan2(2 * source.area * height, cosine);
        }
        double perArea = 1 / source.area;
        potential = sum * perArea;
        pull[0] = (px - height * sum * source.normal[0]) * perArea;
        pull[1] = (py - height * sum * source.normal[1]) * perArea;
        pull[2] = (pz - height * sum * source.normal[2]) * perArea;
    }

    /** The mean of 1/R over a triangle and itself, exactly. */
    private static double selfMean(Triangle face) {
        double perimeter = face.edgeLengths[0] + face.edgeLengths[1] + face.edgeLengths[2];
        double sum = 0;
        for (double length : face.edgeLengths) {
            sum += Math.log(perimeter / (perimeter - 2 * length)) / length;
        }
        return 4 * sum / 3;
    }

    private static double dot(double[] a, int slotA, double[] b, int slotB) {
        int i = 3 * slotA;
        int j = 3 * slotB;
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
    }
}
