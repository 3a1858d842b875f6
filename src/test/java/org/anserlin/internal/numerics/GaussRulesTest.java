package org.anserlin.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GaussRulesTest {
    @Test
    void nPointsIntegrateADegreeBelowTwiceThatOnEachInterval() {
        assertThat(GaussRules.legendre(4, 1, 3).integrate(x -> Math.pow(x, 7))).isCloseTo(820, within(1e-10));
        assertThat(GaussRules.legendre(4, -2, 0).integrate(x -> Math.pow(x, 7))).isCloseTo(-32, within(1e-10));
    }
}
