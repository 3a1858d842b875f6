package org.anserlin.internal.feed;

import org.anserlin.internal.element.Shape;
import org.anserlin.internal.geometry.Vec2;

/**
 * An element as the feed sees it. Stations are listed chain by chain, each chain from its feed to its load.
 *
 * @param yMm of the element's centre; all stand on x = 0 and face the same way
 * @param chain 0 for the chain with E1; under a corporate feed each element is its own chain
 * @param wantedPhaseDeg with which it should radiate, steering included; only differences matter
 */
public record Station(
        String id, int chain, double yMm, Shape shape, double s21Deg, double radiatedPhaseDeg, double wantedPhaseDeg) {

    /** Where a port's probe passes through the ground, in the array's coordinates. */
    public Vec2 probe(int port) {
        return shape.probe(port).plus(new Vec2(0, yMm));
    }
}
