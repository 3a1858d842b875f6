package org.anserlin.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.Dimension;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Tolerance;
import org.anserlin.internal.feed.Artwork;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.measurement.Piece;
import org.anserlin.internal.spec.Construction;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.units.Waves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandoffDesignTest {
    private static final String STANDOFFS = "element.construction = \"standoff\"\n";
    private static final String TWO = "frequency = \"2.2 GHz\"\narray.elements = 2\n";

    /** Two elements in one chain, with cables, from a shop that cuts sheet to ±0.13 mm. */
    private static final ArrayDesign SOLVED = new Designer(Progress.SILENT, ResultCache.OFF)
            .design(
                    TestSpecs.of(
                            TWO + STANDOFFS
                                    + "array.feed = \"end\"\narray.refine = false\nelement.s21 = [\"-2.5 dB\", \"-3.1 dB\"]\nshop.profile = \"laser-service\""));

    @Test
    void elementsOfDifferentStrengthAreMatchedOnOneStockLength() {
        assertThat(SOLVED.elements())
                .extracting(element -> element.shape().heightMm())
                .containsOnly(6.0);
        for (Element element : SOLVED.elements()) {
            assertThat(element.alone().s21Db()).isCloseTo(element.targetS21Db(), within(0.04));
            assertThat(element.alone().s11Db()).isLessThan(-28);
            assertThat(element.alone().axialRatioDb()).isLessThan(0.75);
        }
    }

    @Test
    void boughtPartsKeepTheirOwnTolerances() {
        Map<Dimension, Double> plusMinus = SOLVED.elements().get(0).tolerances().stream()
                .collect(Collectors.toMap(Tolerance::dimension, Tolerance::plusMinus));
        assertThat(plusMinus)
                .containsEntry(Dimension.HEIGHT, 0.1)
                .containsEntry(Dimension.CLEARANCE, 0.05)
                .containsEntry(Dimension.PERMITTIVITY, 0.6)
                .doesNotContainKey(Dimension.TIP_HEIGHT);
        assertThat(plusMinus.get(Dimension.OUTER_RADIUS)).isGreaterThanOrEqualTo(0.13);
    }

    @Test
    void onlyACablesFootIsWarnedOf() {
        assertThat(SOLVED.warnings()).anyMatch(warning -> warning.contains("foot for a cable is not confirmed"));
        assertThat(FootWarning.of(TestSpecs.of(TWO + STANDOFFS + "interconnect.kind = \"printed\"")))
                .isEmpty();
        assertThat(FootWarning.of(TestSpecs.of(TWO))).isEmpty();
    }

    /** The reference plane is the back of the board, so the jacket between the two lands is all the delay. */
    @Test
    void aCableButtsAgainstTheBoardBesideItsStandoff() {
        Link cable = SOLVED.feed().cables().get(0);
        Element from = SOLVED.elements().get(0);
        Element to = SOLVED.elements().get(1);
        assertThat(cable.route().get(0).start())
                .isEqualTo(from.probe(2).atHeight(-SOLVED.spec().ground().stackMm()));
        assertThat(cable.route().get(cable.route().size() - 1).end().z()).isCloseTo(-1.67, within(1e-9));
        double delayDeg =
                RouteSegment.lengthMm(cable.route()) / 0.695 / SOLVED.spec().wavelengthMm() * 360;
        double secondDeg = from.alone().s21Deg() - delayDeg + to.alone().radiatedPhaseDeg();
        assertThat(Waves.wrapDeg(secondDeg - from.alone().radiatedPhaseDeg())).isCloseTo(0, within(0.05));
    }

    /** The element's figures include both necks, so the line must leave them out. */
    @Test
    void aPrintedLineRunsFromNeckToNeck() {
        ArrayDesign design = TestDesigns.standoffPrinted();
        Artwork artwork = Objects.requireNonNull(design.feed().artwork());
        Foot foot = Foot.of(design.elements().get(0).shape()).orElseThrow();
        Link load = design.feed().leads().stream()
                .filter(link -> link.to().equals("R1"))
                .findFirst()
                .orElseThrow();
        double plainMm =
                load.jacketLengthMm() - foot.reachMm() - artwork.load().neck().lengthMm();
        assertThat(load.electricalDeg())
                .isCloseTo(plainMm * artwork.line(design.spec()).delayDegPerMm(2.2e9), within(1e-6));
        assertThat(artwork.passage().padMm()).isEqualTo(foot.padMm());
    }

    @Test
    void aWrongStandoffIsDiagnosedFromItsSolution() {
        Element element = SOLVED.elements().get(0);
        Performance real = ElementModel.performance(new ElementModel(
                        element.shape().with(Dimension.HEIGHT, 6.5), Materials.of(SOLVED.spec()), MeshDensity.DEFAULT)
                .solve(2.2e9));
        assertThat(Diagnosis.flags(
                        element,
                        new Piece("E1", "table", real.s11Db(), real.s11Deg(), real.s21Db(), real.s21Deg(), null),
                        SOLVED.spec().budget(),
                        false))
                .last()
                .asString()
                .containsPattern("Most likely cause: height about 0\\.[45]\\d? mm too large");
    }

    @Test
    void designJsonHoldsItWhole() throws IOException {
        for (ArrayDesign design : List.of(SOLVED, TestDesigns.standoffPrinted())) {
            String json = DesignJson.write(design);
            assertThat(DesignJson.parse(json, "design.json")).isEqualTo(design);
            JsonNode first = new ObjectMapper().readTree(json).at("/elements/0");
            assertThat(first.get("construction").asText()).isEqualTo("standoff");
            assertThat(first.fieldNames())
                    .toIterable()
                    .contains("standoff_deg", "standoff_diameter_mm", "foot_capacitance_pf")
                    .doesNotContain("tip_height_mm");
            assertThatThrownBy(() -> DesignJson.parse(json.replace("\"clearance_mm\"", "\"other\""), "design.json"))
                    .hasMessageContaining("elements[0].clearance_mm is missing");
            assertThatThrownBy(() -> DesignJson.parse(
                            json.replace("\"construction\": \"standoff\"", "\"construction\": \"cast\""),
                            "design.json"))
                    .hasMessageContaining("elements[0].construction");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standoff | element.tip_height = "0.5 mm"  | a flat element has no fins
            standoff | element.w_over_h = 5           | the height is a standoff's length
            standoff | element.height = "6.3 mm"      | Set element.height = "6 mm"
            standoff | element.foot_pad = "3 mm"      | Set element.foot_pad = "4.2 mm"
            standoff | element.standoff = "M9"        | Choose from M1.6, M2
            standoff | ground.metal = "aluminium"     | the ground is one circuit board
            folded   | element.standoff = "M2"        | is for standoff elements only
            folded   | element.laminate = "FR-4"      | is for standoff elements only
            """)
    void keysOfTheOtherConstructionAreRefused(String construction, String line, String words) {
        assertThatThrownBy(() -> TestSpecs.of(TWO + "element.construction = \"" + construction + "\"\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aBandThatDoesNotWorkIsRefusedWithOneThatDoes() {
        assertThatThrownBy(() -> TestSpecs.of(TWO.replace("2.2", "5.8") + STANDOFFS))
                .hasMessageContaining("above 2.7 GHz")
                .hasMessageContaining("Set element.construction = \"folded\"");
        assertThat(TestSpecs.of(TWO.replace("2.2", "2.69") + STANDOFFS)
                        .element()
                        .construction())
                .isEqualTo(Construction.STANDOFF);
    }
}
