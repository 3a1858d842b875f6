package org.anserlin.internal.analysis;

import java.util.List;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.geometry.Pose;

/**
 * An element as the analysis sees it.
 *
 * @param weight the wanted amplitude
 * @param deviation how the real element differs from its simulation
 */
public record Member(
        String id,
        int chain,
        Pose pose,
        Shape shape,
        double weight,
        double wantedPhaseDeg,
        List<Tolerance> tolerances,
        Deviation deviation) {

    Member withWeight(double newWeight) {
        return new Member(id, chain, pose, shape, newWeight, wantedPhaseDeg, tolerances, deviation);
    }

    Member withShape(Shape newShape) {
        return new Member(id, chain, pose, newShape, weight, wantedPhaseDeg, tolerances, deviation);
    }

    Member withTolerances(List<Tolerance> newTolerances) {
        return new Member(id, chain, pose, shape, weight, wantedPhaseDeg, newTolerances, deviation);
    }

    Member deviatingBy(Deviation more) {
        return new Member(id, chain, pose, shape, weight, wantedPhaseDeg, tolerances, deviation.plus(more));
    }

    FedElement fedElement(double s21Deg, double radiatedPhaseDeg, double trimDeg) {
        return new FedElement(id, chain, pose, shape, s21Deg, radiatedPhaseDeg, wantedPhaseDeg + trimDeg);
    }
}
