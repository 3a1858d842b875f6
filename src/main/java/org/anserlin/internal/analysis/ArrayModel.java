package org.anserlin.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.solver.Macromodel;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.solver.Row;
import org.anserlin.internal.spec.Spec;

/** All the elements in their places, meshed, with nothing attached. Equal shapes are solved once. */
final class ArrayModel {
    private final List<Member> members;
    private final double spacingMm;
    private final Map<Shape, ElementModel> models;

    /** At one frequency: all members coupled, and each with no neighbours. */
    record Solution(Response coupled, List<Response> alone) {}

    ArrayModel(Spec spec, List<Member> members, MeshDensity density) {
        this.members = members;
        spacingMm = spec.array().spacingMm();
        models = byShape(shape -> new ElementModel(shape, Materials.of(spec), density));
    }

    Solution solve(double frequencyHz) {
        Map<Shape, Macromodel> reduced = byShape(shape -> of(models, shape).reduce(frequencyHz, spacingMm));
        List<Row.Member> row = members.stream()
                .map(member -> new Row.Member(of(reduced, member.shape()), member.yMm()))
                .toList();
        return new Solution(
                Row.solve(row),
                row.stream().map(member -> member.model().alone()).toList());
    }

    private <T> Map<Shape, T> byShape(Function<Shape, T> make) {
        List<Shape> shapes = members.stream().map(Member::shape).distinct().toList();
        return shapes.parallelStream().collect(Collectors.toMap(Function.identity(), make));
    }

    private static <T> T of(Map<Shape, T> map, Shape shape) {
        return Objects.requireNonNull(map.get(shape));
    }
}
