package org.anserlin.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;

/** Valid requests that take the designer's rarer branches. Each has one element, so that it is quick. */
class UnusualRequestsTest {
    @Test
    void aSectorThatOnlyAWeakElementCanHaveIsNotRefusedInAdvance() {
        Element element = lone("array.efficiency = 0.15\nelement.sector = 336");
        assertThat(element.shape().sectorDeg()).isEqualTo(336);
        assertThat(element.alone().s21Db()).isCloseTo(-0.706, within(0.04));
    }

    private static Element lone(String keys) {
        return SolvedDesigns.of(TestSpecs.of("frequency = '2.2 GHz'\narray.elements = 1\n" + keys))
                .elements()
                .get(0);
    }
}
