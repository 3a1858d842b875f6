package org.anserlin.internal.solver;

import org.anserlin.internal.geometry.Vec3;

/** A face with what the integrals need of it. */
final class Triangle {
    final Vec3 centroid;
    final double area;

    /** The farthest corner's distance from the centroid. */
    final double radius;

    /** From each corner to the centroid. Half of one is the moment of that corner's RWG function. */
    final Vec3 armA;

    final Vec3 armB;
    final Vec3 armC;

    final Spread spread;

    /** The face's own axes, right-handed, with their origin at the centroid. */
    final Vec3 along;

    final Vec3 across;
    final Vec3 normal;

    /** From each corner to the next, counter-clockwise in the face's own axes. */
    final Side fromA;

    final Side fromB;
    final Side fromC;

    private final Vec3 a;
    private final Vec3 b;
    private final Vec3 c;

    /** The mean of uuᵀ over the face, u being the offset from the centroid. */
    record Spread(double xx, double yy, double zz, double xy, double xz, double yz) {
        private static Spread of(Vec3 p, Vec3 q, Vec3 r) {
            Vec3 x = new Vec3(p.x(), q.x(), r.x());
            Vec3 y = new Vec3(p.y(), q.y(), r.y());
            Vec3 z = new Vec3(p.z(), q.z(), r.z());
            return new Spread(x.dot(x) / 12, y.dot(y) / 12, z.dot(z) / 12, x.dot(y) / 12, x.dot(z) / 12, y.dot(z) / 12);
        }
    }

    /** An edge: where it starts, and its unit direction. */
    record Side(double x, double y, double directionX, double directionY, double length) {}

    Triangle(Vec3 a, Vec3 b, Vec3 c) {
        this.a = a;
        this.b = b;
        this.c = c;
        centroid = a.plus(b).plus(c).times(1.0 / 3);
        Vec3 twiceArea = b.minus(a).cross(c.minus(a));
        area = twiceArea.length() / 2;
        if (!(area > 0)) {
            throw new IllegalArgumentException("a face at " + centroid + " has no area");
        }
        armA = centroid.minus(a);
        armB = centroid.minus(b);
        armC = centroid.minus(c);
        radius = Math.max(armA.length(), Math.max(armB.length(), armC.length()));
        spread = Spread.of(armA, armB, armC);
        normal = twiceArea.unit();
        along = b.minus(a).unit();
        across = normal.cross(along);
        fromA = side(armA, b.minus(a));
        fromB = side(armB, c.minus(b));
        fromC = side(armC, a.minus(c));
    }

    Vec3 arm(int corner) {
        return corner == 0 ? armA : corner == 1 ? armB : armC;
    }

    double meanSquareRadius() {
        return spread.xx + spread.yy + spread.zz;
    }

    double longestSide() {
        return Math.max(fromA.length, Math.max(fromB.length, fromC.length));
    }

    /** Exactly: faces share their vertices, and a reflection does not round. */
    boolean sharesCorner(Triangle other) {
        return hasCorner(other.a) || hasCorner(other.b) || hasCorner(other.c);
    }

    /** The image with x and z multiplied by ±1, corner for corner. */
    Triangle reflected(int xSign, int zSign) {
        return new Triangle(
                new Vec3(xSign * a.x(), a.y(), zSign * a.z()),
                new Vec3(xSign * b.x(), b.y(), zSign * b.z()),
                new Vec3(xSign * c.x(), c.y(), zSign * c.z()));
    }

    private boolean hasCorner(Vec3 p) {
        return (p.y() == a.y() && p.x() == a.x() && p.z() == a.z())
                || (p.y() == b.y() && p.x() == b.x() && p.z() == b.z())
                || (p.y() == c.y() && p.x() == c.x() && p.z() == c.z());
    }

    private Side side(Vec3 arm, Vec3 edge) {
        double length = edge.length();
        return new Side(-arm.dot(along), -arm.dot(across), edge.dot(along) / length, edge.dot(across) / length, length);
    }
}
