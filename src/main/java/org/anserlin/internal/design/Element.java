package org.anserlin.internal.design;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.feed.Station;
import org.anserlin.internal.geometry.Vec2;

/**
 * One element of a design, in its place.
 *
 * @param chain 0 for the chain with E1
 * @param rotationDeg always 0: turning an element changes its phase
 * @param weight the wanted amplitude, 1 for the strongest element
 * @param wantedPhaseDeg steering and custom phase
 * @param phaseTrimDeg what refinement adds to the wanted phase when the cables are cut, to cancel coupling
 * @param targetS21Db from the chain formula with link loss, before any refinement
 * @param alone simulated with no neighbours, at the design frequency
 */
public record Element(
        String id,
        int chain,
        double xMm,
        double yMm,
        double rotationDeg,
        int inputPort,
        double weight,
        double wantedPhaseDeg,
        double phaseTrimDeg,
        double targetS21Db,
        @JsonUnwrapped Shape shape,
        @JsonUnwrapped Performance alone,
        List<Tolerance> tolerances) {

    public Vec2 centre() {
        return new Vec2(xMm, yMm);
    }

    /** Where a port's probe passes through the ground, in the array's coordinates. */
    public Vec2 probe(int port) {
        return centre().plus(shape.probe(port));
    }

    public Station station() {
        return new Station(
                id, chain, yMm, shape, alone.s21Deg(), alone.radiatedPhaseDeg(), wantedPhaseDeg + phaseTrimDeg);
    }
}
