package org.anserlin.internal.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.anserlin.internal.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A straight or a circular arc of a line's centreline, in the array's coordinates.
 *
 * @param mid the point halfway along an arc; null for a straight
 */
public record RouteSegment(Vec3 start, @Nullable Vec3 mid, Vec3 end) {
    /** How far the direction turns; 0 for a straight. */
    public double angleRad() {
        if (mid == null) {
            return 0;
        }
        Vec3 first = mid.minus(start);
        Vec3 second = end.minus(mid);
        return 2 * Math.atan2(first.cross(second).length(), first.dot(second));
    }

    public double lengthMm() {
        return mid == null ? start.distanceTo(end) : radiusMm() * angleRad();
    }

    /** Of an arc's centreline. */
    public double radiusMm() {
        return start.distanceTo(arcMid()) / (2 * Math.sin(angleRad() / 4));
    }

    /** The unit vector about which an arc turns counter-clockwise. */
    public Vec3 axis() {
        return arcMid().minus(start).cross(end.minus(arcMid())).unit();
    }

    /** Of an arc. */
    public Vec3 centre() {
        return arcMid().plus(axis().cross(end.minus(start).unit()).times(radiusMm()));
    }

    /** The point a {@code fraction} of the length from the start. */
    public Vec3 pointAt(double fraction) {
        if (mid == null) {
            return start.toward(end, fraction);
        }
        Vec3 centre = centre();
        Vec3 spoke = start.minus(centre);
        double angle = fraction * angleRad();
        return centre.plus(spoke.times(Math.cos(angle)))
                .plus(axis().cross(spoke).times(Math.sin(angle)));
    }

    /** The unit direction of travel a {@code fraction} of the length from the start. */
    public Vec3 tangentAt(double fraction) {
        return mid == null
                ? end.minus(start).unit()
                : axis().cross(pointAt(fraction).minus(centre())).unit();
    }

    /** A route as a polyline, both ends included, that strays from it by at most {@code chordErrorMm}. */
    public static List<Vec3> sample(List<RouteSegment> route, double chordErrorMm) {
        List<Vec3> points = new ArrayList<>();
        for (RouteSegment segment : route) {
            if (points.isEmpty()) {
                points.add(segment.start);
            }
            if (segment.mid != null) {
                double stepRad = Math.sqrt(8 * chordErrorMm / segment.radiusMm());
                int chords = (int) Math.ceil(segment.angleRad() / stepRad);
                for (int i = 1; i < chords; i++) {
                    points.add(segment.pointAt((double) i / chords));
                }
            }
            points.add(segment.end);
        }
        return List.copyOf(points);
    }

    public static double lengthMm(List<RouteSegment> route) {
        double sum = 0;
        for (RouteSegment segment : route) {
            sum += segment.lengthMm();
        }
        return sum;
    }

    private Vec3 arcMid() {
        return Objects.requireNonNull(mid, "a straight has no radius, axis or centre");
    }
}
