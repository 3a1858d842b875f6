package org.anserlin.internal.export.kicad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.packaging.Formats;
import org.anserlin.internal.packaging.KicadProject;
import org.anserlin.internal.testing.Kicad;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.testing.Tools;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged plugin and the clipboard's text, in the windows of a running KiCad 9. */
class KicadPluginIT {
    private static final Path ZIP = Path.of("target", "anserlin-kicad-plugin.zip");
    private static final String PANEL =
            "frequency = '5.8 GHz'\narray = {rows = 2, columns = 2, rotation = 'sequential'}\n";

    @TempDir
    static Path root;

    private static @Nullable BoardEditor editor;

    @BeforeAll
    static void installAndOpen() throws Exception {
        // As KiCad 9.0.2's Plugin and Content Manager does, which drops the files' permissions.
        try (FileSystem zip = FileSystems.newFileSystem(ZIP);
                Stream<Path> files = Files.walk(zip.getPath("plugins"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = installed()
                        .resolve(zip.getPath("plugins").relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(file));
            }
            Files.copy(zip.getPath("metadata.json"), root.resolve("metadata.json"));
        }
        Files.createDirectories(board().getParent());
        Files.writeString(board(), "(kicad_pcb (version 20211014) (generator test))");
        Files.writeString(board().resolveSibling("board.kicad_pro"), "{}");
        Path browser = Files.writeString(
                root.resolve("browser"), "#!/bin/sh\necho \"$1\" >\"$0.new\" && mv \"$0.new\" \"$0.opened\"\n");
        Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));
        editor = new BoardEditor(root, board());
        editor.open(Map.of(
                "BROWSER",
                browser.toString(),
                "JAVA_HOME",
                Kicad.copyOfJava(root).toString(),
                "ANSERLIN_CACHE",
                root.resolve("cache").toString()));
    }

    @AfterAll
    static void close() {
        if (editor != null) {
            editor.close();
        }
    }

    @Test
    void itPassesKicadsSchemas() {
        Path schemas = Path.of("/usr/share/kicad/schemas");
        Path plugin = installed().resolve("plugin.json");
        assertThat(validation(plugin, schemas.resolve("api.v1.schema.json"))).isZero();
        assertThat(validation(root.resolve("metadata.json"), schemas.resolve("pcm.v1.schema.json")))
                .isZero();
        assertThat(validation(plugin, schemas.resolve("pcm.v1.schema.json"))).isOne();
    }

    @Test
    void laterKicadsFindTheActionExecutable() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ZIP, Map.of("enablePosixFileAttributes", true))) {
            Path action = zip.getPath("plugins/action.bat");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(action)))
                    .isEqualTo("rwxr-xr-x");
            assertThat(Files.readString(action)).doesNotContain("\r");
        }
    }

    @Test
    void itsButtonStartsTheDesignerForTheOpenProject() throws Exception {
        Objects.requireNonNull(editor).clickFirstPluginButton();
        Path opened = root.resolve("browser.opened");
        BoardEditor.await("the browser", () -> Files.exists(opened));
        String address = Files.readString(opened).strip();
        if (!address.startsWith("http://127.0.0.1:")) {
            throw new AssertionError(Files.readString(Path.of(address)));
        }
        URI page = URI.create(address);
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        assertThat(client.send(HttpRequest.newBuilder(page).build(), HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("Copy for KiCad");
        HttpRequest start = HttpRequest.newBuilder(page.resolve("api/start"))
                .header("Origin", "http://" + page.getAuthority())
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        JsonNode scope = new ObjectMapper()
                .readTree(
                        client.send(start, HttpResponse.BodyHandlers.ofString()).body());
        assertThat(scope.path("kicad_project").asText())
                .as(scope.toString())
                .isEqualTo(board().getParent().getFileName().toString());
        assertThat(scope.at("/file/path").asText())
                .isEqualTo(board().resolveSibling("anserlin.toml").toString());
    }

    @ParameterizedTest
    @CsvSource({"RHCP, cable, 1", "LHCP, printed, 2"})
    void aTurnedPanelIsPastedAsItWasDesigned(String hand, String lines, int fedPort) throws Exception {
        ArrayDesign design = TestDesigns.of(TestSpecs.of(PANEL + "name = '" + hand + "'\npolarization = '" + hand
                + "'\ninterconnect = {kind = '" + lines + "', laminate_thickness = '0.508 mm'}"));
        KicadProject project = KicadProject.at(board());
        project.write(design, Formats.named(List.of("step")));
        Objects.requireNonNull(editor).paste(project.clipboard(design).text());
        // The rule check keeps its profile beside the board, and KiCad cannot start from a home with accents.
        Path plainFolder = Files.createSymbolicLink(root.resolve(hand), board().getParent());
        Path pasted = Files.copy(board(), plainFolder.resolve(hand + ".kicad_pcb"));
        Files.copy(board().resolveSibling("board.kicad_pro"), board().resolveSibling(hand + ".kicad_pro"));
        editor.clear();

        Tools.Result read = Tools.run(Kicad.current(root, "python3", "-B", "src/test/python/kicad_pasted.py", pasted));
        assertThat(read.status()).as(read.err()).isZero();
        JsonNode footprints = new ObjectMapper().readTree(read.out());
        assertThat(design.elements())
                .extracting(element -> element.pose().rotationDeg())
                .doesNotHaveDuplicates();
        Vec2 cursor =
                point(footprints.at("/E1/at")).minus(design.elements().get(0).centre());
        // The cursor was on KiCad's grid of 0.5 mm, and the array's centre goes there.
        assertThat(Math.hypot(Math.IEEEremainder(cursor.x(), 0.5), Math.IEEEremainder(cursor.y(), 0.5)))
                .isLessThan(1e-5);
        for (Element element : design.elements()) {
            assertPlaced(footprints.required(element.id()), element, cursor, fedPort);
        }
        assertThat(footprints.has("F1")).isEqualTo(lines.equals("printed"));
        // Cable-fed elements still lack the user's own outline and ground.
        assertThat(Kicad.currentFindings(pasted))
                .allMatch(finding ->
                        lines.equals("cable") && finding.matches("\\[(invalid_outline|unconnected_items)].*"));
    }

    private static void assertPlaced(JsonNode footprint, Element element, Vec2 cursor, int fedPort) {
        assertThat(point(footprint.get("at")).minus(cursor).distanceTo(element.centre()))
                .isLessThan(1e-5);
        assertThat(Math.IEEEremainder(
                        footprint.get("turn").asDouble() - element.pose().rotationDeg(), 360))
                .isCloseTo(0, within(1e-6));
        for (int port = 1; port <= 2; port++) {
            String number = Integer.toString(port);
            Vec2 probe = cursor.plus(element.probe(port));
            assertThat(footprint.get("pads"))
                    .anyMatch(pad -> pad.get("number").asText().equals(number)
                            && point(pad.get("at")).distanceTo(probe) < 1e-5);
        }
        Vec2 mark = point(footprint.get("in")).minus(cursor);
        assertThat(mark.distanceTo(element.probe(fedPort))).isLessThan(mark.distanceTo(element.probe(3 - fedPort)));
        assertThat(footprint.get("board_only").asBoolean()).isTrue();
        assertThat(Path.of(footprint
                        .at("/models/0")
                        .asText()
                        .replace("${KIPRJMOD}", board().getParent().toString())))
                .isRegularFile();
    }

    private static int validation(Path file, Path schema) {
        return Tools.run(Kicad.current(root, "python3", "-m", "jsonschema", "-i", file, schema))
                .status();
    }

    private static Path installed() {
        return root.resolve("kicad/9.0/3rdparty/plugins/org_anserlin_designer");
    }

    private static Path board() {
        return root.resolve("Jo's Büro/board.kicad_pcb");
    }

    private static Vec2 point(JsonNode pair) {
        return new Vec2(pair.get(0).asDouble(), pair.get(1).asDouble());
    }
}
