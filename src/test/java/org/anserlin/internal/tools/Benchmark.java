package org.anserlin.internal.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.FoldedShape;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.openems.OpenEmsExporter;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.tools.Stopwatch.Run;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times Anserlin and openEMS on the same cores in one run, and prints the table of docs/performance.md. It needs a quiet
 * machine, GNU time and Debian's python3-openems.
 */
@Command(name = "Benchmark", mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
    /** About eight times the default's unknowns. */
    static final MeshDensity CONVERGED = new MeshDensity(18, 54, 14, 30);

    static final FoldedShape LONG_FIN = new FoldedShape(35, 8, 6, 270, 16, 4, 0.5, 1.02, 0, 0, 0);

    private static final int REPEATS = 5;

    /** Java's default, which a program that uses the library gets; and the launcher's choice. */
    private static final String OPTIMISING = "-XX:TieredStopAtLevel=4";

    private static final String QUICK = "-XX:TieredStopAtLevel=1";

    private final Path folder;

    private final Stopwatch watch;

    @Parameters(defaultValue = "0.48", description = "The size of openEMS's cells, in millimetres.")
    private String cellMm = "";

    @Option(names = "--beside", paramLabel = "LAUNCHER", description = "Also time another release, in turns.")
    private @Nullable Path beside;

    @Option(names = "--ground", description = "Also time the finite ground, and find each sample's peak memory.")
    private boolean ground;

    @Option(names = "--only", description = "Time nothing but those two, which need no openEMS.")
    private boolean only;

    @Option(
            names = "--large",
            description = "Time nothing but large arrays beside a line of 6, which needs no openEMS.")
    private boolean large;

    @Option(names = "--needs", description = "Time nothing but the choice of layout, which needs no openEMS.")
    private boolean needs;

    @Option(names = "--launcher", description = "Time this in the place of the checkout's.")
    private Path launcher = Path.of("./anserlin");

    @Option(names = "--elements", description = "Of the comparison's large array.")
    private int elements = 60;

    private Benchmark(Path folder) {
        this.folder = folder;
        watch = new Stopwatch(folder);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("anserlin-benchmark");
        int status = new CommandLine(new Benchmark(folder)).execute(arguments);
        FileUtils.deleteDirectory(folder.toFile());
        System.exit(status);
    }

    @Override
    public Integer call() throws IOException {
        if (only && beside == null && !ground) {
            System.err.println("--only needs --beside or --ground.");
            return CommandLine.ExitCode.USAGE;
        }
        print("%d cores, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        if (needs) {
            new ChoiceTimes(watch, launcher.toAbsolutePath()).print();
            return CommandLine.ExitCode.OK;
        }
        if (beside != null) {
            new SideBySide(watch, launcher.toAbsolutePath(), beside.toAbsolutePath()).print(sweepTable(), elements);
        }
        if (ground) {
            ground();
        }
        if (!only && !large) {
            run();
        }
        if (!only || large) {
            new LargeArrays(watch, launcher.toAbsolutePath()).print();
        }
        return CommandLine.ExitCode.OK;
    }

    private void run() throws IOException {
        Performance converged =
                ElementModel.performance(new ElementModel(LONG_FIN, new Materials(50, 0, 1), CONVERGED).solve(2.2e9));
        print("Converged S21: %.3f dB, %.2f°", converged.s21Db(), converged.s21Deg());
        Path sample = Path.of("samples/chebyshev-6.toml");
        // Untimed: the launcher builds the program on first use.
        watch.time(launcher, "build", sample, "-o", folder.resolve("first"), "--no-cache");

        Run openEms = openEms();
        JsonNode centre = new ObjectMapper().readTree(openEms.out()).get("at_design_frequency");
        report(
                "openEMS, " + cellMm + " mm cells",
                openEms,
                error(
                        converged,
                        centre.get("s21_db").asDouble(),
                        centre.get("s21_deg").asDouble()));

        Run sweep = median(launcher, "simulate", sweepTable());
        String[] middle = sweep.out().lines().toList().get(11).split(",");
        report(
                "simulate, 21 frequencies",
                sweep,
                error(converged, Double.parseDouble(middle[13]), Double.parseDouble(middle[14]))
                        + text("; %.0f times faster", openEms.seconds() / sweep.seconds()));

        builds(sample, openEms);

        Run few = warm("6", OPTIMISING);
        Run many = warm("60", OPTIMISING);
        print("| whole array, 6 elements, warm | %s s | %.0f MiB | |", few.out().strip(), few.mebibytes());
        print(
                "| whole array, 60 elements, warm | %s s | %.0f MiB | %.1f times |",
                many.out().strip(), many.mebibytes(), Double.parseDouble(many.out()) / Double.parseDouble(few.out()));
        for (String compiler : List.of(OPTIMISING, QUICK)) {
            String[] solveAndLu = warm("element", compiler).out().strip().split(" ");
            print(
                    "| warm solve of a new geometry, %s | %s s | | %.2f of a bare LU (%s s) |",
                    compiler,
                    solveAndLu[0],
                    Double.parseDouble(solveAndLu[0]) / Double.parseDouble(solveAndLu[1]),
                    solveAndLu[1]);
        }
    }

    /** In turns, so that a drift in the machine's speed falls on both sides of the ratio. */
    private void builds(Path sample, Run openEms) throws IOException {
        Path out = folder.resolve("out");
        watch.time(launcher, "build", sample, "-o", out);
        List<Run> fresh = new ArrayList<>();
        List<Run> renamed = new ArrayList<>();
        List<Run> multiplied = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            fresh.add(watch.time(launcher, "build", sample, "-o", folder.resolve("fresh-" + i), "--no-cache"));
            renamed.add(watch.time(launcher, "build", sample, "-o", out, "--set", "name=title " + i));
            multiplied.add(watch.time(launcher, "build", sample, "-o", out, "--set", "shop.quantity=" + (2 + i)));
        }
        Run build = Stopwatch.median(fresh);
        report("build chebyshev-6", build, text("%.3f of openEMS", build.seconds() / openEms.seconds()));
        reportRebuild("a new title", Stopwatch.median(renamed), build);
        reportRebuild("another quantity", Stopwatch.median(multiplied), build);
        reportRebuild(
                "another cable",
                watch.time(launcher, "build", sample, "-o", out, "--set", "interconnect.cable=RG-402"),
                build);
    }

    /** A plane of 100 m is taken as infinite. Only the preview is written beside it, since its drawings would differ. */
    private void ground() throws IOException {
        Path sample = Path.of("samples/chebyshev-6.toml");
        Path out = folder.resolve("ground");
        List<Run> whole = new ArrayList<>();
        List<Run> finite = new ArrayList<>();
        List<Run> infinite = new ArrayList<>();
        watch.time(launcher, "build", sample, "-o", out, "--no-cache");
        for (int i = 0; i < 3; i++) {
            whole.add(watch.time(launcher, "build", sample, "-o", out, "--no-cache"));
            finite.add(watch.time(
                    launcher, "build", sample, "-o", folder.resolve("finite"), "--no-cache", "--formats", "svg"));
            infinite.add(watch.time(
                    launcher,
                    "build",
                    sample,
                    "-o",
                    folder.resolve("infinite"),
                    "--no-cache",
                    "--formats",
                    "svg",
                    "--set",
                    "ground.diameter=100 m"));
        }
        double added = medianCpuSeconds(finite) - medianCpuSeconds(infinite);
        print(
                "| chebyshev-6, processor time | %.2f s in all | %.2f s for the finite ground | adds %.0f %% |",
                medianCpuSeconds(whole), added, 100 * added / (medianCpuSeconds(whole) - added));
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            for (Path each : files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList()) {
                Run run = watch.time(launcher, "build", each, "-o", folder.resolve(each.getFileName()), "--no-cache");
                print(
                        "| %s | %.1f s of processor time | %.0f MiB |",
                        each.getFileName(), run.cpuSeconds(), run.mebibytes());
            }
        }
    }

    private static double medianCpuSeconds(List<Run> runs) {
        return runs.stream().mapToDouble(Run::cpuSeconds).sorted().toArray()[runs.size() / 2];
    }

    private static void reportRebuild(String change, Run run, Run first) {
        report("rebuild with " + change, run, text("%.2f of the first build", run.seconds() / first.seconds()));
    }

    private Run openEms() throws IOException {
        PackageFiles files = new PackageFiles();
        OpenEmsExporter.export(LONG_FIN, Pose.ORIGIN, TestSpecs.isolated(2.2, -2), files);
        for (var file : files.contents().entrySet()) {
            FileUtils.writeByteArrayToFile(folder.resolve(file.getKey()).toFile(), file.getValue());
        }
        return watch.time(
                Tools.PYTHON,
                folder.resolve(OpenEmsExporter.SCRIPT),
                "--cell",
                cellMm,
                "--decay",
                45,
                "--threads",
                Runtime.getRuntime().availableProcessors());
    }

    /** The same 21 frequencies that the openEMS script reports. */
    private Path sweepTable() throws IOException {
        StringBuilder table =
                new StringBuilder("case,outer_radius_mm,inner_radius_mm,height_mm,sector_deg,fin_length_mm,"
                        + "tip_width_mm,tip_height_mm,probe_width_mm,frequency_ghz\n");
        for (int step = -10; step <= 10; step++) {
            table.append(text("long-fin,35,8,6,270,16,4,0.5,1.02,%.3f\n", 2.2 * (1 + 0.015 * step)));
        }
        return Files.writeString(folder.resolve("sweep.csv"), table);
    }

    private Run warm(String work, String compiler) throws IOException {
        return watch.time(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:+UseSerialGC",
                "-Xmn96m",
                compiler,
                // OpenBLAS's threaded LU overflows Java's usual stack.
                "-Xss32m",
                "-cp",
                System.getProperty("java.class.path"),
                WarmTimes.class.getName(),
                work);
    }

    private Run median(Object... command) throws IOException {
        List<Run> runs = new ArrayList<>();
        while (runs.size() < REPEATS) {
            runs.add(watch.time(command));
        }
        return Stopwatch.median(runs);
    }

    private static String error(Performance converged, double s21Db, double s21Deg) {
        return text(
                "off by %.3f dB, %.1f°", Math.abs(s21Db - converged.s21Db()), Math.abs(s21Deg - converged.s21Deg()));
    }

    private static void report(String work, Run run, String remark) {
        print("| %s | %.2f s | %.0f MiB | %s |", work, run.seconds(), run.mebibytes(), remark);
    }

    private static void print(String format, Object... values) {
        System.out.println(text(format, values));
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
