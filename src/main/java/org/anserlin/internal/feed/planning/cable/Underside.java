package org.anserlin.internal.feed.planning.cable;

import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.spec.Spec;

/**
 * The space under the ground plane while a feed is laid out: its rules, and what has been placed so far.
 *
 * <p>Nothing but a cable's straight drop from its probe enters the headroom under an element or tile, so no route
 * can meet a post's end or a tile's screw, wherever those stand.
 */
final class Underside {
    /** The unit vector along the array. */
    static final Vec3 ALONG = new Vec3(0, 1, 0);

    private static final double POST_HEADROOM_MM = 3;
    private static final double TILE_SCREW_HEADROOM_MM = 7;

    private final Spec spec;
    private final Obstacles obstacles = new Obstacles();

    Underside(Spec spec) {
        this.spec = spec;
    }

    Spec spec() {
        return spec;
    }

    Obstacles obstacles() {
        return obstacles;
    }

    double cableRadiusMm() {
        return spec.interconnect().cable().outerDiameterMm() / 2;
    }

    /** On the centreline: the cable's least inside radius, rounded up to suit a mandrel of whole millimetres. */
    double bendRadiusMm() {
        return Math.ceil(2 * spec.interconnect().cable().bendRadiusMm()) / 2 + cableRadiusMm();
    }

    /** From z = 0 down to where cables may start to bend. */
    double dropMm() {
        return spec.ground().stackMm() + (spec.ground().tiles() ? TILE_SCREW_HEADROOM_MM : POST_HEADROOM_MM);
    }

    /** The unit vector along x toward the fed ports. */
    Vec3 inputSide() {
        return new Vec3(spec.polarization().inputSide(), 0, 0);
    }

    /** Takes the space for a part that has only one possible place, or refuses the design. */
    void place(String name, List<Vec3> spine, double radiusMm, String... joined) {
        List<String> own = Stream.concat(Stream.of(name), Stream.of(joined)).toList();
        obstacles.hit(spine, radiusMm, own).ifPresent(other -> {
            throw new InputException(Problem.ofKey(
                    "array.spacing",
                    "under the ground plane, the cable or fitting at " + name + " would touch that at " + other + ".",
                    "Widen array.spacing, or choose a thinner cable or smaller connectors, loads and divider."));
        });
        obstacles.add(name, spine, radiusMm);
    }
}
