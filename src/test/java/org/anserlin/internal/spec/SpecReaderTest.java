package org.anserlin.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.parts.Cable;
import org.anserlin.internal.parts.Price;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecReaderTest {
    private static final String LEAST = "frequency = \"2.2 GHz\"\narray.elements = 4\n";

    @Test
    void fillsInTheDefaults() {
        Spec spec = TestSpecs.of(LEAST);
        assertThat(spec.name()).isEqualTo("test");
        assertThat(spec.polarization()).isEqualTo(Polarization.RHCP);
        assertThat(spec.impedanceOhm()).isEqualTo(50);
        assertThat(spec.array())
                .isEqualTo(new ArraySpec(
                        4,
                        0.75 * spec.wavelengthMm(),
                        ArraySpec.FeedKind.CENTER,
                        null,
                        0,
                        ArraySpec.Method.EXACT,
                        true,
                        null));
        assertThat(spec.taper().kind()).isEqualTo(TaperSpec.Kind.UNIFORM);
        assertThat(spec.interconnect().cable())
                .isEqualTo(new Cable("RG-405", 50, 2.197, 1.676, 0.511, 0.695, 0.583, 0.039, 3.2, true));
        assertThat(spec.ground().tiles()).isFalse();
        assertThat(TestSpecs.chebyshev6().array().spacingMm()).isCloseTo(104.93, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"915 MHz, 0.8, 1, 3, 5, 1", "2.2 GHz, 0.4, 0.5, 3, 3, 1", "5.8 GHz, 0.2, 0.3, 1, 1, 0.5"})
    void suitsTheBand(String frequency, double sheet, double tip, int posts, double post, double slot) {
        Spec spec = TestSpecs.of(LEAST.replace("2.2 GHz", frequency));
        ElementSpec element = spec.element();
        assertThat(List.of(
                        element.thicknessMm(),
                        element.tipHeightMm(),
                        element.posts(),
                        element.postDiameterMm(),
                        spec.shop().narrowestSlotMm()))
                .isEqualTo(List.of(sheet, tip, posts, post, slot));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAsTyped(String charset, @TempDir Path folder) throws IOException {
        String typed = """
                \uFEFFName = "chebyshev-6"
                FREQUENCY = "2,2 ghz"
                polarisation = "Right-hand"
                impedance = "50 Ω"
                [Array]
                elements = "6"
                spacing = "0.77λ"
                feed = "Centre"
                efficiency = "87 %"
                refine = "No"
                [taper]
                kind = "Tschebyscheff"
                sidelobe = 20
                [interconnect]
                cable = "rg405"
                """;
        Path file = Files.writeString(folder.resolve("a.toml"), typed.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(SpecReader.read(file))
                .usingRecursiveComparison()
                .ignoringFields("statedKeys")
                .isEqualTo(TestSpecs.chebyshev6());
    }

    @Test
    void mendsSlipsOfSyntaxWhoseMeaningIsPlain() {
        Spec spec = TestSpecs.of("""
                name = “Feed #2”
                frequency = 2.2GHz   # no quotes
                \u00A0\u00A0array.elements = 3
                array.refine = False
                array.efficiency = 0,8
                taper.weights = [.5, 1, .5]
                taper.phases = [−10; 0; 2,5]
                element.thickness = "0.016""
                ground.diameter = 36"
                """);
        assertThat(spec.name()).isEqualTo("Feed #2");
        assertThat(spec.frequencyHz()).isEqualTo(2.2e9);
        assertThat(spec.array().refine()).isFalse();
        assertThat(spec.array().efficiency()).isEqualTo(0.8);
        assertThat(spec.taper())
                .isEqualTo(new TaperSpec(
                        TaperSpec.Kind.CUSTOM, null, null, List.of(0.5, 1.0, 0.5), List.of(-10.0, 0.0, 2.5)));
        assertThat(spec.element().thicknessMm()).isEqualTo(0.4064);
        assertThat(spec.ground().diameterMm()).isEqualTo(914.4);
        assertThat(spec.ground().shape()).isEqualTo(GroundSpec.Outline.CIRCLE);
    }

    @Test
    void reportsAllMistakesAtOnceInOrder() {
        InputException refusal = refusalOf("""
                frequncy = "2.2 GHz"
                polarization = "RHPC"
                [array]
                elements = 65
                spacing = 0.77
                efficiency = 87
                impedance = 75
                [tapper]
                kind = "uniform"
                [interconnect]
                cable = "RG-450"
                """);
        assertThat(refusal.problems())
                .extracting(Problem::place)
                .containsExactly(
                        "test.toml:1",
                        "test.toml:2",
                        "test.toml:4",
                        "test.toml:5",
                        "test.toml:6",
                        "test.toml:7",
                        "test.toml:9",
                        "test.toml:11");
        assertThat(refusal)
                .hasMessageContainingAll(
                        "Did you mean frequency?",
                        "Did you mean \"RHCP\"?",
                        "the 64 that a line may have",
                        "has no unit",
                        "add % to",
                        "above the first [table]",
                        "Did you mean taper.kind?",
                        "Did you mean \"RG-405\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            impedance = 75              | interconnect.cable = "RG-405"
            taper.kind = "uniform"      | taper.sidelobe = -20
            taper.kind = "binomial"     | taper.nbar = 4
            taper.kind = "cosine"       | taper.weights = [1, 2, 2, 1]
            taper.kind = "cosine"       | element.ratios = [4, 4, 4, 4]
            array.efficiency = 0.8      | element.s21 = -2
            element.ratio = 4           | element.s21 = -2
            element.outer_radius = "20mm" | element.inner_radius = "30mm"
            element.height = "2mm"      | element.tip_height = "3mm"
            ground.shape = "rectangle"  | ground.diameter = "1 m"
            ground.width = "1 m"        | ground.diameter = "1 m"
            ground.metal = "aluminum"   | ground.tiles = false
            ground.tiles = false        | ground.tile_thickness = "1 mm"
            interconnect.kind = "printed" | interconnect.launch = "connectors"
            polarization = "RHCP"       | Polarisation = "LHCP"
            """)
    void namesBothLinesOfAContradiction(String one, String other) {
        InputException refusal = refusalOf(LEAST + one + "\n" + other);
        assertThat(refusal.problems()).hasSize(1);
        assertThat(refusal).hasMessageContainingAll("test.toml:3", "test.toml:4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency = "2.4 GHz"       | previously defined at line 1
            taper.weights = [1, 2, 1]   | array.elements = 4 (test.toml:2): the list has 3 entries
            taper.weights = [1, 0, 1, 1] | entry (number 2) that is out of range
            taper.kind = "taylor"       | needs a sidelobe level
            taper.kind = "custom"       | needs weights
            array.spacing = "0.77 mm"   | 34.07 to 681.35 mm at this frequency
            array.steer = nan           | is not a number
            array.steer = [1]           | where one value belongs
            element.posts = 2.5         | not a whole number
            element.metal = "aluminium" | cannot be soldered
            element.measured_curve = [1, 2] | not a list of pairs
            parts = "absent.toml"       | absent.toml is not there
            name = "unclosed            | this is not TOML
            format = 2                  | out of range
            taper = "chebyshev"         | Write [taper] on a line of its own
            [grond]                     | Did you mean "ground"?
            """)
    void placesAMistake(String line, String message) {
        assertThat(refusalOf(LEAST + line))
                .hasMessageStartingWith("test.toml:3: ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThat(refusalOf("element.ratio = 3"))
                .hasMessageContainingAll("frequency is missing", "array.elements is missing");
        assertThat(refusalOf(LEAST.replace("GHz", "MHz")).problems())
                .singleElement()
                .extracting(Problem::fix)
                .isEqualTo("Give a value from 300 MHz to 12 GHz. For example, set frequency = \"2.2 GHz\".");
        assertThat(refusalOf("a = " + "[".repeat(100_000))).hasMessageContaining("nested more than 16");
        assertThat(refusalOf("a" + ".a".repeat(100) + " = 1")).hasMessageContaining("nested more than 16");
        assertThat(refusalOf("#".repeat(200_000))).hasMessageContaining("limit");
    }

    @Test
    void dropsPinsThatOthersImplyAndRefusesThoseTheyDeny() {
        String radii = LEAST
                + "element.outer_radius = \"40 mm\"\nelement.inner_radius = \"10 mm\"\nelement.height = \"6 mm\"\n";
        ElementSpec element =
                TestSpecs.of(radii + "element.w_over_h = 5\nelement.ratio = 4").element();
        assertThat(element.ratios()).containsExactly(4.0, 4.0, 4.0, 4.0);
        assertThat(element.fixed()).isEqualTo(new FixedDimensions(40.0, null, 6.0, null, null, null, null));
        assertThat(refusalOf(radii + "element.ratio = 3")).hasMessageContainingAll(":3", ":4", ":6", "ratio at 4");
        assertThat(refusalOf(radii + "element.w_over_h = 4")).hasMessageContainingAll(":5", ":6", "w/h 5");
        assertThat(refusalOf(radii + "taper.sidelobe = 20")).hasMessageContainingAll(":3", ":4", ":6");
    }

    @Test
    void oneElementIsEndFedAndAluminiumGetsTiles() {
        Spec spec = TestSpecs.of(LEAST.replace("4", "1")
                + "array.feed = \"center\"\nground.metal = \"aluminium\"\nelement.s21 = \"3 dB\"");
        assertThat(spec.array().feed()).isEqualTo(ArraySpec.FeedKind.END);
        assertThat(spec.ground().tiles()).isTrue();
        assertThat(spec.element().s21Db()).containsExactly(-3.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 35, 75, 100})
    void calculatesACableOfAnotherImpedance(double ohm) {
        Cable cable = TestSpecs.of(LEAST + "impedance = " + ohm).interconnect().cable();
        double coaxOhm =
                59.96 * cable.velocityFactor() * Math.log(cable.dielectricDiameterMm() / cable.pinDiameterMm());
        assertThat(coaxOhm).isCloseTo(ohm, within(0.011 * ohm));
        assertThat(cable.outerDiameterMm()).isEqualTo(2.197);
    }

    @Test
    void readsPartFilesAndCurvesBesideTheDesignFile(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("a.toml"),
                "[cable.rg405]\nvelocity_factor = 0.71\nprice = 4\n[connector.SMA]\ndelay = \"60 ps\"");
        Files.writeString(folder.resolve("b.toml"), "[cable.\"RG-405\"]\nvelocity_factor = 0.72");
        Files.writeString(folder.resolve("curve.csv"), "ratio,S21 (dB)\n5,-3\n3,-1\n3,-1.5\n");
        String design = LEAST
                + "parts = [\"a.toml\", \".\\\\b.toml\"]\nelement.measured_curve = \"curve.csv\"\ninterconnect.connector_delay = \"90 ps\"";
        Spec spec = SpecReader.read(Files.writeString(folder.resolve("design.toml"), design));
        assertThat(spec.interconnect().cable().velocityFactor()).isEqualTo(0.72);
        assertThat(spec.interconnect().connector().pairDelayPs()).isEqualTo(90);
        assertThat(spec.prices()).containsExactly(new Price("RG-405", 4.0, null, null));
        assertThat(spec.element().measuredCurve())
                .containsExactly(new ElementSpec.CurvePoint(3, -1.25), new ElementSpec.CurvePoint(5, -3))
                .isEqualTo(TestSpecs.of(LEAST + "element.measured_curve = [[5, \"-3 dB\"], [3, -1.25]]")
                        .element()
                        .measuredCurve());
    }

    @Test
    void placesLaterProblemsAtTheirKeys(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.toml"), LEAST + "element.ratio = 4");
        Request request = SpecReader.request(file, List.of(Setting.ofOption("--set", "array.elements", "8")));
        List<Problem> problems = Stream.of("element.ratios", "array.elements", "array.spacing")
                .map(key -> Problem.ofKey(key, "cause.", "Fix."))
                .toList();
        assertThat(request.spec().array().elements()).isEqualTo(8);
        assertThat(request.located(new InputException(problems)).problems())
                .extracting(Problem::place)
                .containsExactly(file + ":3", "--set", file + " (array.spacing)");
    }

    @Property(seed = "2", tries = 400)
    void aDamagedFileGivesASpecOrPlacedProblems(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(TestSpecs.CHEBYSHEV_6);
        String marks = "\"'[]{}=.,#\\\n -0e9λ";
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
        }
        try {
            assertThat(TestSpecs.of(text.toString()).frequencyHz()).isBetween(0.3e9, 12e9);
        } catch (InputException e) {
            assertThat(e.problems())
                    .allSatisfy(problem -> assertThat(problem.place()).startsWith("test.toml"));
        }
    }

    private static InputException refusalOf(String toml) {
        return assertThrows(InputException.class, () -> TestSpecs.of(toml));
    }

    @Test
    void pinsThatLeaveNoInnerRadiusAreRefused() {
        assertThatThrownBy(() -> SpecReader.parse("""
                        frequency = "2.2 GHz"
                        array.elements = 1
                        element.outer_radius = "30 mm"
                        element.height = "7 mm"
                        element.w_over_h = 4.5
                        """, "a.toml"))
                .hasMessageContainingAll("a.toml:3", "a.toml:4", "a.toml:5", "wider than that radius");
    }
}
