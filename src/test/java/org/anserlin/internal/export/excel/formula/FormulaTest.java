package org.anserlin.internal.export.excel.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    /** Column A, from row 1. */
    private static final Sheets COLUMN = new Sheets() {
        private final List<Object> values = List.of("Head", 1.005, "", 4.0, "PASS");

        @Override
        public List<Object> in(Area area) {
            return values.subList(area.top() - 1, Math.min(area.bottom(), values.size()));
        }

        @Override
        public Area named(String name) {
            throw new IllegalArgumentException(name);
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8-2-1                                     | 5.0
            8/4/2+2*3                                 | 7.0
            ROUND(A2,2)                               | 1.01
            ROUND(0-A2,2)                             | -1.01
            A3+A4                                     | 4.0
            COUNT(A1:A99)&" of "&COUNTIF(A1:A9,"pass") | 2 of 1
            SUM(A3:INDEX(A$1:A$99,ROW()-1))           | 4.0
            IF(AND(A4>=4,A4<=4),"in","out")           | in
            IF(AND(A4>=4,A4<=3),"in","out")           | out
            IF(ISNUMBER(A3),"number","other")         | other
            """)
    void resultsAreASpreadsheets(String formula, String result) {
        assertThat(Formula.of(formula).result(COLUMN, "Sheet", 5)).hasToString(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAX(A2:A4)", "A4^2", "A4<5", "A4%", "SUM(A2,A4)", "-A4"})
    void whatItDoesNotKnowIsRefused(String formula) {
        assertThatThrownBy(() -> Formula.of(formula).result(COLUMN, "Sheet", 5))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void onlyTheOwnSheetsRowsMove() {
        assertThat(Formula.of("IF(A2=\"B2\",$C$3,'Cut list'!A2:B9)*1000").withRows(row -> row + 10))
                .hasToString("IF(A12=\"B2\",$C$13,'Cut list'!A2:B9)*1000");
    }
}
