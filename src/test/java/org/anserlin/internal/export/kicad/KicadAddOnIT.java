package org.anserlin.internal.export.kicad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.element.FoldedShape;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.StandoffShape;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.manufacture.ElementOutline;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.manufacture.board.Rules;
import org.anserlin.internal.testing.Kicad;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The packaged add-on, installed in a clean profile and used through the Python module of each KiCad. */
class KicadAddOnIT {
    private static final Path ZIP = Path.of("target", "anserlin-kicad-addon.zip");

    @TempDir
    static Path root;

    private static final Map<Version, JsonNode> RESULTS = new EnumMap<>(Version.class);

    enum Version {
        SIX,
        CURRENT;

        /** Its profile and its projects. */
        Path folder() {
            return root.resolve(name());
        }
    }

    /** Once for each version. They share the solver's cache. */
    private static JsonNode installAndUse(Version version) throws IOException {
        if (RESULTS.containsKey(version)) {
            return RESULTS.get(version);
        }
        Path folder = Files.createDirectories(version.folder());
        String pair = "array = { elements = 2, refine = false }\n";
        Path cableFed = Files.writeString(
                folder.resolve("my pair.toml"), pair + "frequency = '2.45 GHz'\npolarization = 'LHCP'");
        Path printed = Files.writeString(
                folder.resolve("printed.toml"),
                "frequency = '2.45 GHz'\ninterconnect.kind = 'printed'\n"
                        + "array = { rows = 2, columns = 2, rotation = 'sequential', refine = false }");
        List<String> script = new ArrayList<>(List.of(
                "-B", "src/test/python/kicad_addon.py", ZIP.toString(), folder.toString(), cableFed.toString()));
        ProcessBuilder python;
        if (version == Version.SIX) {
            Tools.requirePythonModule("pcbnew");
            Tools.requirePythonModule("jsonschema");
            python = Kicad.inProfile(new ProcessBuilder(Tools.PYTHON), folder);
        } else {
            script.add(printed.toString());
            python = Kicad.current(folder, "python3");
            python.environment().put("JAVA_HOME", Kicad.copyOfJava(root).toString());
        }
        python.command().addAll(script);
        python.environment().put("ANSERLIN_CACHE", root.resolve("cache").toString());
        Tools.Result result = Tools.run(python);
        assertThat(result.status()).as(result.err()).isZero();
        RESULTS.put(version, new ObjectMapper().readTree(result.out()));
        return RESULTS.get(version);
    }

