package org.anserlin.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    /** Of three equal elements, one chain radiates 70 % of its half, and the other 35 %. */
    @Test
    void theLoadsMayTakeWhatALighterChainIsMeantToLeave() {
        assertThat(loads(3, 0.45))
                .isEqualTo(new Analysis.Verdict("Power in the loads", "at most 47.5 %", "45.0 %", true));
        assertThat(loads(4, 0.45))
                .isEqualTo(new Analysis.Verdict("Power in the loads", "at most 30 %", "45.0 %", false));
    }

    private static Analysis.Verdict loads(int elements, double loadFraction) {
        Spec spec = TestSpecs.of("frequency = '2.2 GHz'\narray.efficiency = 0.7\narray.elements = " + elements);
        Predicted predicted = new Predicted(12, 20, 0, null, 0.5, 30, 1 - loadFraction, loadFraction, 0, 0, 0);
        return Verdicts.of(spec, 0, predicted).stream()
                .filter(verdict -> verdict.requirement().contains("loads"))
                .findFirst()
                .orElseThrow();
    }
}
