package org.anserlin.internal.serve;

import static org.anserlin.internal.serve.DesignerPage.field;
import static org.anserlin.internal.serve.DesignerPage.mistakesAt;
import static org.anserlin.internal.serve.DesignerServerTest.SMALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.export.Zips;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.spec.Presets;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.Commands;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.units.Decimals;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The designer in real Chromium. After each test the console must be clear, and nothing fetched from elsewhere. */
class DesignerPageTest {
    private static DesignerPage page;
    private static RunningDesigner server;
    private static Path file;

    @TempDir
    private static Path shared;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() throws Exception {
        page = new DesignerPage(shared);
        file = Files.writeString(shared.resolve("pair.toml"), SMALL);
        server = new RunningDesigner(
                file,
                "-o",
                shared.resolve("package"),
                "--kicad-project",
                Files.createDirectory(shared.resolve("board")));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (page != null) {
            page.close();
            server.close();
        }
    }

    @BeforeEach
    void spareTheModel() {
        page.withholdWebGl(true);
    }

    @AfterEach
    void leave() throws IOException {
        page.go("about:blank");
        page.devTools(
                "Storage.clearDataForOrigin",
                Map.of("origin", "http://" + server.address().getAuthority(), "storageTypes", "local_storage"));
        page.resize(DesignerPage.WIDTH_PX, DesignerPage.HEIGHT_PX);
        Files.writeString(file, SMALL);
        assertThat(page.console()).isEmpty();
        assertThat(page.requests())
                .isNotEmpty()
                .allMatch(address -> address.matches("(blob:)?http://127\\.0\\.0\\.1:\\d+/.*|data:.*"));
    }

    @Test
    void fromAPresetToAPackageThatTheCommandLineBuildsToo() throws Exception {
        page.withholdWebGl(false);
        try (RunningDesigner unnamed = new RunningDesigner()) {
            page.open(unnamed.address());
            page.click("[data-preset='gnss-l1']");
            page.awaitText("#file-name", "gnss-l1.toml");
            page.set("goal.gain", "6.5 dBic");
            // The click waits for the solve.
            page.click("#download-package");
            Map<String, byte[]> downloaded = Zips.filesIn(page.downloaded("gnss-l1.zip"));
            assertThat(page.text("#verdicts .met")).contains("6.5 dBic");
            assertThat(page.text("#state")).isEqualTo("Simulated");
            assertThat(page.shows("#scene")).isTrue();

            page.click("#rivals .chosen button");
            page.await("the layout's keys", () -> page.value("#text").contains("\n[array]"));
            page.click("#undo");

            page.choose("#download-design");
            Path design = Files.write(folder.resolve("gnss-l1.toml"), page.downloaded("gnss-l1.toml"));
            assertThat(design)
                    .content()
                    .startsWith(Presets.text("gnss-l1").lines().findFirst().orElseThrow());
            Tools.Result built = Commands.anserlin("build", design, "-o", folder.resolve("gnss-l1"));
            assertThat(built.out()).as(built.err()).contains("Wrote " + downloaded.size() + " files");
            downloaded.forEach(
                    (path, content) -> assertThat(folder.resolve(path)).hasBinaryContent(content));
            page.go("about:blank");
        }
    }

    @Test
    void aBandAloneOrADroppedFileStartsADesign() throws IOException {
        open();
        page.choose("#start-again");
        page.type("#first-band", "2.4-2.41 GHz");
        page.await("the band", () -> page.value(field("band")).equals("2.4-2.41 GHz"));
        assertThat(page.text("#notices")).contains("Save would write this design over pair.toml");

        page.drop(Files.writeString(folder.resolve("mine.toml"), "\uFEFF" + SMALL, StandardCharsets.UTF_16LE));
        page.await("the file's name", () -> page.value(field("name")).equals("mine"));
        page.type("#text", "[array");
        page.awaitText("#text-mistakes", "Line 1: this is not TOML");
        page.pressWithControl("z");
        page.await("the text before", () -> page.value("#text").contains("# S band"));

        page.open(server.address());
        page.await("the edits after a reload", () -> page.value(field("name")).equals("mine"));
    }

    @Test
    void aMistakeIsMendedAndUndoneByKeyboard() {
        open();
        page.set("array.efficiency", "87");
        page.awaitState("mistaken");
        assertThat(page.text(mistakesAt("array.efficiency"))).contains("87 %");
        assertThat(page.shows(field("array.efficiency") + "[aria-invalid='true']"))
                .isTrue();
        page.set("array.efficiency", "40");
        page.awaitText(mistakesAt("array.efficiency") + " button", "40 %");

        page.press(Keys.TAB, Keys.ENTER);
        page.awaitState("done");
        assertThat(page.value(field("array.efficiency"))).isEqualTo("40 %");
        assertThat(page.text(".mistake")).isEmpty();

        page.pressWithControl("z");
        page.awaitState("mistaken");
        assertThat(page.value(field("array.efficiency"))).isEqualTo("40");
        page.click("#undo");
        page.click("#undo");
        page.awaitState("done");
        assertThat(page.value("#text")).isEqualTo(SMALL);
        assertThat(page.text("#unsaved")).isEmpty();
        page.pressWithControl("y");
        page.awaitState("mistaken");
        assertThat(page.value(field("array.efficiency"))).isEqualTo("87");
    }

