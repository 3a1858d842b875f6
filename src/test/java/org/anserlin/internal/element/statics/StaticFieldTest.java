package org.anserlin.internal.element.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.anserlin.internal.feed.printed.Microstrip;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticFieldTest {
    private static final double VACUUM_PF_PER_MM = 8.854e-3;

    @Test
    void aLayeredCoaxialLineHasItsClosedFormsCapacitance() {
        CylinderGrid grid = new CylinderGrid(
                List.of(
                        Box.ring(Box.Fill.SIGNAL, 0, 1, 0, 5),
                        Box.ring(Box.Fill.GROUND, 4, Box.FAR, 0, 5),
                        Box.ring(Box.Fill.LAMINATE, 0, 2, 0, 5)),
                new Box(Box.Fill.LAMINATE, 0.5, 5, 0, 1, 0, 5),
                0,
                new CylinderGrid.Grading(0.1, 0));
        double expectedPf = 2 * Math.PI * VACUUM_PF_PER_MM * 5 / (Math.log(2) / 3 + Math.log(2));
        assertThat(ElectricField.totalPf(grid, 3, 0)).isCloseTo(expectedPf, within(1e-4));
    }

    /** A track runs out from the axis under the ground, and far from its ends it is a uniform line. */
    @ParameterizedTest
    @CsvSource({"RO4003C", "FR-4"})
    void aTrackHasTheImpedanceAndSpeedOfAMicrostrip(String name) {
        Laminate laminate = TestSpecs.of(
                        "frequency = \"1 GHz\"\narray.elements = 1\ninterconnect.laminate = \"" + name + "\"")
                .interconnect()
                .laminate();
        Microstrip line = Microstrip.of(laminate, 50, 1e8);
        double[] coarse = perMillimetre(line, FootField.COARSE);
        double[] fine = perMillimetre(line, FootField.FINE);
        double picofarads = 2 * fine[0] - coarse[0];
        double nanohenries = 2 * fine[1] - coarse[1];
        assertThat(Math.sqrt(1e3 * nanohenries / picofarads)).isCloseTo(50, within(1.0));
        assertThat(picofarads * nanohenries * 1e-21 * Math.pow(299_792_458e3, 2) / line.effectivePermittivity(1e8))
                .isCloseTo(1, within(0.03));
    }

    private static double[] perMillimetre(Microstrip line, CylinderGrid.Grading grading) {
        Laminate laminate = line.laminate();
        double heightMm = laminate.thicknessMm();
        double half = (line.widthMm() + 1.5 * laminate.copperThicknessMm()) / 2;
        CylinderGrid grid = new CylinderGrid(
                List.of(
                        Box.ring(Box.Fill.GROUND, 0, Box.FAR, 0, 0),
                        new Box(Box.Fill.SIGNAL, 0, Box.FAR, 0, half, -heightMm, -heightMm),
                        Box.ring(Box.Fill.LAMINATE, 0, Box.FAR, -heightMm, 0),
                        // Only to put lines where the line is measured.
                        Box.ring(Box.Fill.LAMINATE, 15 * heightMm, 16 * heightMm, -heightMm, 0)),
                new Box(Box.Fill.LAMINATE, 1.5 * half, 30 * heightMm, 0, 40 * heightMm, -12 * heightMm, 0),
                half,
                grading);
        double[][][] picofarads = ElectricField.capacitancesPf(grid, laminate.permittivity(), 0);
        double[][][] nanohenries =
                MagneticField.of(grid, (r, z) -> z > -heightMm ? 1 : 0).inductancesNh();
        double[] perMm = new double[2];
        grid.eachCell((i, j, k) -> {
            if (Math.abs(grid.middle(CylinderGrid.R, i) / heightMm - 15.5) < 0.5) {
                perMm[0] += picofarads[i][j][k] / heightMm;
                perMm[1] += nanohenries[i][j][k] / heightMm;
            }
        });
        return perMm;
    }

    /** Abramowitz and Stegun's table 9.8, which lists both with their exponentials taken out. */
    @ParameterizedTest
    @CsvSource({"1, 0.4657596, 1.1444631", "5, 0.1835408, 0.5478076", "10, 0.1278333, 0.3916319"})
    void theBesselProductIsTheTables(double x, double first, double second) {
        assertThat(GapCapacitance.besselProduct(x)).isCloseTo(first * second, within(1e-6));
    }

    /** Hammerstad and Jensen's thickness correction holds to about a per cent. */
    @ParameterizedTest
    @CsvSource({"30, 6, 0.4", "30, 6, 1.6", "9, 2, 0.5"})
    void theThinStripsImpedanceIsTheThickOnesInProportionToItsHeight(
            double widthMm, double heightMm, double thicknessMm) {
        ThinStrip strip = ThinStrip.of(widthMm, heightMm, thicknessMm, false);
        double thickOhm = airLine(widthMm, heightMm, thicknessMm);
        double straightMm = widthMm + 2 * (strip.addedMm() - ThinStrip.RING_WIDENING * thicknessMm);
        assertThat(airLine(straightMm, strip.heightMm(), 1e-9) / thickOhm * heightMm / strip.heightMm())
                .isCloseTo(1, within(0.006));
        assertThat(airLine(widthMm, heightMm, 1e-9) / thickOhm).isGreaterThan(1.012);
        assertThat(strip.heightMm()).isBetween(heightMm + 0.3 * thicknessMm, heightMm + 0.8 * thicknessMm);
    }

    private static double airLine(double widthMm, double heightMm, double thicknessMm) {
        return new Microstrip(new Laminate("air", 1, 1, 1, 0, heightMm, thicknessMm, true), widthMm).impedanceOhm(1e6);
    }
}
