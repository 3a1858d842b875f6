package org.anserlin.internal.feed;

import org.anserlin.internal.geometry.Vec3;

/**
 * A bought part under the ground plane. Of a printed divider, it is the resistor alone.
 *
 * @param start the centre of the face where its axis starts
 * @param end the centre of the opposite face
 * @param widthMm a cylinder's diameter, or a box's horizontal size across its axis
 * @param heightMm a cylinder's diameter, or a box's size along z
 */
public record Fitting(String id, Kind kind, Vec3 start, Vec3 end, double widthMm, double heightMm) {

    /** What the part is. */
    public enum Kind {
        DIVIDER,
        CONNECTOR_PAIR,
        LOAD,
        INPUT_CONNECTOR
    }

    /** How far its lowest point lies below z = 0. Fittings lie level or hang straight down. */
    public double depthMm() {
        boolean level = Math.abs(start.z() - end.z()) < 1e-6;
        return -Math.min(start.z(), end.z()) + (level ? heightMm / 2 : 0);
    }

    /** Whether it is a box, as dividers and chips are, or else a cylinder. */
    public boolean boxShaped() {
        return kind == Kind.DIVIDER || widthMm != heightMm;
    }
}
