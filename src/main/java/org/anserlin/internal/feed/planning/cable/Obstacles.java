package org.anserlin.internal.feed.planning.cable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.geometry.Vec3;

/** The space already taken under the plane, as named groups of capsules. */
final class Obstacles {
    /** The least air between any two things. */
    static final double CLEARANCE_MM = 0.4;

    private static final double CHORD_ERROR_MM = 0.03;

    private final List<Body> bodies = new ArrayList<>();

    /** All points within a radius of a polyline, with the corners of its bounding box. */
    private record Body(String name, List<Vec3> spine, double radiusMm, Vec3 low, Vec3 high) {
        static Body of(String name, List<Vec3> spine, double radiusMm) {
            Vec3 low = spine.get(0);
            Vec3 high = low;
            for (Vec3 p : spine) {
                low = new Vec3(Math.min(low.x(), p.x()), Math.min(low.y(), p.y()), Math.min(low.z(), p.z()));
                high = new Vec3(Math.max(high.x(), p.x()), Math.max(high.y(), p.y()), Math.max(high.z(), p.z()));
            }
            return new Body(name, spine, radiusMm, low, high);
        }

        boolean touches(Body other) {
            double reach = radiusMm + other.radiusMm + CLEARANCE_MM;
            if (beyond(other, reach) || other.beyond(this, reach)) {
                return false;
            }
            for (int i = 1; i < spine.size(); i++) {
                for (int j = 1; j < other.spine.size(); j++) {
                    if (distance(spine.get(i - 1), spine.get(i), other.spine.get(j - 1), other.spine.get(j)) < reach) {
                        return true;
                    }
                }
            }
            return false;
        }

        private boolean beyond(Body other, double reach) {
            Vec3 gap = low.minus(other.high);
            return gap.x() > reach || gap.y() > reach || gap.z() > reach;
        }
    }

    static List<Vec3> spine(List<RouteSegment> route) {
        return RouteSegment.sample(route, CHORD_ERROR_MM);
    }

    void add(String name, List<Vec3> spine, double radiusMm) {
        bodies.add(Body.of(name, spine, radiusMm));
    }

    void remove(String name) {
        bodies.removeIf(body -> body.name().equals(name));
    }

    /** The name of something that a new body would touch, other than what it is joined to. */
    Optional<String> hit(List<Vec3> spine, double radiusMm, List<String> joined) {
        Body candidate = Body.of("", spine, radiusMm);
        return bodies.stream()
                .filter(body -> !joined.contains(body.name()) && body.touches(candidate))
                .map(Body::name)
                .findFirst();
    }

    /** Between the segments ab and cd, neither of zero length. */
    private static double distance(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        Vec3 u = b.minus(a);
        Vec3 v = d.minus(c);
        Vec3 w = a.minus(c);
        double uu = u.dot(u);
        double uv = u.dot(v);
        double vv = v.dot(v);
        double skew = uu * vv - uv * uv;
        double s = skew > 1e-12 * uu * vv ? clamp((uv * v.dot(w) - vv * u.dot(w)) / skew) : 0;
        double t = clamp((uv * s + v.dot(w)) / vv);
        s = clamp((uv * t - u.dot(w)) / uu);
        return a.toward(b, s).distanceTo(c.toward(d, t));
    }

    private static double clamp(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }
}
