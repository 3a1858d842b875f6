package org.anserlin.internal.solver;

/**
 * The integrals of 1/R and of r′/R over a face, seen from one point, in closed form (Wilton et al., IEEE Trans. AP
 * 32(3), 1984). All is in the face's own axes. One instance serves one thread and allocates nothing.
 */
final class FacePotential {
    /** Keeps the logarithm finite for a point on an edge, where its factor is 0. Math.max would cost a call. */
    private static final double LEAST_DETOUR = 1e-290;

    /** A point nearer than this to the face's plane, in mm, lies in it. */
    private static final double IN_PLANE = 1e-9;

    double plain;
    double byX;
    double byY;

    void findAt(Triangle face, double x, double y, double height) {
        double ax = face.fromA.x() - x;
        double ay = face.fromA.y() - y;
        double bx = face.fromB.x() - x;
        double by = face.fromB.y() - y;
        double cx = face.fromC.x() - x;
        double cy = face.fromC.y() - y;
        double lift = height * height;
        double toA = Math.sqrt(ax * ax + ay * ay + lift);
        double toB = Math.sqrt(bx * bx + by * by + lift);
        double toC = Math.sqrt(cx * cx + cy * cy + lift);
        plain = 0;
        byX = 0;
        byY = 0;
        if (lift > IN_PLANE * IN_PLANE) {
            // The solid angle, after van Oosterom and Strackee.
            double cosine = toA * toB * toC
                    + (ax * bx + ay * by + lift) * toC
                    + (bx * cx + by * cy + lift) * toA
                    + (cx * ax + cy * ay + lift) * toB;
            double above = Math.abs(height);
            plain = -2 * above * Phasors.angle(cosine, 2 * face.area * above);
        }
        addSide(face.fromA, ax, ay, lift, toA, toB);
        addSide(face.fromB, bx, by, lift, toB, toC);
        addSide(face.fromC, cx, cy, lift, toC, toA);
        byX += x * plain;
        byY += y * plain;
    }

    /** The side starts at (x, y) from the point's foot. {@code from} and {@code to} are the distances to its ends. */
    private void addSide(Triangle.Side side, double x, double y, double lift, double from, double to) {
        double length = side.length();
        double detour = from + to - length;
        double line = Math.log((from + to + length) / (detour > LEAST_DETOUR ? detour : LEAST_DETOUR));
        double inside = x * side.directionY() - y * side.directionX();
        double start = x * side.directionX() + y * side.directionY();
        double outward = 0.5 * ((inside * inside + lift) * line + (start + length) * to - start * from);
        plain += inside * line;
        byX += outward * side.directionY();
        byY -= outward * side.directionX();
    }
}
