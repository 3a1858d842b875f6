package org.anserlin.internal.drawing.board;

import java.util.List;
import org.anserlin.internal.geometry.Vec2;

/**
 * A round land or hole, bare of solder mask.
 *
 * @param number empty for an unplated hole
 * @param drillMm the finished hole; 0 for a surface pad
 */
public record Pad(String number, Kind kind, Vec2 centre, double diameterMm, double drillMm) {
    /** How the pad is made. */
    public enum Kind {
        PLATED,
        UNPLATED,
        /** On the front only. */
        SURFACE
    }

    /** The copper and mask layers on which it appears. */
    public List<Layer> layers() {
        return switch (kind) {
            case PLATED -> List.of(Layer.FRONT_COPPER, Layer.BACK_COPPER, Layer.FRONT_MASK, Layer.BACK_MASK);
            case UNPLATED -> List.of(Layer.FRONT_MASK, Layer.BACK_MASK);
            case SURFACE -> List.of(Layer.FRONT_COPPER, Layer.FRONT_MASK);
        };
    }

    Pad translated(Vec2 offset) {
        return new Pad(number, kind, centre.plus(offset), diameterMm, drillMm);
    }
}
