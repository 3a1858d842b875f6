package org.anserlin.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    private static final Catalogue BUILT_IN = Catalogue.builtIn();

    @Test
    void builtInPartsAreNominalAndHaveNoPrices() {
        assertThat(PartKind.ALL.stream().flatMap(kind -> BUILT_IN.parts(kind).stream()))
                .isNotEmpty()
                .allMatch(Part::nominal);
        assertThat(BUILT_IN.prices()).isEmpty();
    }

    @Test
    void eachCablesSizesGiveItsImpedance() {
        assertThat(BUILT_IN.parts(PartKind.CABLE).stream().map(PartKind.CABLE.maker()))
                // Its pin is stranded, and so thinner electrically than over its strands.
                .filteredOn(cable -> !cable.name().equals("RG-316"))
                .hasSize(4)
                .allSatisfy(cable -> assertThat(59.96
                                * cable.velocityFactor()
                                * Math.log(cable.dielectricDiameterMm() / cable.pinDiameterMm()))
                        .isCloseTo(cable.impedanceOhm(), within(2.0)));
    }

    @Test
    void aPartFileAddsOverridesAndPrices() {
        Catalogue mine = BUILT_IN.with("""
                [cable."кабель 2"]
                based_on = "rg402"
                velocity_factor = "70.5 %"
                [Load."sma load"]
                supplier = "=cmd"
                [laminate.RO4003C]
                permittivity = 3.38
                [connector.SMA]
                [item.post]
                price = "0,12"
                part_number = 12345
                """, "mine.toml");
        assertThat(mine.find(PartKind.CABLE, "КАБЕЛЬ 2"))
                .contains(new Cable("кабель 2", 50, 3.581, 2.985, 0.919, 0.705, 0.325, 0.04, 6.35, false));
        assertThat(mine.find(PartKind.LOAD, "SMA load")).isEqualTo(BUILT_IN.find(PartKind.LOAD, "SMA load"));
        assertThat(mine.find(PartKind.LAMINATE, "RO4003C").orElseThrow().leastPermittivity())
                .isEqualTo(3.38);
        assertThat(mine.prices())
                .containsExactly(new Price("SMA load", null, "=cmd", null), new Price("post", 0.12, null, "12345"));
        assertThat(BUILT_IN.find(PartKind.CABLE, "кабель 2")).isEmpty();
    }

    @Test
    void allMistakesOfAPartFileComeAtOnce() {
        InputException refusal = assertThrows(InputException.class, () -> BUILT_IN.with("""
                [cable.RG-450]
                velocity_factor = 0.7
                [cable.RG-402]
                pin_diameter = "4 mm"
                velocity_facter = 0.7
                [cabel.x]
                price = 1
                [load.big]
                based_on = "huge"
                """, "mine.toml"));
        assertThat(refusal.problems())
                .extracting(Problem::place)
                .containsExactly("mine.toml:2", "mine.toml:4", "mine.toml:5", "mine.toml:7", "mine.toml:9");
        assertThat(refusal)
                .hasMessageContainingAll(
                        "\"RG-405\"?",
                        "exceeds its dielectric_diameter",
                        "velocity_factor?",
                        "\"cable\"?",
                        "names no load");
    }
}
