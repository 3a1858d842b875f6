package org.anserlin.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.solver.Band;
import org.anserlin.internal.solver.Macromodel;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.solver.Row;
import org.anserlin.internal.spec.Spec;

/** All the elements in their places, with nothing attached, ready to be solved across a band. */
final class ArrayModel {
    private final List<Row.Member> placed;
    private final Row row;

    /** At one frequency: all members coupled, and each with no neighbours. */
    record Solution(Response coupled, List<Response> alone) {}

    /** {@code halfWidth} is the band's, as a share of the design frequency. */
    ArrayModel(Spec spec, List<Member> members, MeshDensity density, double halfWidth) {
        Band band = new Band(spec.frequencyHz(), halfWidth);
        double d = spec.array().spacingMm();
        double[] neighbours = members.size() == 1 ? new double[0] : new double[] {-d, d, -2 * d, 2 * d};
        Map<Shape, Macromodel> models = Parallel.eachOnce(
                members.stream().map(Member::shape).toList(),
                shape -> new ElementModel(shape, Materials.of(spec), density).reduce(band, neighbours));
        placed = members.stream()
                .map(member -> new Row.Member(Objects.requireNonNull(models.get(member.shape())), member.yMm()))
                .toList();
        row = new Row(placed);
    }

    Solution solve(double frequencyHz) {
        return new Solution(
                row.solve(frequencyHz),
                placed.stream().map(member -> member.model().alone(frequencyHz)).toList());
    }
}
