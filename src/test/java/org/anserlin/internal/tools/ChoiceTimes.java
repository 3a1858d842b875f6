package org.anserlin.internal.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.json.DesignJson;

/** The part of {@link Benchmark} that times each sample need beside a build of the layout that it chooses, in turns. */
record ChoiceTimes(Stopwatch watch, Path launcher) {
    private static final List<String> NEEDS = List.of("gnss", "rfid", "qo-100", "s-band", "fpv", "hrpt");
    private static final int REPEATS = 3;

    void print() throws IOException {
        System.out.println("| Need | Choosing and building | Building the chosen layout | Ratio |\n|---|---|---|---|");
        for (String need : NEEDS) {
            Path file = Path.of("samples", need + ".toml");
            List<Stopwatch.Run> open = new ArrayList<>();
            List<Stopwatch.Run> pinned = new ArrayList<>();
            Path out = watch.folder().resolve(need);
            for (int i = 0; i < REPEATS; i++) {
                open.add(watch.time(launcher, "build", file, "--no-cache", "-o", out));
                List<Object> command =
                        new ArrayList<>(List.of(launcher, "build", file, "--no-cache", "-o", out + "-pinned"));
                LayoutChoice choice =
                        DesignJson.read(out.resolve("design.json")).choice();
                (choice == null ? Map.<String, String>of() : choice.keys())
                        .forEach((key, value) -> command.addAll(List.of("--set", key + "=" + value)));
                pinned.add(watch.time(command.toArray()));
            }
            double openSeconds = Stopwatch.median(open).seconds();
            double pinnedSeconds = Stopwatch.median(pinned).seconds();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.1f s | %.1f s | %.2f |%n",
                    need,
                    openSeconds,
                    pinnedSeconds,
                    openSeconds / pinnedSeconds);
        }
    }
}