    @Test
    void afterTwoHundredQuickChangesTheLastIsShownBesideThePinnedDesign() {
        open();
        page.click("#pin");
        page.type(field("array.spacing"), "");
        page.press(Keys.ARROW_UP, Keys.ARROW_UP);
        page.await("the arrows' steps", () -> page.value("#text").contains("0.77 wavelengths"));
        page.press(Keys.TAB, Keys.ARROW_LEFT);
        page.await("the slider's step", () -> page.value("#text").contains("0.76 wavelengths"));
        page.script(PageScripts.QUICK_CHANGES);
        page.await("the last change", () -> page.value("#text").contains("\"120 mm\""));
        page.awaitState("done");
        assertThat(page.text("#summary")).containsPattern("120(\\.0+)? mm");
        assertThat(page.script("return states.slice(-2)")).isEqualTo(List.of("preview", "done"));
        assertThat(page.text("#differences")).contains("array.spacing 0.75 wavelengths → 120 mm");
        assertThat(page.text("[data-figure='beamwidth'] .change")).startsWith("−");

        page.click("#to-pinned");
        page.awaitText("[data-figure='beamwidth'] .change", "as pinned");
        assertThat(page.value("#text")).isEqualTo(SMALL);
    }

    @Test
    void droppedMeasurementsGiveTheCommandLinesLengths() throws Exception {
        open();
        page.choose("#write-package");
        page.awaitText("#notices", "Wrote ");
        Path written = shared.resolve("package");
        List<Element> elements = DesignJson.read(written.resolve("design.json")).elements();
        Path table = Files.writeString(
                folder.resolve("<b>bench.csv"),
                "Element,S21 (dB),S21 (deg)\n"
                        + IntStream.range(0, 2)
                                .mapToObj(i -> "E" + (i + 1) + ","
                                        + elements.get(i).alone().s21Db() + ","
                                        + (elements.get(i).alone().s21Deg() - 6 * i))
                                .collect(Collectors.joining("\n")));

        page.drop(table);
        page.awaitState("built");

        Path asBuilt = folder.resolve("as-built");
        assertThat(Commands.anserlin("rephase", written, "--measured", table, "-o", asBuilt, "--formats", "json")
                        .status())
                .isZero();
        List<Link> lines =
                DesignJson.read(asBuilt.resolve("design.json")).feed().phasingLines();
        assertThat(lines.get(0).cutLengthMm()).isNotEqualTo(lines.get(1).cutLengthMm());
        lines.forEach(
                line -> assertThat(page.text("#measured td").lines()).contains(Decimals.fixed(line.cutLengthMm(), 2)));
        page.script("document.querySelector('#measured-charts').scrollIntoView()");
        page.await("a chart", () -> page.shows("#measured-charts svg"));
        assertThat(page.text("#measurement-names")).isEqualTo("<b>bench.csv");

        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("E1.s2p").toFile(), "rw")) {
            large.setLength(Uploads.MOST_FILE_BYTES + 1);
        }
        page.drop(folder.resolve("E1.s2p"));
        page.awaitText("#measured .mistake", "larger than the limit of 64 MiB");
        page.drop(Files.writeString(folder.resolve("long.csv"), "Element,S21 (dB)\n" + "E1,-2\n".repeat(400_000)));
        page.awaitText("#measured .mistake", "long.csv: the file is larger than the limit of 2 MiB");
        page.awaitState("done");
        assertThat(page.text("#measured td")).isEmpty();
    }

    @Test
    void savingKeepsCommentsAndNeverOverwritesAnothersChange() throws IOException {
        open();
        page.set("drawings.author", "A. N. Other");
        page.pressWithControl("s");
        page.await(
                "the save",
                () -> file.toFile().length() > SMALL.length()
                        && page.text("#unsaved").isEmpty());
        assertThat(file).content().startsWith(SMALL).contains("A. N. Other");

        Files.writeString(file, SMALL + "# first change\n");
        page.await("the file to be loaded", () -> page.value("#text").contains("first change"));

        page.set("drawings.revision", "B");
        page.awaitText("#unsaved", "not saved");
        Files.writeString(file, SMALL + "# second change\n");
        page.click("#save");
        page.awaitText("#notices", "changed elsewhere, and will not be overwritten");
        assertThat(file).hasContent(SMALL + "# second change\n");
        page.click("[data-subject='file'] button");
        page.await("the file to be loaded", () -> page.value("#text").contains("second change"));
        page.click("#undo");
        page.await(
                "the edit to return",
                () -> page.value(field("drawings.revision")).equals("B"));
    }

    @Test
    void usersTextStaysTextAndNamesNoFile() throws IOException {
        open();
        String markup = "</textarea><img src=x onerror=alert(1)>";
        page.set("interconnect.cable", markup);
        page.awaitText(mistakesAt("interconnect.cable"), "<img src=x");
        page.set("interconnect.cable", "");
        page.set(
                "parts",
                Files.writeString(shared.resolve("other.toml"), "private_word = 1\n")
                        .toString());
        page.awaitText(mistakesAt("parts"), "reads only those that its own design file names");
        assertThat(page.text("body")).doesNotContain("private_word");
        page.click(mistakesAt("parts") + " button");
        page.awaitState("done");
        page.click("#pin");
        page.set("name", markup);
        page.awaitText("#differences", markup);
        assertThat(page.script("return document.images.length")).isEqualTo(1L);
    }

    @Test
    void otherAddressesAndOtherPagesAreRefused() throws Exception {
        URI address = server.address();
        page.go(address.resolve("/").toString());
        assertThat(page.text("body")).contains("lacks the token");
        page.go(address.toString().replace("127.0.0.1", DesignerPage.OTHER_NAME));
        assertThat(page.text("body")).contains("answers only at 127.0.0.1");

        // Another page, which has somehow learnt the token and the stamp.
        HttpServer site = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        site.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.close();
        });
        site.start();
        page.go("http://127.0.0.1:" + site.getAddress().getPort() + "/");
        String save = Json.MAPPER.writeValueAsString(
                Map.of("text", "# spoilt", "stamp", server.ask("file", Map.of()).get("stamp")));
        page.script(
                "return fetch(arguments[0], {method: 'POST', mode: 'no-cors', body: arguments[1]}).catch(() => 0).then(() => 0)",
                address.resolve("api/save").toString(),
                save);
        site.stop(0);
        assertThat(file).hasContent(SMALL);
        assertThat(page.requests()).contains(address.resolve("api/save").toString());
        page.go("about:blank");
        assertThat(page.console()).anyMatch(line -> line.contains("403"));

        open();
        Object endings = page.script(PageScripts.FLOOD_OF_SOLVES);
        assertThat(Collections.frequency((List<?>) endings, "result"))
                .as("of a flood of solves")
                .isBetween(1, 2);
        assertThat(Collections.frequency((List<?>) endings, "cancelled")).isGreaterThanOrEqualTo(28);
    }

    @Test
    void aLostServerLosesNoEdit() throws Exception {
        Path own = Files.writeString(folder.resolve("pair.toml"), SMALL);
        int port;
        try (RunningDesigner first = new RunningDesigner(own)) {
            port = first.address().getPort();
            page.open(first.address());
            page.set("drawings.author", "Before");
            page.await("the edit", () -> page.value("#text").contains("Before"));
        }
        page.set("drawings.revision", "After");
        page.awaitText("#notices", "--port " + port);
        page.awaitText("#state", "Stopped");
        page.click("[data-subject='lost'] button");
        assertThat(new String(page.downloaded("pair.toml"), StandardCharsets.UTF_8))
                .contains("author = \"Before\"", "# Not yet applied: drawings.revision = \"After\"");
        page.go("about:blank");
        assertThat(page.console()).allMatch(line -> line.contains("net::ERR_"));

        try (RunningDesigner second = new RunningDesigner(own, "--port", port)) {
            page.open(second.address());
            page.click("[data-subject='draft'] button");
            page.click("#save");
            page.await("the save", () -> own.toFile().length() > SMALL.length());
            assertThat(own).content().startsWith(SMALL).contains("author = \"Before\"", "revision = \"After\"");
            page.go("about:blank");
        }
    }

    @Test
    void atAPhonesWidthEverythingFitsAndGoesToKicad() {
        page.resize(360, 740);
        page.withholdWebGl(false);
        open();
        page.script("document.querySelectorAll('#bench details').forEach((each) => { each.open = true; })");
        assertThat(page.script("return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isEqualTo(0L);
        assertThat(page.script("return document.querySelectorAll('.field > label').length"))
                .isEqualTo((long) SpecReader.KEYS.size());
        assertThat(page.shows("#scene")).isTrue();
        String ink = "return getComputedStyle(document.body).color";
        Object light = page.script(ink);
        page.setDark(true);
        assertThat(page.script(ink)).isNotEqualTo(light);
        page.setDark(false);

        page.devTools(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        page.choose("#copy-kicad");
        page.awaitText("#notices", "Copied.");
        assertThat((String) page.script("return navigator.clipboard.readText()"))
                .startsWith("(kicad_pcb")
                .contains("(footprint ");
        page.choose("#write-kicad");
        page.awaitText("#notices", "beside the project");
        assertThat(shared.resolve("board/fp-lib-table")).exists();
    }

    private static void open() {
        page.open(server.address());
        page.awaitState("done");
    }
}
