package org.anserlin.internal.feed;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.parts.Cable;

/** How to bend a cable, working from its {@code from} end. */
public final class BendTable {
    private BendTable() {}

    /**
     * One bend.
     *
     * @param startMm along the jacket from its {@code from} end to where the bend starts
     * @param endMm likewise, to where it ends
     * @param radiusMm on the centreline
     * @param rollDeg from the side that the previous bend turned toward to the side that this one does: −180° to
     *     180°, clockwise when looking along the cable toward its {@code to} end. 0° continues a U, 180° makes an S.
     */
    public record Bend(double startMm, double endMm, double radiusMm, double angleDeg, double rollDeg) {
        /** Of the rod to bend the cable round. */
        public double mandrelDiameterMm(Cable cable) {
            return 2 * radiusMm - cable.outerDiameterMm();
        }
    }

    public static List<Bend> of(Link link) {
        List<Bend> bends = new ArrayList<>();
        double alongMm = 0;
        Vec3 previousAxis = null;
        for (RouteSegment segment : link.route()) {
            double endMm = alongMm + segment.lengthMm();
            if (segment.mid() != null) {
                Vec3 axis = segment.axis();
                double rollDeg = previousAxis == null ? 0 : rollDeg(previousAxis, axis, segment.tangentAt(0));
                bends.add(new Bend(alongMm, endMm, segment.radiusMm(), Math.toDegrees(segment.angleRad()), rollDeg));
                previousAxis = axis;
            }
            alongMm = endMm;
        }
        return List.copyOf(bends);
    }

    private static double rollDeg(Vec3 before, Vec3 after, Vec3 forward) {
        double deg = Math.toDegrees(Math.atan2(before.cross(after).dot(forward), before.dot(after)));
        return deg < -179.999 ? 180 : deg;
    }
}