    @Test
    void itIsNotOfferedToAKicadWithoutThisPythonInterface() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ZIP)) {
            JsonNode metadata = new ObjectMapper().readTree(Files.readString(zip.getPath("metadata.json")));
            assertThat(metadata.at("/versions/0/kicad_version_max").asText()).startsWith("10.");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNewProjectsDefaultRulesFindNothingInAPlacedArray(Version version) throws IOException {
        JsonNode results = installAndUse(version);
        for (String board : version == Version.SIX ? List.of("empty", "own") : List.of("empty", "own", "printed")) {
            assertThat(results.get(board).get("footprints").has("E2"))
                    .as(results.get(board).get("message").asText())
                    .isTrue();
            Iterable<?> findings = version == Version.SIX
                    ? results.get(board).get("violations")
                    : Kicad.currentFindings(version.folder().resolve(board + ".kicad_pcb"));
            assertThat(findings).as(board).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWizardMakesTheElementThatWasAskedFor(Version version) throws IOException {
        JsonNode results = installAndUse(version);
        JsonNode folded = results.get("folded");
        ArrayDesign design = designBehind(folded);
        Shape shape = design.elements().get(0).shape();

        assertThat(design.spec().frequencyHz()).isEqualTo(2.2e9);
        assertThat(shape.ratio()).isCloseTo(3.5, within(0.005));
        assertThat(shape.widthOverHeight()).isCloseTo(4.5, within(0.01));
        assertThat(point(folded.at("/pads/0/at")).distanceTo(shape.probe(1))).isLessThan(1e-4);
        double roundPostsMm2 = FoldedShape.of(shape).postCentres().size()
                * Math.PI
                * Math.pow(FoldedShape.of(shape).postDiameterMm() / 2 + Rules.POUR_CLEARANCE_MM, 2);
        assertThat(folded.at("/areas/F.Mask").asDouble() + roundPostsMm2)
                .isCloseTo(ElementOutline.plan(FoldedShape.of(shape)).areaMm2(), withinPercentage(0.05));
        assertThat(point(folded.at("/marks/IN")).x()).isPositive();
        StandoffShape flat = (StandoffShape)
                designBehind(results.get("standoff")).elements().get(0).shape();
        assertThat(results.at("/standoff/pads"))
                .anyMatch(pad -> point(pad.get("at")).distanceTo(flat.standoffCentre(1)) < 1e-4);
        assertThat(results.at("/flat/net_tie").asBoolean()).isTrue();
        assertThat(results.at("/flat/areas/F.Cu").asDouble())
                .isCloseTo(
                        MadeParts.of(design).folded().get(0).blank().outline().areaMm2(), withinPercentage(0.05));
    }

    @ParameterizedTest
    @EnumSource
    void theWizardSizesByS21AndMarksTheLeftHandPort(Version version) throws IOException {
        JsonNode results = installAndUse(version);
        JsonNode left = results.get("left");

        assertThat(designBehind(left).elements().get(0).alone().s21Db()).isCloseTo(-2, within(0.05));
        assertThat(point(left.at("/marks/IN")).x()).isNegative();
    }

    @ParameterizedTest
    @EnumSource
    void theActionFillsAnEmptyBoard(Version version) throws IOException {
        JsonNode results = installAndUse(version);
        JsonNode board = results.get("empty");
        ArrayDesign design = DesignJson.read(version.folder().resolve("anserlin/my pair/design.json"));
        Vec2 centre = point(board.at("/footprints/E1/at"))
                .minus(design.elements().get(0).centre());

        assertArrayAt(version.folder(), board, design, centre);
        assertThat(board.get("area").asDouble())
                .isCloseTo(MadeParts.of(design).ground().outline().areaMm2(), withinPercentage(0.01));
        assertThat(board.get("fills"))
                .hasSize(2)
                .allMatch(fill -> fill.asDouble() > 0.9 * board.get("area").asDouble());

        assertThat(board.get("again").asText()).contains("has an array already");
    }

    @ParameterizedTest
    @EnumSource
    void theActionCentresTheElementsOnAUsersOutline(Version version) throws IOException {
        JsonNode results = installAndUse(version);
        JsonNode board = results.get("own");

        assertArrayAt(
                version.folder(),
                board,
                DesignJson.read(version.folder().resolve("anserlin/my pair/design.json")),
                new Vec2(200, -100));
        assertThat(board.get("area").asDouble()).isCloseTo(400 * 200, within(1.0));
        assertThat(board.get("footprints").has("F1")).isFalse();
        assertThat(board.get("message").asText()).contains("smaller than the design's ground", "Pour GND");
    }

    @ParameterizedTest
    @EnumSource
    void mistakesAndAMissingJavaAreExplainedAndARunCanBeCancelled(Version version) throws IOException {
        JsonNode results = installAndUse(version);
        assertThat(results.at("/mistake/message").asText()).contains("parsecs");
        assertThat(results.at("/mistake/pads")).isEmpty();
        assertThat(results.at("/no_java/message").asText()).contains("needs Java", "Java 17 or later");
        assertThat(results.get("cancelled").asBoolean()).isTrue();
    }

    private static void assertArrayAt(Path folder, JsonNode board, ArrayDesign design, Vec2 centre) {
        for (Element element : design.elements()) {
            JsonNode footprint = board.get("footprints").get(element.id());

            assertThat(footprint).as(board.get("message").asText()).isNotNull();
            assertThat(point(footprint.at("/pads/0/at")).distanceTo(centre.plus(element.probe(1))))
                    .isLessThan(1e-4);
            assertThat(footprint.at("/pads/0/net").asText()).isEqualTo("GND");
            assertThat(point(footprint.at("/keep_outs/0")).distanceTo(centre.plus(element.centre())))
                    .isLessThan(0.1);
            assertThat(Path.of(footprint.at("/models/0").asText().replace("${KIPRJMOD}", folder.toString())))
                    .isRegularFile();
        }
    }

    /** The design of the package in which the footprint's 3D model lies. */
    private static ArrayDesign designBehind(JsonNode footprint) {
        Path model = Path.of(footprint.at("/models/0").asText());
        assertThat(model).as(footprint.get("message").asText()).isRegularFile().startsWith(root);
        return DesignJson.read(model.getParent().resolveSibling("design.json"));
    }

    private static Vec2 point(JsonNode pair) {
        return new Vec2(pair.get(0).asDouble(), pair.get(1).asDouble());
    }
}
