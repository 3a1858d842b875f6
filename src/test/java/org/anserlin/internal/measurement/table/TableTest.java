package org.anserlin.internal.measurement.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.anserlin.internal.measurement.table.Column.Kind;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final Column NAME = Column.of(Kind.TEXT, "case");
    private static final Column RADIUS = Column.of(Kind.LENGTH_MM, "outer radius", "b");
    private static final Column FREQUENCY = Column.of(Kind.FREQUENCY_HZ, "frequency");
    private static final Column RATIO = Column.of(Kind.NUMBER, "ratio", "Λ");

    @Test
    void convertsTheUnitsOfHeadersAndCells() {
        Table table =
                parse("Case,Outer Radius [in],FREQUENCY,Λ,colour\n\"=a,\n<b>\",2,2200 MHz,4.375,red\nb,1,2 GHz,,");
        Table.Row row = table.rows().get(0);
        assertThat(row.text(NAME)).isEqualTo("=a,\n<b>");
        assertThat(row.number(RADIUS)).isEqualTo(50.8);
        assertThat(row.number(FREQUENCY)).isEqualTo(2.2e9);
        assertThat(row.number(RATIO)).isEqualTo(4.375);
        assertThat(table.otherHeaders()).containsExactly("colour");
        assertThat(table.rows().get(1).optionalNumber(RATIO)).isEmpty();
        assertThat(table.rows().get(1).place()).isEqualTo("t.csv:4");
    }

    @Test
    void otherCellsSettleWhatACommaOrPointMeans() {
        assertThat(parse("b_mm;ratio\n35,5;4,375").rows().get(0).number(RATIO)).isEqualTo(4.375);
        assertThatThrownBy(() ->
                        parse("b_mm;frequency_mhz\n35,5;2.200").rows().get(0).number(FREQUENCY))
                .hasMessageContaining("separator of thousands");
    }

    private static Table parse(String text) {
        return Table.parse(text.getBytes(StandardCharsets.UTF_8), "t.csv", List.of(NAME, RADIUS, FREQUENCY, RATIO));
    }
}
