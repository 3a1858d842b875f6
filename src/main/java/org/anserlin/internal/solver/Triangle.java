package org.anserlin.internal.solver;

import org.anserlin.internal.geometry.Vec3;

/** A face with what the integrals need of it, flattened into arrays of x, y, z for the inner loops. */
final class Triangle {
    final Vec3 centroid;
    final double area;

    /** The farthest corner's distance from the centroid. */
    final double radius;

    /** From each corner to the centroid. Half of one is the moment of that corner's RWG function. */
    final double[] arms = new double[9];

    /** The mean of uuᵀ over the face, u being the offset from the centroid: xx, yy, zz, xy, xz, yz. */
    final double[] spread = new double[6];

    final double[] normal;

    /** For the edge from each corner to the next: its length, its direction, and its outward normal in the face. */
    final double[] edgeLengths = new double[3];

    final double[] edgeDirections = new double[9];
    final double[] edgeNormals = new double[9];

    private final Vec3[] corners;

    Triangle(Vec3 a, Vec3 b, Vec3 c) {
        corners = new Vec3[] {a, b, c};
        centroid = a.plus(b).plus(c).times(1.0 / 3);
        Vec3 twiceArea = b.minus(a).cross(c.minus(a));
        area = twiceArea.length() / 2;
        if (!(area > 0)) {
            throw new IllegalArgumentException("a face at " + centroid + " has no area");
        }
        Vec3 unitNormal = twiceArea.unit();
        normal = new double[] {unitNormal.x(), unitNormal.y(), unitNormal.z()};
        double farthest = 0;
        for (int i = 0; i < 3; i++) {
            Vec3 arm = centroid.minus(corners[i]);
            Vec3 edge = corners[(i + 1) % 3].minus(corners[i]);
            put(arm, arms, i);
            put(edge.unit(), edgeDirections, i);
            put(edge.unit().cross(unitNormal), edgeNormals, i);
            edgeLengths[i] = edge.length();
            farthest = Math.max(farthest, arm.length());
            spread[0] += arm.x() * arm.x() / 12;
            spread[1] += arm.y() * arm.y() / 12;
            spread[2] += arm.z() * arm.z() / 12;
            spread[3] += arm.x() * arm.y() / 12;
            spread[4] += arm.x() * arm.z() / 12;
            spread[5] += arm.y() * arm.z() / 12;
        }
        radius = farthest;
    }

    Vec3 arm(int corner) {
        return centroid.minus(corners[corner]);
    }

    double meanSquareRadius() {
        return spread[0] + spread[1] + spread[2];
    }

    /** The image with x and z multiplied by ±1, corner for corner. */
    Triangle reflected(int xSign, int zSign) {
        Vec3[] images = new Vec3[3];
        for (int i = 0; i < 3; i++) {
            images[i] = new Vec3(xSign * corners[i].x(), corners[i].y(), zSign * corners[i].z());
        }
        return new Triangle(images[0], images[1], images[2]);
    }

    private static void put(Vec3 vector, double[] into, int slot) {
        into[3 * slot] = vector.x();
        into[3 * slot + 1] = vector.y();
        into[3 * slot + 2] = vector.z();
    }
}
