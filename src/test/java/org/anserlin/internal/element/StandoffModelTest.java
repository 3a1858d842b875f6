package org.anserlin.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.solver.Ladder;
import org.anserlin.internal.solver.Mesh;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.solver.Structure;
import org.anserlin.internal.testing.SolidSector;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandoffModelTest {
    private static final Materials PERFECT = new Materials(50, 0, 1);

    /** A thin sheet, with 0.51 pF across the gap under each 3 mm standoff. */
    private static final StandoffShape PLAIN =
            new StandoffShape(41.42, 8.77, 6, 324.3, 303.1, 3, 0, 0.51, 0, 0, 0, Foot.plain(3), null);

    private static Response solve(Shape shape, MeshDensity density) {
        return new ElementModel(shape, PERFECT, density).solve(2.2e9);
    }

    /** The other solver had a coarse mesh, which under-radiates, and a flat strip for each standoff. */
    @Test
    void aPlainFootAgreesWithASeparateSolverAcrossTheBand() {
        List<Performance> ours = new ElementModel(PLAIN, PERFECT, MeshDensity.DEFAULT)
                .solve(List.of(1.9e9, 2.09e9, 2.2e9, 2.31e9, 2.5e9)).stream()
                        .map(ElementModel::performance)
                        .toList();
        double[] returnLossDb = {22.9, 29.5, 32.8, 27.1, 22.2};
        double[] s21Db = {-1.75, -2.45, -3.00, -3.66, -4.91};
        double[] axialRatioDb = {1.12, 0.47, 0.20, 0.31, 0.80};
        for (int i = 0; i < ours.size(); i++) {
            assertThat(Waves.dbToAmplitude(ours.get(i).s11Db()))
                    .isCloseTo(Waves.dbToAmplitude(-returnLossDb[i]), within(0.05));
            assertThat(ours.get(i).s21Db() / s21Db[i]).isBetween(1.0, 1.07);
            assertThat(ours.get(i).axialRatioDb()).isCloseTo(axialRatioDb[i], within(0.5));
        }
        assertThat(ours.get(2).s21Deg()).isCloseTo(-111, within(3.0));
        assertThat(ours.get(2).radiatedPhaseDeg()).isCloseTo(ours.get(2).s21Deg() / 2, within(2.0));
    }

    @ParameterizedTest
    @CsvSource({"HEIGHT, 0.1, -1.3", "OUTER_RADIUS, 0.2, -2.3", "STANDOFF_DIAMETER, 0.1, 0.7"})
    void soDoItsSensitivities(Dimension dimension, double changeMm, double expectedDeg) {
        Complex changed = solve(PLAIN.with(dimension, PLAIN.get(dimension) + changeMm), MeshDensity.COARSE)
                .s(1, 0);
        assertThat(Waves.phaseDeg(
                        changed.divide(solve(PLAIN, MeshDensity.COARSE).s(1, 0))))
                .isCloseTo(expectedDeg, within(0.35));
    }

    /** Neither shape was used to fit the ring's widening. */
    @ParameterizedTest
    @CsvSource({"2.2, 37.5, 11.5, 7, 330, 308, 0.45, 1.5", "2.6, 31, 10.5, 4, 342, 317, 0.55, 0.8"})
    void theThinStripActsLikeTheSolidMetal(
            double ghz, double b, double a, double h, double sectorDeg, double standoffDeg, double pf, double t) {
        StandoffShape shape = SolidSector.shape(b, a, h, sectorDeg, standoffDeg, pf, t);
        Response solid = SolidSector.solve(shape, ghz * 1e9);
        Response thin = new ElementModel(shape, PERFECT, MeshDensity.DEFAULT).solve(ghz * 1e9);
        assertThat(thin.s(0, 0).subtract(solid.s(0, 0)).norm()).isLessThan(0.008);
        assertThat(Waves.levelDb(thin.s(1, 0).divide(solid.s(1, 0)))).isCloseTo(0, within(0.06));
        assertThat(Waves.phaseDeg(thin.s(1, 0).divide(solid.s(1, 0)))).isCloseTo(0, within(2.0));
    }

    /** Each half of a symmetric two-port is a one-port, whose impedance the ladder transforms. */
    @Test
    void aLadderInTheSolverIsTheCircuitThatItDescribes() {
        Mesh mesh = PLAIN.mesh(PERFECT, MeshDensity.COARSE);
        Function<Ladder, Response> with =
                ladder -> new Structure(new Mesh(mesh.vertices(), mesh.faces(), mesh.shunts(), 0, mesh.turns(), ladder))
                        .solve(PERFECT.at(2.2e9));
        Response bare = with.apply(Ladder.NONE);
        Response fed = with.apply(new Ladder(List.of(0.7e-9, -0.2e-9, 0.4e-9), List.of(0.3e-12, -0.1e-12), 1.25, null));
        Complex perUnit = new Complex(0, 2 * Math.PI * 2.2);
        for (int sign : new int[] {1, -1}) {
            Complex reflection = bare.s(0, 0).add(bare.s(1, 0).multiply(sign));
            Complex ohm = reflection
                    .add(1)
                    .divide(reflection.negate().add(1))
                    .multiply(50 / 1.25)
                    .add(perUnit.multiply(0.4));
            ohm = ohm.reciprocal().add(perUnit.multiply(-0.1e-3)).reciprocal().add(perUnit.multiply(-0.2));
            ohm = ohm.reciprocal().add(perUnit.multiply(0.3e-3)).reciprocal().add(perUnit.multiply(0.7));
            assertThat(fed.s(0, 0)
                            .add(fed.s(1, 0).multiply(sign))
                            .subtract(ohm.subtract(50).divide(ohm.add(50)))
                            .norm())
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aWholeElementConservesPowerAndHardlyDependsOnTheMesh() {
        Shape shape = TestDesigns.standoffPrinted().elements().get(0).shape();
        Response usual = solve(shape, MeshDensity.DEFAULT);
        Response fine = solve(shape, MeshDensity.FINE);
        double leaving =
                Math.pow(usual.s(0, 0).norm(), 2) + Math.pow(usual.s(1, 0).norm(), 2);
        assertThat(leaving + usual.radiation(0).power(16)).isCloseTo(1, within(0.003));
        assertThat(usual.s(0, 0).subtract(fine.s(0, 0)).norm()).isLessThan(0.006);
        assertThat(Waves.levelDb(usual.s(1, 0))).isCloseTo(Waves.levelDb(fine.s(1, 0)), within(0.02));
        assertThat(Waves.phaseDeg(usual.s(1, 0))).isCloseTo(Waves.phaseDeg(fine.s(1, 0)), within(0.3));
    }

    @Test
    void moreClearanceIsLessCapacitanceWithEitherFeed() {
        for (ArrayDesign design : List.of(TestDesigns.standoffPrinted(), TestDesigns.standoffCable())) {
            StandoffShape shape = (StandoffShape) design.elements().get(0).shape();
            List<Double> picofarads = DoubleStream.iterate(
                            Foot.GREATEST_CLEARANCE_MM, mm -> mm >= Foot.LEAST_CLEARANCE_MM, mm -> mm / 1.3)
                    .mapToObj(mm ->
                            shape.with(Dimension.CLEARANCE, mm).stated(PERFECT).footCapacitancePf())
                    .toList();
            assertThat(picofarads).isSorted().doesNotHaveDuplicates();
            assertThat(picofarads.get(0)).isNegative();
            assertThat(picofarads.get(picofarads.size() - 1)).isGreaterThan(0.3);
        }
    }

    /** Its loop lies outside the ring, so it takes from the ring's own radiation, and adds to it if turned round. */
    @Test
    void aFootsLeakActsInProportionAndAddsNoInductanceOfItsOwn() {
        Mesh mesh = TestDesigns.standoffCable().elements().get(0).shape().mesh(PERFECT, MeshDensity.COARSE);
        Ladder ladder = mesh.ladder();
        Ladder.Leak leak = Objects.requireNonNull(ladder.leak());
        List<Complex> s21 = DoubleStream.of(1, 0, -1)
                .mapToObj(sign -> new Ladder(
                        ladder.inductancesH(),
                        ladder.capacitancesF(),
                        ladder.stepUp(),
                        new Ladder.Leak(leak.loop(), sign * leak.henries())))
                .map(each -> new Structure(
                                new Mesh(mesh.vertices(), mesh.faces(), mesh.shunts(), 0, mesh.turns(), each))
                        .solve(PERFECT.at(2.2e9))
                        .s(1, 0))
                .toList();
        assertThat(Waves.levelDb(s21.get(0).divide(s21.get(1)))).isBetween(0.05, 0.3);
        assertThat(s21.get(0).add(s21.get(2)).divide(2).subtract(s21.get(1)).norm())
                .isLessThan(0.01);
    }
}
