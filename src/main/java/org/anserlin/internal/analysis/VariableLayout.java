package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.ShapeSpace;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.ArraySpec;

/**
 * Where each of {@link Refiner}'s variables lies in a point of its search. They are each kind's free dimensions and a trim
 * of each element's phase. A grid's chains share their trims, which keeps its cables alike.
 */
final class VariableLayout {
    private static final double DEG_PER_TRIM_UNIT = 60;

    /** The elements as sized, with no trims. */
    final double[] start;

    private final List<Member> members;
    private final List<ShapeSpace> spaces;

    /** For each member: the first member of its kind, where its shape's variables start, and where its trim is. */
    private final int[] leader;

    private final int[] shapeAt;
    private final int[] trimAt;

    /** Where the slope of phase along x and along y is, each by its axis over the array's size. Only a steered grid has them. */
    private final Map<Vec2, Integer> slopeAt = new LinkedHashMap<>();

    /** Lists are in the members' order. {@code kindOf} has equal numbers for elements that keep one shape. */
    VariableLayout(ArraySpec array, List<Member> members, List<ShapeSpace> spaces, List<Integer> kindOf) {
        this.members = members;
        this.spaces = spaces;
        leader = kindOf.stream().mapToInt(kindOf::indexOf).toArray();
        shapeAt = new int[members.size()];
        trimAt = new int[members.size()];
        List<Double> variables = new ArrayList<>();
        Map<Long, Integer> trims = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            shapeAt[i] = leader[i] == i ? variables.size() : shapeAt[leader[i]];
            if (leader[i] == i) {
                Arrays.stream(spaces.get(i).locate(members.get(i).shape())).forEach(variables::add);
            }
            trimAt[i] = trims.computeIfAbsent(array.grid() == null ? i : placeInChain(i), unused -> {
                variables.add(0.0);
                return variables.size() - 1;
            });
        }
        if (array.grid() != null && array.steered()) {
            for (Vec2 axis : List.of(
                    new Vec2(1 / (array.columns() * array.columnSpacingMm()), 0),
                    new Vec2(0, 1 / (array.rows() * array.spacingMm())))) {
                slopeAt.put(axis, variables.size());
                variables.add(0.0);
            }
        }
        start = variables.stream().mapToDouble(value -> value).toArray();
    }

    /** The first member of this one's kind. */
    int leader(int member) {
        return leader[member];
    }

    /** A member's dimensions, as a point of its {@link ShapeSpace}. */
    double[] own(double[] point, int member) {
        return Arrays.copyOfRange(
                point, shapeAt[member], shapeAt[member] + spaces.get(member).size());
    }

    Shape shape(double[] point, int member) {
        return spaces.get(member).shape(own(point, member));
    }

    Shape roundedShape(double[] point, int member) {
        return spaces.get(member).roundedShape(own(point, member));
    }

    double trimDeg(double[] point, int member) {
        double trim = point[trimAt[member]];
        for (Map.Entry<Vec2, Integer> slope : slopeAt.entrySet()) {
            trim += point[slope.getValue()]
                    * slope.getKey().dot(members.get(member).pose().centre());
        }
        return trim * DEG_PER_TRIM_UNIT;
    }

    private long placeInChain(int member) {
        int chain = members.get(member).chain();
        return members.subList(0, member).stream()
                .filter(before -> before.chain() == chain)
                .count();
    }
}
