package org.anserlin.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.function.Function;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.testing.TestDesigns;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests that read well and cannot be built. Every fix that the refusal offers is applied, and must build. */
class ClashAdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2.2 | 6  | ground.length = '560 mm'                              | 3 | array.elements = 5, or set array.spacing = "0.6
            2.2 | 6  | ground.diameter = '560 mm'; array.efficiency = 0.8    | 3 | = 5 and remove array.efficiency
            2.2 | 6  | ground.diameter = '300 mm'                            | 2 | all 6 would stand too close
            2.2 | 6  | ground.length = '560 mm'; ground.metal = 'aluminium'  | 3 | To keep the plane
            2.2 | 4  | ground.length = '360 mm'; interconnect.kind = 'printed' | 3 | array.elements = 3
            2.2 | 4  | ground.width = '60 mm'                                | 1 | ground.width
            2.2 | 4  | ground.width = '40 mm'; interconnect.kind = 'printed' | 1 | ground.width
            2.2 | 6  | array.spacing = '75 mm'                               | 1 | would touch
            2.2 | 4  | shop.kerf = '2 mm'                                    | 1 | shop.kerf
            2.2 | 40 | interconnect.kind = 'printed'                         | 1 | cannot be made
            2.2 | 2  | interconnect.kind = 'printed'; interconnect.load = 'SMA load' | 2 | chip
            10  | 4  | interconnect.kind = 'printed'; interconnect.laminate = 'FR-4' | 2 | laminate_thickness
            12  | 4  | interconnect.launch = 'connectors'; array.spacing = '0.3 wavelengths' | 1 | The feed fits if
            12  | 2  | element.posts = 5; element.post_diameter = '5 mm'     | 1 | support post
            12  | 4  | ground.metal = 'aluminium'; array.spacing = '15.5 mm'; element.posts = 3; element.post_diameter = '2 mm' | 3 | window
            """)
    void partsThatClash(double ghz, int elements, String lines, int fixes, String words) {
        assertFixesWork(file(ghz, elements, lines), TestDesigns::of, fixes, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            element.s21 = -8              | remove element.s21
            element.tip_height = '10 mm'  | test.toml:3: no element that can be built
            """)
    void anElementThatCannotBeSized(String line, String words) {
        assertFixesWork(file(2.2, 1, line), SolvedDesigns::of, 1, words);
    }

    private static void assertFixesWork(String toml, Function<Spec, ArrayDesign> designer, int fixes, String words) {
        String message = refusal(toml, designer);

        assertThat(message).contains(words);
        assertThat(Fixes.applied(toml, message))
                .as(message)
                .hasSize(fixes)
                .allSatisfy(mended -> assertThat(refusal(mended, designer)).isEmpty());
    }

    private static String file(double ghz, int elements, String lines) {
        return "frequency = '" + ghz + " GHz'\narray.elements = " + elements + "\n" + lines.replace("; ", "\n");
    }

    /** Empty when it builds. */
    private static String refusal(String toml, Function<Spec, ArrayDesign> designer) {
        Request request = SpecReader.request(toml, "test.toml", List.of());
        InputException refusal =
                catchThrowableOfType(InputException.class, () -> Buildability.checked(designer.apply(request.spec())));
        return refusal == null ? "" : request.located(refusal).getMessage();
    }
}
