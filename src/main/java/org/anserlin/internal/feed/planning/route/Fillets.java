package org.anserlin.internal.feed.planning.route;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.geometry.Vec3;

/** Turns a polyline into tangent straights and arcs. */
public final class Fillets {
    private static final double NOTHING_MM = 1e-6;
    private static final double NO_BEND_RAD = 1e-5;

    private Fillets() {}

    /**
     * Rounds every corner to one radius.
     *
     * @return empty when the bends do not fit, or leave an end less than its straight
     */
    public static List<RouteSegment> round(
            List<Vec3> corners, double radiusMm, double firstStraightMm, double lastStraightMm) {
        List<RouteSegment> route = new ArrayList<>();
        Vec3 at = corners.get(0);
        double straightMm = firstStraightMm;
        for (int i = 1; i < corners.size() - 1; i++) {
            Vec3 corner = corners.get(i);
            if (corner.distanceTo(at) < NOTHING_MM || corner.distanceTo(corners.get(i + 1)) < NOTHING_MM) {
                return List.of();
            }
            Vec3 in = corner.minus(at).unit();
            Vec3 out = corners.get(i + 1).minus(corner).unit();
            double angle = Math.atan2(in.cross(out).length(), in.dot(out));
            if (angle < NO_BEND_RAD) {
                continue;
            }
            double setBack = radiusMm * Math.tan(angle / 2);
            if (corner.distanceTo(at) - setBack < straightMm - NOTHING_MM
                    || corner.distanceTo(corners.get(i + 1)) < setBack) {
                return List.of();
            }
            Vec3 start = corner.minus(in.times(setBack));
            addStraight(route, at, start);
            at = corner.plus(out.times(setBack));
            Vec3 mid = corner.plus(out.minus(in).unit().times(radiusMm / Math.cos(angle / 2) - radiusMm));
            route.add(new RouteSegment(start, mid, at));
            straightMm = 0;
        }
        Vec3 end = corners.get(corners.size() - 1);
        if (end.distanceTo(at) < lastStraightMm - NOTHING_MM) {
            return List.of();
        }
        addStraight(route, at, end);
        return List.copyOf(route);
    }

    private static void addStraight(List<RouteSegment> route, Vec3 start, Vec3 end) {
        if (start.distanceTo(end) > NOTHING_MM) {
            route.add(new RouteSegment(start, null, end));
        }
    }
}
