package org.anserlin.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.solver.Band;
import org.anserlin.internal.solver.CoupledArray;
import org.anserlin.internal.solver.Macromodel;
import org.anserlin.internal.solver.Quadrature;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.spec.Spec;

/** All the elements in their places, with nothing attached, ready to be solved across a band. */
final class ArrayModel {
    private final List<CoupledArray.Placed> placed;
    private final CoupledArray array;
    final Progress progress;

    /** At one frequency: all members coupled, and each with no neighbours. */
    record Solution(Response coupled, List<Response> alone) {}

    /** {@code halfWidth} is the band's, as a share of the design frequency. */
    ArrayModel(Spec spec, List<Member> members, MeshDensity density, double halfWidth, Progress progress) {
        this.progress = progress;
        Band band = new Band(spec.frequencyHz(), halfWidth);
        List<Pose> poses = members.stream().map(Member::pose).toList();
        List<Pose> neighbours = density.quadrature().equals(Quadrature.ROUGH)
                ? CoupledArray.nearestNeighbours(poses)
                : CoupledArray.neighbours(poses);
        Map<Shape, Macromodel> models =
                Parallel.eachOnce(members.stream().map(Member::shape).toList(), shape -> {
                    progress.stopIfCancelled();
                    return new ElementModel(shape, Materials.of(spec), density).reduce(band, neighbours);
                });
        placed = members.stream()
                .map(member ->
                        new CoupledArray.Placed(Objects.requireNonNull(models.get(member.shape())), member.pose()))
                .toList();
        array = new CoupledArray(placed, progress);
    }

    Solution solve(double frequencyHz) {
        progress.stopIfCancelled();
        Map<Macromodel, Response> alone = new HashMap<>();
        return new Solution(
                array.solve(frequencyHz),
                placed.stream()
                        .map(member -> alone.computeIfAbsent(member.model(), model -> model.alone(frequencyHz)))
                        .toList());
    }
}
