package org.anserlin.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceCurrentTest {
    /** A wave of P watts on a matched line of Z ohms carries √(P/Z) amperes. */
    @ParameterizedTest
    @CsvSource({"RHCP, 1", "LHCP, -1"})
    void theProbesCarryWhatThePortsDo(String hand, int fedSide) {
        ArrayDesign design = TestDesigns.of(
                TestSpecs.of("frequency = '2.2 GHz'\narray.elements = 1\npolarization = '" + hand + "'"));
        Element element = design.elements().get(0);
        Response alone =
                new ElementModel(element.shape(), Materials.of(design.spec()), MeshDensity.DEFAULT).solve(2.2e9);
        double leadDb = design.feed().linesInto(element.id()).stream()
                .mapToDouble(Link::lossDb)
                .sum();
        double incidentAmps = Waves.dbToAmplitude(-leadDb) / Math.sqrt(50);

        SurfaceCurrent current = SurfaceCurrent.of(
                        design.spec(), Element.members(design.elements()), design.feed(), Progress.SILENT)
                .get(0);

        assertThat(ampsAtTheGround(current, fedSide) / incidentAmps)
                .isCloseTo(Complex.ONE.subtract(alone.s(0, 0)).norm(), within(0.04));
        assertThat(ampsAtTheGround(current, -fedSide) / incidentAmps)
                .isCloseTo(alone.s(1, 0).norm(), within(0.04));
    }

    /** More than a dozen elements are solved in fewer currents each, which must be restated on the mesh. */
    @Test
    void inALargeArrayEachChainFallsAwayFromItsFeed() {
        ArrayDesign design = TestDesigns.of(TestSpecs.of("frequency = '2.2 GHz'\narray.elements = 14"));
        double[] amps =
                SurfaceCurrent.of(design.spec(), Element.members(design.elements()), design.feed(), Progress.SILENT)
                        .stream()
                        .mapToDouble(current -> ampsAtTheGround(current, 1))
                        .toArray();

        assertThat(amps[0])
                .as("half a watt on 50 Ω, give or take the reflection")
                .isBetween(0.09, 0.11);
        assertThat(amps[7]).isBetween(0.09, 0.11);
        assertThat(amps[3]).isBetween(amps[6], amps[0]);
        assertThat(amps[10]).isBetween(amps[13], amps[7]);
    }

    private static double ampsAtTheGround(SurfaceCurrent current, int side) {
        int[] foot = IntStream.range(0, current.vertices().size())
                .filter(i -> current.vertices().get(i).z() == 0
                        && side * current.vertices().get(i).x() > 0)
                .toArray();
        double widthMm =
                current.vertices().get(foot[0]).distanceTo(current.vertices().get(foot[foot.length - 1]));
        return widthMm
                / 1000
                * Arrays.stream(foot)
                        .mapToDouble(current.ampsPerM()::get)
                        .average()
                        .orElseThrow();
    }
}
