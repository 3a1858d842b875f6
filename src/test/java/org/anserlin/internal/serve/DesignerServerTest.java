package org.anserlin.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.testing.Commands;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server without a browser: what it refuses, and how it treats the opened file. */
@Timeout(300)
class DesignerServerTest {
    static final String SMALL = """
            # Two elements, for speed.
            frequency = "2.2 GHz"  # S band

            [array]
            elements = 2
            refine = false
            """;

    @TempDir
    private Path folder;

    @Test
    void listensOnLoopbackOnly() throws Exception {
        assumeTrue(Files.exists(Path.of("/proc/net/tcp")), "only Linux lists its sockets there");
        try (RunningDesigner server = new RunningDesigner()) {
            String port = ":%04X".formatted(server.address().getPort());
            List<String> listening = new ArrayList<>();
            for (Path table : Stream.of("tcp", "tcp6")
                    .map(Path.of("/proc/net")::resolve)
                    .filter(Files::exists)
                    .toList()) {
                Files.readAllLines(table).stream()
                        .map(line -> line.strip().split("\\s+"))
                        .filter(row -> row[1].endsWith(port) && row[3].equals("0A"))
                        .forEach(row -> listening.add(row[1]));
            }
            assertThat(listening).singleElement().asString().endsWith("0100007F" + port);
        }
    }

    @Test
    void everyPathNeedsThisRunsToken() throws Exception {
        try (RunningDesigner server = new RunningDesigner();
                RunningDesigner other = new RunningDesigner()) {
            String own = server.address().getPath();
            for (String path : List.of(
                    "/",
                    "/designer.js",
                    "/api/start",
                    other.address().getPath(),
                    own.substring(0, 32) + "/",
                    own + "../")) {
                assertThat(statusOf(server, "GET " + path)).as(path).isEqualTo(403);
                assertThat(statusOf(server, "POST " + path)).as(path).isEqualTo(403);
            }
            assertThat(statusOf(server, "GET " + own)).isEqualTo(200);
            assertThat(statusOf(server, "GET " + own.substring(0, 33))).isEqualTo(302);
            for (String route : List.of("api/start", "Routes.class", "pom.xml", "nothing.js")) {
                assertThat(statusOf(server, "GET " + own + route)).as(route).isEqualTo(404);
            }
        }
    }

    @Test
    void hostAndOriginMustBeItsOwn() throws Exception {
        try (RunningDesigner server = new RunningDesigner()) {
            int port = server.address().getPort();
            String start = "POST " + server.address().getPath() + "api/file";
            for (String host :
                    List.of("rebound.test:" + port, "127.0.0.1.rebound.test:" + port, "127.0.0.1", "localhost:1")) {
                assertThat(statusOf(server, start, "Host: " + host)).as(host).isEqualTo(403);
            }
            for (String origin :
                    List.of("null", "http://rebound.test", "http://127.0.0.1:1", "https://127.0.0.1:" + port)) {
                assertThat(statusOf(server, start, "Origin: " + origin))
                        .as(origin)
                        .isEqualTo(403);
            }
            assertThat(statusOf(server, start, "Host: localhost:" + port, "Origin: http://localhost:" + port))
                    .isEqualTo(200);
        }
    }

    @Test
    void whatIsTooLargeOrMalformedIsRefused() throws Exception {
        try (RunningDesigner server = new RunningDesigner()) {
            String api = "POST " + server.address().getPath() + "api/";
            assertThat(statusOf(server, api + "solve", "Content-Length: 2000000"))
                    .isEqualTo(413);
            assertThat(statusOf(server, api + "decode", "Content-Length: 131073"))
                    .isEqualTo(413);
            assertThat(statusOf(
                            server,
                            api + "measure",
                            "Content-Length: 300000000",
                            "Content-Type: multipart/form-data; boundary=b"))
                    .isEqualTo(413);
            for (String body : List.of(
                    "",
                    "null",
                    "[]",
                    "{}",
                    "{\"text\": {}}",
                    "{\"text\": \"\", \"changes\": [null]}",
                    "{\"text\": \"\", \"changes\": [{}]}")) {
                assertThat(server.send(server.to("api/edit").POST(BodyPublishers.ofString(body)))
                                .statusCode())
                        .as(body)
                        .isEqualTo(400);
            }
            assertThat(server.ask("solve", Map.of("text", SMALL + "#".repeat(140_000)))
                            .at("/mistakes/0/message")
                            .asText())
                    .contains("longer than the limit");
            assertThat(upload(server, Collections.nCopies(800, "E1.s2p")).statusCode())
                    .isEqualTo(413);
            for (String name : List.of("../E1.s2p", "..", "a/E1.s2p", "C:E1.s2p", "NUL.s2p")) {
                assertThat(upload(server, List.of(name)).body()).as(name).contains("not a plain file name");
            }
            assertThat(server.post("save", Map.of("text", SMALL, "stamp", "")).statusCode())
                    .as("no file was named")
                    .isEqualTo(400);
        }
    }

