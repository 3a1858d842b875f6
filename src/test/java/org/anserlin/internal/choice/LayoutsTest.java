package org.anserlin.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GridSpec;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final Shape ELEMENT = TestDesigns.of(TestSpecs.of("frequency = '2.2 GHz'\narray.elements = 1"))
            .elements()
            .get(0)
            .shape();

    /** Every layout's keys are read back, and give an array that has all that the file pins. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gain = 15",
                "gain = 15; array.elements = 6",
                "gain = 15; array.rows = 4",
                "gain = 15; array.columns = 2",
                "gain = 15; array.elements = '4x4'",
                "gain = 15; array.feed = 'center'",
                "gain = 15; array.feed = 'corporate'",
                "gain = 15; array.chain_length = 2",
                "gain = 15; array.rotation = 'sequential'",
                "gain = 15; array.spacing = '101.3 mm'",
                "gain = 15; array.steer = 25",
                "gain = 15; array.steer_x = 10; array.column_spacing = '99 mm'",
                "gain = 15; element.kinds = 3",
                "gain = 15; sidelobe = -20",
                "gain = 15; taper.sidelobe = -25",
                "gain = 15; ground.metal = 'aluminium'",
                "gain = 15; interconnect.kind = 'printed'"
            })
    void keepsWhatIsPinned(String lines) {
        Request request = request(lines);
        Spec pinned = request.spec();
        List<Layout> all = new Layouts(pinned, ELEMENT).all;

        assertThat(new Random(19).ints(12, 0, all.size()).mapToObj(all::get)).allSatisfy(layout -> {
            Spec spec = request.with(layout.keysBeside(pinned)).spec();
            assertThat(spec.array().chainLengths()).isEqualTo(layout.chainLengths());
            assertThat(spec.array().rows()).isEqualTo(layout.rows());
            assertThat(spec.array().spacingMm()).isCloseTo(layout.spacing() * spec.wavelengthMm(), within(0.1));
            assertThat(spec.array().columnSpacingMm())
                    .isCloseTo(
                            (layout.columns() > 1 ? layout.columnSpacing() : layout.spacing()) * spec.wavelengthMm(),
                            within(0.1));
            assertThat(
                            pinned.states("array.elements")
                                    ? spec.array().elements()
                                    : pinned.array().elements())
                    .isEqualTo(pinned.array().elements());
            assertThat(
                            pinned.states("array.feed")
                                    ? spec.array().feed()
                                    : pinned.array().feed())
                    .isEqualTo(pinned.array().feed());
        });
    }

    @Test
    void countsPartsAsABuilderWould() {
        Layout turned = new Layout(
                4, ArraySpec.FeedKind.CORPORATE, new GridSpec(4, 0, 0, GridSpec.Rotation.SEQUENTIAL, 2), 1, null, 1, 1);
        Layout three = new Layout(
                3, ArraySpec.FeedKind.CORPORATE, new GridSpec(3, 0, 0, GridSpec.Rotation.NONE, 3), 1, null, 1, 1);

        assertThat(new Layout(6, ArraySpec.FeedKind.CENTER, null, 2, null, 1, 1).parts(false, 2))
                .isEqualTo(6 + 1 + 2 + 2);
        assertThat(turned.parts(false, 1)).isEqualTo(16 + 1 + 8);
        assertThat(turned.parts(true, 1)).isEqualTo(16 + 7 + 8);
        assertThat(three.parts(false, 1)).as("with a load on the spare output").isEqualTo(9 + 1 + 4);
    }

    @Test
    void fitsTheSizeEitherWayRoundAndComesSimplestFirst() {
        Spec spec = request("gain = 'most'; size = '250 x 500 mm'").spec();
        Layouts layouts = new Layouts(spec, ELEMENT);
        double rimMm = 2 * ELEMENT.outerRadiusMm();

        assertThat(layouts.all)
                .anyMatch(layout -> layout.rows() == 4 && layout.columns() == 2)
                .anyMatch(layout -> layout.rows() == 2 && layout.columns() == 4)
                .allMatch(layout -> spec.goal()
                        .allows(
                                rimMm + (layout.rows() - 1) * layout.spacing() * spec.wavelengthMm(),
                                rimMm + (layout.columns() - 1) * layout.columnSpacing() * spec.wavelengthMm()))
                .isSortedAccordingTo(Comparator.comparingInt(layouts::parts));
    }

    private static Request request(String lines) {
        return SpecReader.request("frequency = '2.2 GHz'\n" + lines.replace("; ", "\n"), "a.toml", List.of());
    }
}
