package org.anserlin.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
    private static final Random RANDOM = new Random(1);

    @Test
    void bothBackEndsSolveAndMultiplyAlike() {
        ComplexMatrix matrix = random(70, 70);
        ComplexMatrix x = random(70, 9);
        LinearAlgebra fallback = new PureJava("a test");
        ComplexMatrix product = matrix.times(x);

        assertThat(fallback.multiply(matrix, x).data()).containsExactly(product.data(), within(1e-10));
        assertThat(matrix.copy().factorise().solve(product).data()).containsExactly(x.data(), within(1e-9));
        assertThat(fallback.factorise(matrix).solve(product).data()).containsExactly(x.data(), within(1e-9));
    }

    @Test
    void theFallbackSaysThatItIsInUse() {
        assertThat(new PureJava("no library").notice().orElseThrow()).contains("pure Java", "no library");
    }

    private static ComplexMatrix random(int rows, int columns) {
        ComplexMatrix matrix = new ComplexMatrix(rows, columns);
        Arrays.setAll(matrix.data(), i -> RANDOM.nextGaussian());
        return matrix;
    }
}