    @Test
    void requestsBeyondTheBoundAreRefusedAtOnce() throws Exception {
        try (RunningDesigner server = new RunningDesigner()) {
            List<Socket> stalled = new ArrayList<>();
            for (int i = 0; i < Routes.MOST_REQUESTS; i++) {
                stalled.add(begin(
                        server,
                        "POST " + server.address().getPath() + "api/edit",
                        "Content-Length: 10",
                        "Expect: 100-continue"));
                assertThat(statusOf(stalled.get(i))).isEqualTo(100);
            }
            assertThat(server.post("file", Map.of()).statusCode()).isEqualTo(503);
            for (Socket socket : stalled) {
                socket.close();
            }
            while (server.post("file", Map.of()).statusCode() == 503) {
                Thread.sleep(20);
            }
            assertThat(server.ask("file", Map.of()).has("stamp")).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"parts = [\"%s\"]", "shop.profile = \"%s\"", "element.measured_curve = \"%s\"", "Parts = %s"})
    void thePageCannotNameAnotherFile(String line) throws Exception {
        Path other = Files.writeString(folder.resolve("other.toml"), "private_word = 1\n");
        Path file = Files.writeString(folder.resolve("array.toml"), SMALL);
        try (RunningDesigner server = new RunningDesigner(file)) {
            String stamp = server.ask("file", Map.of()).get("stamp").asText();
            for (String name : List.of(
                    "other.toml", other.toString(), "../" + folder.getFileName() + "/other.toml", "absent.toml")) {
                String text = line.formatted(name) + "\n" + SMALL;
                assertThat(server.ask("solve", Map.of("text", text)).toString())
                        .contains("reads only those that its own design file names")
                        .doesNotContain("private_word");
                assertThat(server.ask("save", Map.of("text", text, "stamp", stamp))
                                .path("error")
                                .asText())
                        .contains("would name another file");
            }
        }
        assertThat(file).hasContent(SMALL);
    }

    @Test
    void theFilesThatTheOpenedFileNamesAreRead() throws Exception {
        Files.writeString(folder.resolve("mine.toml"), "[cable.RG-405]\nvelocity_factor = 7\n");
        String text = "parts = [\"mine.toml\"]\n" + SMALL;
        Path file = Files.writeString(folder.resolve("array.toml"), text);
        try (RunningDesigner server = new RunningDesigner(file)) {
            // Taking the key out, saving and undoing does not lose the right to it.
            server.ask(
                    "save",
                    Map.of("text", SMALL, "stamp", server.ask("file", Map.of()).get("stamp")));
            server.ask("file", Map.of());
            assertThat(server.ask("solve", Map.of("text", text)).toString()).contains("velocity_factor");
        }
    }

    @Test
    void savingKeepsTheEncodingTheLinkAndThePermissions() throws Exception {
        Path real = Files.write(
                folder.resolve("real.toml"),
                ("\uFEFF" + SMALL).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16LE));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("array.toml"), real);
        try (RunningDesigner server = new RunningDesigner(link)) {
            JsonNode opened = server.ask("file", Map.of());
            assertThat(opened.get("text").asText()).isEqualTo(SMALL);
            server.ask("save", Map.of("text", SMALL.replace("= 2", "= 4"), "stamp", opened.get("stamp")));
        }
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(real, StandardCharsets.UTF_16LE))
                .isEqualTo(("\uFEFF" + SMALL).replace("\n", "\r\n").replace("= 2", "= 4"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.toml", "array.toml");
    }

    @Test
    void anAbsentFileIsMadeUnlessAnotherProgramMakesItFirst() throws Exception {
        Path file = folder.resolve("new.toml");
        try (RunningDesigner server = new RunningDesigner(file)) {
            Files.writeString(file, "# theirs\n");
            assertThat(server.ask("save", Map.of("text", SMALL, "stamp", "")).has("changed_elsewhere"))
                    .isTrue();
            assertThat(file).hasContent("# theirs\n");
            Files.delete(file);
            assertThat(server.ask("save", Map.of("text", SMALL, "stamp", "")).has("stamp"))
                    .isTrue();
            assertThat(file).hasContent(SMALL);
        }
    }

    @Test
    void whatCannotBeServedIsExplained() throws Exception {
        try (RunningDesigner server = new RunningDesigner()) {
            int port = server.address().getPort();
            assertThat(refusal("--port", port)).contains("port " + port + " cannot be used", "--port 0");
        }
        assertThat(refusal("--port", 70_000)).contains("from 0 to 65535");
        assertThat(refusal(folder, "--port", 0)).contains("not an ordinary file");
        assertThat(refusal(folder.resolve("no/array.toml"), "--port", 0)).contains("no folder to make it in");
        assertThat(refusal("samples/paper-1991-measured.csv", "--port", 0)).contains("a table of measured elements");
    }

    private static String refusal(Object... arguments) {
        Tools.Result result = Commands.anserlin(Stream.concat(Stream.of("serve", "--no-browser"), Stream.of(arguments))
                .toArray());
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        return result.err();
    }

    private static HttpResponse<String> upload(RunningDesigner server, List<String> names) throws Exception {
        String body = names.stream()
                .map(name ->
                        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\nx\r\n")
                .collect(Collectors.joining("", "", "--b--\r\n"));
        return server.send(server.to("api/measure")
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(BodyPublishers.ofString(body)));
    }

    private static int statusOf(RunningDesigner server, String request, String... headers) throws IOException {
        try (Socket socket = begin(server, request, headers)) {
            return statusOf(socket);
        }
    }

    private static int statusOf(Socket socket) throws IOException {
        return Integer.parseInt(
                new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
    }

    /** By hand, since Java's client will not send a false Host or length. */
    private static Socket begin(RunningDesigner server, String request, String... headers) throws IOException {
        URI address = server.address();
        List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1"));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: " + address.getAuthority());
        }
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        return socket;
    }
}
