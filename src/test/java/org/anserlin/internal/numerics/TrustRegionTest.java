package org.anserlin.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TrustRegionTest {
    /** Rosenbrock's valley, with a wall at x = 0.5 short of its minimum at (1, 1). */
    private static double[] valley(double[] p) {
        return new double[] {10 * (p[1] - p[0] * p[0]), 1 - p[0], 300 * LeastSquares.excess(p[0], 0.5)};
    }

    private record At(double[] point, double modelError) implements TrustRegion.Trial {
        @Override
        public double[] residuals() {
            return valley(point);
        }

        @Override
        public TrustRegion.LocalModel localModel() {
            return p -> valley(new double[] {point[0] + modelError * (p[0] - point[0]), p[1]});
        }
    }

    @Test
    void findsAMinimumAgainstALimitWithAnImperfectModel() {
        At best = new TrustRegion(0.3, 0.3, 1e-9, 1e-9, 100).minimise(new double[] {-1.2, 1}, p -> new At(p, 0.95));
        assertThat(best.point()).containsExactly(new double[] {0.5, 0.25}, within(0.01));
    }

    @Test
    void endsAtTheVerySamePointDespiteRoundingErrors() {
        TrustRegion search = new TrustRegion(0.3, 0.3, 1e-9, 1e-9, 100);
        double[] start = {-1.2, 1};

        assertThat(search.minimise(start, p -> new At(p, 0.95 + 1e-12)).point())
                .containsExactly(search.minimise(start, p -> new At(p, 0.95)).point());
    }

    @Test
    void keepsTheStartWhenTheModelMisleads() {
        At best = new TrustRegion(0.3, 0.3, 1e-9, 1e-9, 10).minimise(new double[] {0, 0}, p -> new At(p, -1));
        assertThat(best.point()).containsExactly(0, 0);
    }
}
