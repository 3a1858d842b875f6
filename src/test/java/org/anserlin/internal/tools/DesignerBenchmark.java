package org.anserlin.internal.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.manufacture.Arrangement;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.units.Decimals;
import org.apache.commons.io.FileUtils;

/**
 * Times a warm {@code anserlin serve} through HTTP, as its page would use it, beside a cold build of {@code chebyshev-6}.
 * It needs a quiet Linux machine and GNU time. Its argument, if any, is a launcher to time in the place of the checkout's.
 */
public final class DesignerBenchmark {
    private static final Path LINE = Path.of("samples/chebyshev-6.toml");
    private static final Path PANEL = Path.of("samples/panel-4x4.toml");
    private static final int WARMING_CHANGES = 10;
    private static final int TIMED_CHANGES = 9;
    private static final int QUICK_CHANGES = 200;

    /** In turn, so that cancels fall on every stage of a preview. */
    private static final List<Integer> PAUSES_MS = List.of(10, 30, 60, 120, 300);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService readers = Executors.newCachedThreadPool();
    private final Stopwatch watch;
    private final String launcher;
    private final Process server;
    private final String address;
    private int changes;

    /** The first preview of a solve, and its last event. Both hold the last event if there was no preview. */
    private record Answer(CompletableFuture<JsonNode> preview, CompletableFuture<JsonNode> last) {}

