package org.anserlin.internal.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.anserlin.internal.serve.DesignerPage;
import org.anserlin.internal.serve.RunningDesigner;

/**
 * Takes a screenshot of each state of the designer, at both widths and in light and dark, into the folder that is named,
 * by default target/designer-pictures. One of them is the README's.
 */
public final class DesignerPictures {
    private static final Path README_PICTURE = Path.of("docs/images/designer.png");
    private static final int WIDE_PX = 1440;
    private static final int WIDE_HEIGHT_PX = 940;
    private static final int PHONE_PX = 390;
    private static final int PHONE_HEIGHT_PX = 844;

    /** Keeps a preview on the page until {@code release()} is called. */
    private static final String HOLD_THE_RESULT = """
            const gate = new Promise((open) => { window.release = open; });
            const plainFetch = fetch;
            window.fetch = async (...request) => {
              const answer = await plainFetch(...request);
              const held = new TransformStream({
                async transform(chunk, next) {
                  if (new TextDecoder().decode(chunk).startsWith('{"result"')) { await gate; }
                  next.enqueue(chunk);
                },
              });
              return new Response(answer.body.pipeThrough(held), answer);
            };
            """;

    private final Path folder;
    private final DesignerPage page;

    private DesignerPictures(Path folder, DesignerPage page) {
        this.folder = folder;
        this.page = page;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(arguments.length > 0 ? arguments[0] : "target/designer-pictures")
                .toAbsolutePath());
        try (DesignerPage page = new DesignerPage(Files.createTempDirectory(folder, "browser"))) {
            DesignerPictures pictures = new DesignerPictures(folder, page);
            try (RunningDesigner server = new RunningDesigner()) {
                page.open(server.address());
                pictures.take("welcome", "#top");
                pictures.fromAPreset();
                pictures.withMeasurements();
                page.console().forEach(System.out::println);
            }
            page.awaitText("#notices", "has stopped");
            pictures.take("lost", "#top");
        }
    }

    private void fromAPreset() throws IOException {
        page.script(HOLD_THE_RESULT);
        page.click("[data-preset='hrpt']");
        page.await("a preview", () -> page.shows("#scene"));
        take("preview", "#results");
        page.script("release()");
        page.awaitState("done");
        take("result", "#results");
        Files.copy(folder.resolve("result-wide.png"), README_PICTURE, StandardCopyOption.REPLACE_EXISTING);
        take("rivals", "#choice");
        page.set("goal.axial_ratio", "2 dBm");
        page.awaitState("mistaken");
        take("mistake", "#top");
    }

    private void withMeasurements() throws IOException {
        page.drop(Path.of("samples/paper-1991.toml"));
        page.awaitText("#summary", "2.2 GHz");
        page.awaitState("done");
        page.drop(Path.of("samples/paper-1991-measured.csv"));
        page.awaitState("built");
        take("measured", "#measurements");
        page.click("#forget-measurements");
        page.awaitState("done");
        page.click("#pin");
        page.set("array.steer", "12 deg");
        page.awaitState("done");
        page.click("[data-pose='below']");
        take("pinned", "#results");
    }

    private void take(String state, String inSight) throws IOException {
        for (boolean wide : new boolean[] {false, true}) {
            page.resize(wide ? WIDE_PX : PHONE_PX, wide ? WIDE_HEIGHT_PX : PHONE_HEIGHT_PX);
            page.script(
                    "document.querySelector('#results').scrollTop = 0; document.querySelector(arguments[0]).scrollIntoView()",
                    inSight);
            for (boolean dark : new boolean[] {true, false}) {
                page.setDark(dark);
                Files.write(
                        folder.resolve(state + (wide ? "-wide" : "-phone") + (dark ? "-dark" : "") + ".png"),
                        page.screenshot());
            }
        }
    }
}
