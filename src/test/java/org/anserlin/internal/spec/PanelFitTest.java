package org.anserlin.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.manufacture.board.Boards;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelFitTest {

    private static final String PANEL =
            "frequency = '2.2 GHz'\narray.rows = 8\narray.columns = 8\nshop.profile = 'board-house'\n";

    private static ArrayDesign solve(String toml) {
        return SolvedDesigns.of(TestSpecs.of(toml));
    }

    /** The refusals come before any solving. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "interconnect.kind = 'printed'; array.elements = 64; array.rotation = 'sequential' | 438 × 590 mm | 4 | 2",
                "interconnect.kind = 'printed' | 438 × 590 mm | 5 | 3",
                "interconnect.kind = 'cable' | 600 × 670 mm | 6 | 5",
                "ground.shape = 'circle' | 600 × 670 mm | 4 | 4"
            })
    void aBoardThatTheShopCannotMakeIsRefusedWithAPanelThatItCan(String keys, String largest, int rows, int columns) {
        String toml = PANEL + keys.replace("; ", "\n");

        assertThatThrownBy(() -> solve(toml))
                .hasMessageContaining(largest)
                .satisfies(refusal -> assertThat(Fixes.applied(toml, refusal.getMessage()))
                        .singleElement()
                        .satisfies(fixed -> {
                            Spec smaller = TestSpecs.of(fixed);
                            assertThat(List.of(
                                            smaller.array().rows(),
                                            smaller.array().columns()))
                                    .containsExactly(rows, columns);
                            FeedPlanner.requireBoard(
                                    smaller,
                                    TestDesigns.chebyshev6().elements().get(2).shape());
                        }));
    }

    @Test
    void cablesAreOfferedOnlyWhereTheyDoAwayWithTheBoard() {
        String printed = "frequency = '1.3 GHz'\narray.rows = 16\narray.columns = 2\ninterconnect.kind = 'printed'\n";

        assertThatThrownBy(() -> solve(printed))
                .hasMessageContaining("KiCad takes")
                .hasMessageContaining("interconnect.kind = \"cable\"");
        assertThatThrownBy(() -> solve(printed + "element.construction = 'standoff'"))
                .hasMessageContaining("KiCad takes")
                .hasMessageNotContaining("interconnect.kind");
    }

    @Test
    void aStatedBoardThatIsTooLargeIsRefusedAndWithoutAProfileOnlyWarnedOf() {
        String toml =
                "frequency = '2.2 GHz'\narray.rows = 2\narray.columns = 2\nelement.construction = 'standoff'\nground.width = '700 mm'\nground.length = '700 mm'\n";

        assertThatThrownBy(() -> solve(toml + "shop.profile = 'board-house'"))
                .hasMessageContaining("To fit that, remove ground.width and remove ground.length;");
        assertThat(Boards.warnings(TestDesigns.of(TestSpecs.of(toml))))
                .singleElement()
                .asString()
                .contains("or remove ground.width and remove ground.length.");
    }
}