    private DesignerBenchmark(Stopwatch watch, String launcher) throws IOException {
        this.watch = watch;
        this.launcher = launcher;
        // Untimed: a checkout builds itself, and OpenBLAS is unpacked, on first use.
        coldBuild();
        ProcessBuilder serve = new ProcessBuilder(launcher, "serve", "--no-browser", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        serve.environment()
                .put("ANSERLIN_CACHE", watch.folder().resolve("cache").toString());
        server = serve.start();
        String said = server.inputReader(StandardCharsets.UTF_8).readLine();
        address = said.substring(said.indexOf("http://"));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("anserlin-benchmark");
        DesignerBenchmark benchmark =
                new DesignerBenchmark(new Stopwatch(folder), arguments.length > 0 ? arguments[0] : "./anserlin");
        try {
            benchmark.run();
        } finally {
            benchmark.readers.shutdownNow();
            benchmark.java().destroy();
            benchmark.server.waitFor();
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private void run() throws IOException, InterruptedException {
        for (Path sample : List.of(LINE, PANEL)) {
            for (int i = 0; i < WARMING_CHANGES; i++) {
                Answer answer = solve(changed(sample, i % 2 == 0));
                (i < 2 ? answer.last : answer.preview).join();
            }
        }
        print(
                "| Work | Median | Slowest | Processor time | Share of a cold build | Of its processor time |%n|---|---|---|---|---|---|");
        for (Path sample : List.of(LINE, PANEL)) {
            settle();
            Stopwatch.Run before = coldBuild();
            List<Stopwatch.Run> spacing = previews(sample, false);
            List<Stopwatch.Run> steering = previews(sample, true);
            Stopwatch.Run full = timed(() -> require(solve(changed(sample, false)).last, "result"));
            Stopwatch.Run after = coldBuild();
            Stopwatch.Run cold = new Stopwatch.Run(
                    (before.seconds() + after.seconds()) / 2, (before.cpuSeconds() + after.cpuSeconds()) / 2, 0, "");
            row("A cold build of " + LINE.getFileName(), List.of(cold), cold);
            row("Preview of " + sample.getFileName() + ", new spacing", spacing, cold);
            row("The same, new steering", steering, cold);
            row("Preview and full result", List.of(full), cold);
        }
        cancels();
        print("Before the quick changes: %s", memory());
        for (int round = 1; round <= 2; round++) {
            quickChanges();
            print("After %d, of which the last was shown: %s", round * QUICK_CHANGES, memory());
        }
    }

    /** Each change cancels the full solve that followed the last preview, as it would on the page. */
    private List<Stopwatch.Run> previews(Path sample, boolean steering) throws IOException {
        List<Stopwatch.Run> runs = new ArrayList<>();
        for (int i = 0; i < TIMED_CHANGES; i++) {
            String text = changed(sample, steering);
            runs.add(timed(() -> require(solve(text).preview, "preview")));
        }
        return runs;
    }

    /** From a change to the end of the solve that it cancels, at places all through a panel's preview and full solve. */
    private void cancels() throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        for (int afterMs = 100; afterMs < 4000; afterMs = afterMs * 3 / 2) {
            Answer answer = solve(changed(PANEL, false));
            Thread.sleep(afterMs);
            long start = System.nanoTime();
            solve(changed(LINE, false));
            if (answer.last.join().has("cancelled")) {
                seconds.add((System.nanoTime() - start) / 1e9);
            }
        }
        Collections.sort(seconds);
        print(
                "%n%d cancels of %s: median %.2f s, slowest %.2f s",
                seconds.size(), PANEL.getFileName(), seconds.get(seconds.size() / 2), Collections.max(seconds));
    }

    private void quickChanges() throws IOException, InterruptedException {
        for (int i = 1; i < QUICK_CHANGES; i++) {
            solve(changed(LINE, i % 2 == 0));
            Thread.sleep(PAUSES_MS.get(i % PAUSES_MS.size()));
        }
        String last = changed(LINE, false);
        String shown = require(solve(last).last, "result").at("/view/summary").asText();
        if (!shown.contains(Arrangement.spacingInFull(SpecReader.parse(last, "last.toml")))) {
            throw new AssertionError("the last change was not the one shown: " + shown);
        }
    }

    /** A request that the server has not seen. The panel's ground is left to be chosen, so that any spacing fits. */
    private String changed(Path sample, boolean steering) throws IOException {
        double share = ++changes * (Math.sqrt(5) - 1) / 2 % 1;
        String keys = steering
                ? "spacing = \"0.7 wavelengths\"\nsteer = \"" + Decimals.fixed(2 + 13 * share, 3) + " deg\""
                : "spacing = \"" + Decimals.fixed(0.7 + 0.12 * share, 5) + " wavelengths\"";
        return Files.readString(sample).replaceFirst("spacing = .*", keys).replaceFirst("(?s)\\[ground].*", "");
    }

    /** Returns once the server has taken the request's turn. */
    private Answer solve(String text) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "api/solve"))
                .POST(HttpRequest.BodyPublishers.ofString(
                        Json.MAPPER.createObjectNode().put("text", text).toString()))
                .build();
        Stream<String> lines = client.sendAsync(request, HttpResponse.BodyHandlers.ofLines())
                .join()
                .body();
        CompletableFuture<JsonNode> preview = new CompletableFuture<>();
        CompletableFuture<JsonNode> last = CompletableFuture.supplyAsync(
                () -> lines.map(line -> heard(line, preview))
                        .reduce((earlier, later) -> later)
                        .orElseThrow(),
                readers);
        return new Answer(preview.applyToEither(last, event -> event), last);
    }

    private static JsonNode heard(String line, CompletableFuture<JsonNode> preview) {
        try {
            JsonNode event = Json.MAPPER.readTree(line);
            if (event.has("preview")) {
                preview.complete(event);
            }
            return event;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode require(CompletableFuture<JsonNode> event, String kind) {
        if (!event.join().has(kind)) {
            throw new AssertionError("no " + kind + ", but "
                    + event.join().properties().iterator().next().getKey());
        }
        return event.join().get(kind);
    }

    /** Leaves the server idle. */
    private void settle() throws IOException {
        solve(changed(LINE, false)).last.join();
    }

    private interface Work {
        void run() throws IOException;
    }

    private Stopwatch.Run timed(Work work) throws IOException {
        ProcessHandle java = java();
        Duration used = java.info().totalCpuDuration().orElseThrow();
        long start = System.nanoTime();
        work.run();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Stopwatch.Run(
                seconds,
                java.info().totalCpuDuration().orElseThrow().minus(used).toMillis() / 1e3,
                0,
                "");
    }

    private Stopwatch.Run coldBuild() throws IOException {
        return watch.time(
                launcher, "build", LINE, "--no-cache", "-o", Files.createTempDirectory(watch.folder(), "out"));
    }

    private ProcessHandle java() {
        return Stream.concat(server.descendants(), Stream.of(server.toHandle()))
                .filter(process -> process.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow();
    }

    /** The histogram collects the garbage first. */
    private String memory() throws IOException {
        String[] totals = Tools.output(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd"), java().pid(), "GC.class_histogram")
                .strip()
                .split("\\s+");
        String resident = Files.readString(Path.of("/proc/" + java().pid() + "/status"))
                .replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1");
        return Decimals.fixed(Long.parseLong(totals[totals.length - 1]) / 1048576.0, 1) + " MiB of live objects, "
                + Long.parseLong(resident) / 1024 + " MiB resident";
    }

    private static void row(String work, List<Stopwatch.Run> runs, Stopwatch.Run cold) {
        double seconds = Stopwatch.median(runs).seconds();
        double cpuSeconds =
                runs.stream().map(Stopwatch.Run::cpuSeconds).sorted().toList().get(runs.size() / 2);
        print(
                "| %s | %.2f s | %.2f s | %.2f s | %.3f | %.3f |",
                work,
                seconds,
                runs.stream().mapToDouble(Stopwatch.Run::seconds).max().orElseThrow(),
                cpuSeconds,
                seconds / cold.seconds(),
                cpuSeconds / cold.cpuSeconds());
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
