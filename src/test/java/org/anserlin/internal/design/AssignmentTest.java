package org.anserlin.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AssignmentTest {

    @Property(tries = 300, seed = "5")
    void isAsCheapAsTheBestOfAllAssignments(
            @ForAll @IntRange(min = 1, max = 5) int rows, @ForAll @IntRange(max = 2) int spares, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] cost = new double[rows][rows + spares];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < rows + spares; column++) {
                boolean forbidden = row != column && random.nextInt(4) == 0;
                cost[row][column] = forbidden ? Double.POSITIVE_INFINITY : random.nextInt(20) / 3.0;
            }
        }
        int[] chosen = Assignment.cheapest(cost);
        assertThat(chosen).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, rows)
                        .mapToDouble(row -> cost[row][chosen[row]])
                        .sum())
                .isCloseTo(byExhaustion(cost, 0, 0), within(1e-9));
    }

    private static double byExhaustion(double[][] cost, int row, int taken) {
        return row == cost.length
                ? 0
                : IntStream.range(0, cost[row].length)
                        .filter(column -> (taken >> column & 1) == 0)
                        .mapToDouble(column -> cost[row][column] + byExhaustion(cost, row + 1, taken | 1 << column))
                        .min()
                        .orElseThrow();
    }
}
