package org.anserlin.internal.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anserlin.internal.testing.Tools;

/** Opens a page from disk in headless Chromium, in which no host name resolves. */
public final class Browser {
    private Browser() {}

    /** What src/test/js/probe.js saw, once it is certain that the page logged, fetched and overflowed nothing. */
    public static JsonNode open(Path page, int widthPx, String... switches) throws IOException {
        Tools.requireProgram("chromium");
        Path folder = Files.createTempDirectory(page.getParent(), "browser");
        String probe = "<script>" + Files.readString(Path.of("src/test/js/probe.js")) + "</script>";
        Path probed = Files.writeString(folder.resolve("page.html"), Files.readString(page) + probe);
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--virtual-time-budget=5000",
                "--window-size=" + widthPx + ",900",
                "--dump-dom",
                probed.toUri().toString()));
        command.addAll(1, List.of(switches));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Tools.Result result = Tools.run(command.toArray());
        assertThat(result.err().lines().filter(line -> line.contains(":CONSOLE")))
                .isEmpty();
        Matcher found = Pattern.compile("<pre id=\"probe\">([^<]*)</pre>").matcher(result.out());
        assertThat(found.find()).as(result.err()).isTrue();
        JsonNode seen = new ObjectMapper().readTree(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8));
        assertThat(seen.get("fetched")).isEmpty();
        assertThat(seen.get("overflows").asBoolean())
                .as("wider than the window")
                .isFalse();
        return seen;
    }
}
