package org.anserlin.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;

class RequirementTest {
    private static final Spec SPEC =
            TestSpecs.of("band = '2000-2200 MHz'\narray.elements = 2\ngain = 10\naxial_ratio = 2");

    @Test
    void aFigureJustShortIsNeverPrintedAsEnough() {
        List<BandPoint> points =
                List.of(new BandPoint(2000e6, 9.97, 2.001, 15, null), new BandPoint(2200e6, 12, 1, 30, null));

        assertThat(Requirement.of(SPEC).stream().map(requirement -> requirement.verdict(points)))
                .extracting(verdict -> verdict.predicted() + " " + verdict.met())
                .containsExactly("9.9 dBic at 2000 MHz false", "15.0 dB at 2000 MHz true", "2.01 dB at 2000 MHz false");
    }

    @Test
    void namesTheEdgeThatFailsAndThePartThatHolds() {
        List<BandPoint> points = List.of(
                new BandPoint(2000e6, 9, 1, 20, null),
                new BandPoint(2100e6, 12, 1, 20, null),
                new BandPoint(2200e6, 12, 4, 20, null));

        assertThat(BandMisses.warning(SPEC, points).orElseThrow())
                .contains(
                        "10 dBic is missed from 2000 to 2034 MHz, at the lower edge",
                        "2 dB is missed from 2133 to 2200 MHz, at the upper edge",
                        "hold from 2034 to 2133 MHz");
    }

    @Test
    void findsTheEndOfASlopeThatJumpsBack() {
        DoubleFunction<BandPoint> sawtooth =
                hz -> new BandPoint(hz, hz < 2172e6 ? 10 + (2165e6 - hz) / 50e6 : 12, 1, 30, null);

        assertThat(Requirement.of(SPEC).get(0).marginDb(BandScan.of(SPEC, List.of(), sawtooth)))
                .isNegative();
    }

    @Test
    void findsADipBetweenTwoPointsThatBarelyHold() {
        DoubleFunction<BandPoint> dipping =
                hz -> new BandPoint(hz, 9.95 + Math.pow((hz - 2050e6) / 150e6, 2), 1, 30, null);

        assertThat(Requirement.of(SPEC).get(0).marginDb(BandScan.of(SPEC, List.of(), dipping)))
                .isCloseTo(-0.05, within(1e-9));
    }
}
