package org.anserlin.internal.solver;

import org.anserlin.internal.geometry.Vec3;

/**
 * The means of 1/R, u/R, u′/R and u·u′/R over a pair of triangles, with u and u′ the offsets from the test and the
 * source centroid. Near pairs take the inner integral in closed form. Far pairs expand 1/R to second order.
 *
 * <p>One instance serves one thread and allocates nothing. Vectors are written out as numbers, because Java's quick
 * compiler neither inlines their methods nor drops an array's bounds checks.
 */
final class StaticIntegrals {
    /** Centroid distances, in sums of the two radii, below which each more careful method applies. */
    private static final double CLOSED_FORM_BELOW = 1.5;

    private static final double CLOSE_BELOW = 1;

    /** Many faces are congruent. Were rounding to choose among them, results would jump between like shapes. */
    private static final double SAME_SIZE = 1 + 1e-9;

    double plain;
    final Sum byTest = new Sum();
    final Sum bySource = new Sum();
    double byBoth;

    private final FacePotential potential = new FacePotential();
    private final double[][] touching;
    private final double[][] close;

    /** A vector that is changed in place. */
    static final class Sum {
        double x;
        double y;
        double z;

        private void setCombined(double first, Vec3 p, double second, Vec3 q) {
            x = first * p.x() + second * q.x();
            y = first * p.y() + second * q.y();
            z = first * p.z() + second * q.z();
        }
    }

    StaticIntegrals(Quadrature quadrature) {
        boolean careful = quadrature == Quadrature.CAREFUL;
        touching = careful ? TriangleRule.TOUCHING : TriangleRule.SEVEN_POINTS;
        close = careful ? TriangleRule.SEVEN_POINTS : TriangleRule.THREE_POINTS;
    }

    void find(Triangle test, Triangle source) {
        double dx = test.centroid.x() - source.centroid.x();
        double dy = test.centroid.y() - source.centroid.y();
        double dz = test.centroid.z() - source.centroid.z();
        double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
        double reach = test.radius + source.radius;
        if (distance > CLOSED_FORM_BELOW * reach) {
            expand(test.spread, source.spread, dx, dy, dz, 1 / distance);
            return;
        }
        double[][] rule = test.sharesCorner(source)
                ? touching
                : distance < CLOSE_BELOW * reach ? close : TriangleRule.THREE_POINTS;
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

    private void expand(Triangle.Spread s, Triangle.Spread t, double dx, double dy, double dz, double inverse) {
        double cubed = inverse * inverse * inverse;
        double sx = -cubed * (s.xx() * dx + s.xy() * dy + s.xz() * dz);
        double sy = -cubed * (s.xy() * dx + s.yy() * dy + s.yz() * dz);
        double sz = -cubed * (s.xz() * dx + s.yz() * dy + s.zz() * dz);
        double tx = cubed * (t.xx() * dx + t.xy() * dy + t.xz() * dz);
        double ty = cubed * (t.xy() * dx + t.yy() * dy + t.yz() * dz);
        double tz = cubed * (t.xz() * dx + t.yz() * dy + t.zz() * dz);
        double along = (tx - sx) * dx + (ty - sy) * dy + (tz - sz) * dz;
        double trace = s.xx() + s.yy() + s.zz() + t.xx() + t.yy() + t.zz();
        plain = inverse + 1.5 * along * inverse * inverse - 0.5 * trace * cubed;
        byTest.x = sx;
        byTest.y = sy;
        byTest.z = sz;
        bySource.x = tx;
        bySource.y = ty;
        bySource.z = tz;
        byBoth = 0;
    }

    /** Works in the inner face's axes. A point of the outer face is its centroid plus so much of two of its arms. */
    private void integrate(Triangle outer, Triangle inner, double[][] rule, Sum byOuter, Sum byInner) {
        double x = outer.centroid.dot(inner.along) - inner.centroid.dot(inner.along);
        double y = outer.centroid.dot(inner.across) - inner.centroid.dot(inner.across);
        double z = outer.centroid.dot(inner.normal) - inner.centroid.dot(inner.normal);
        double ax = outer.armA.dot(inner.along);
        double ay = outer.armA.dot(inner.across);
        double az = outer.armA.dot(inner.normal);
        double bx = outer.armB.dot(inner.along);
        double by = outer.armB.dot(inner.across);
        double bz = outer.armB.dot(inner.normal);
        double perArea = 1 / inner.area;
        double sum = 0;
        double byA = 0;
        double byB = 0;
        double byX = 0;
        double byY = 0;
        double both = 0;
        for (double[] point : rule) {
            double ofA = point[2] - point[0];
            double ofB = point[2] - point[1];
            double ux = ofA * ax + ofB * bx;
            double uy = ofA * ay + ofB * by;
            potential.findAt(inner, x + ux, y + uy, z + ofA * az + ofB * bz);
            double weight = point[3] * perArea;
            double share = weight * potential.plain;
            sum += share;
            byA += share * ofA;
            byB += share * ofB;
            byX += weight * potential.byX;
            byY += weight * potential.byY;
            both += weight * (ux * potential.byX + uy * potential.byY);
        }
        plain = sum;
        byOuter.setCombined(byA, outer.armA, byB, outer.armB);
        byInner.setCombined(byX, inner.along, byY, inner.across);
        byBoth = both;
    }

    /** The mean of 1/R over a triangle and itself, exactly. */
    private static double selfMean(Triangle face) {
        double[] lengths = {face.fromA.length(), face.fromB.length(), face.fromC.length()};
        double perimeter = lengths[0] + lengths[1] + lengths[2];
        double sum = 0;
        for (double length : lengths) {
            sum += Math.log(perimeter / (perimeter - 2 * length)) / length;
        }
        return 4 * sum / 3;
    }
}
