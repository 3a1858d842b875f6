package org.anserlin.internal.drawing.board;

import java.util.List;
import java.util.Map;
import org.anserlin.internal.drawing.Contour;
import org.anserlin.internal.geometry.Vec2;
import org.locationtech.jts.geom.Geometry;

/**
 * A footprint on the front of a board, unturned.
 *
 * @param nets the net of each connected pad, by its number
 */
public record Placement(String reference, Footprint footprint, Vec2 origin, Map<String, String> nets) {
    /** In the board's coordinates. */
    public List<Pad> pads() {
        return footprint.pads().stream().map(pad -> pad.translated(origin)).toList();
    }

    /** Empty for a pad on no net. */
    public String net(Pad pad) {
        return nets.getOrDefault(pad.number(), "");
    }

    /** In the board's coordinates. */
    Geometry area(KeepOut keepOut) {
        return Shapes.area(Contour.polygon(keepOut.corners()).translated(origin));
    }
}
