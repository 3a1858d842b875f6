package org.anserlin.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.kicad.KicadExporter;
import org.anserlin.internal.manufacture.board.TestBoards;

/**
 * Both KiCads as judges of boards. KiCad 6 is the system's {@code pcbnew} Python module. The current one is a
 * {@code kicad-cli} of version 9 or later on the PATH, or else the one in the root that {@code .ci/run} makes.
 */
public final class Kicad {
    private static final int OLDEST_CURRENT = 9;
    private static final Path ROOT =
            Path.of(System.getenv().getOrDefault("ANSERLIN_ROOTS", "/opt/anserlin"), "kicad", "run");

    /** What goes before a command to run it beside the current KiCad. */
    private static final Optional<List<String>> LAUNCHER = Stream.of(List.<String>of(), List.of(ROOT.toString()))
            .filter(Kicad::hasCurrentKicad)
            .findFirst();

    private Kicad() {}

    /** Writes a design's KiCad files into an empty folder, and checks every board. */
    public static void assertClean(ArrayDesign design, Path folder) throws IOException {
        PackageFiles files = new PackageFiles();
        KicadExporter.write(TestBoards.of(design), design.spec(), files);
        TestBoards.save(files, folder);
        assertClean(folder);
    }

    /** No board in a package's folder has an error, a warning or an unconnected pad, in either KiCad. */
    public static void assertClean(Path packageFolder) throws IOException {
        try (Stream<Path> files = Files.list(packageFolder.resolve("kicad"))) {
            List<Path> boards = files.filter(file -> file.toString().endsWith(".kicad_pcb"))
                    .sorted()
                    .toList();
            assertThat(boards).as("the boards of %s", packageFolder).isNotEmpty();
            assertThat(findings(boards)).isEmpty();
        }
    }

    /** One line for each thing that either KiCad reports. */
    public static List<String> findings(List<Path> boards) throws IOException {
        Tools.requirePythonModule("pcbnew");
        List<String> findings = new ArrayList<>();
        JsonNode reports = Tools.pythonJson("kicad_rules.py", boards.toArray());
        for (int i = 0; i < boards.size(); i++) {
            Path board = boards.get(i);
            reports.get(i).forEach(line -> findings.add(board.getFileName() + ", pcbnew: " + line.asText()));
            currentFindings(board).forEach(line -> findings.add(board.getFileName() + ", kicad-cli: " + line));
        }
        return findings;
    }

    /** Of the design-rule check; with a schematic, also of its parity with the board and of the electrical rules. */
    public static List<String> currentFindings(Path board) throws IOException {
        Path schematic = Path.of(board.toString().replaceFirst("pcb$", "sch"));
        boolean circuit = Files.exists(schematic);
        JsonNode rules = circuit
                ? report(board, "pcb", "drc", "--all-track-errors", "--schematic-parity")
                : report(board, "pcb", "drc", "--all-track-errors");
        List<JsonNode> lists = new ArrayList<>();
        Stream.of("violations", "unconnected_items", "schematic_parity")
                .map(rules::required)
                .forEach(lists::add);
        if (circuit) {
            report(schematic, "sch", "erc")
                    .required("sheets")
                    .forEach(sheet -> lists.add(sheet.required("violations")));
        }
        return lists.stream()
                .flatMap(JsonNode::valueStream)
                .map(finding -> "[" + finding.get("type").asText() + "] " + finding.findValuesAsText("description"))
                .toList();
    }

    /** A command of the system that has the current KiCad, with {@code profile} for its settings. */
    public static ProcessBuilder current(Path profile, Object... command) {
        Tools.require(LAUNCHER.isPresent(), "kicad-cli " + OLDEST_CURRENT + " or later");
        List<String> words = new ArrayList<>(LAUNCHER.orElseThrow());
        Arrays.stream(command).map(String::valueOf).forEach(words::add);
        return inProfile(new ProcessBuilder(words), profile);
    }

    /** The current KiCad's root hides this system's /usr and /etc, and has no Java of its own. */
    public static Path copyOfJava(Path folder) throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        Path copy = folder.resolve("java");
        for (String part : List.of("bin", "conf", "lib")) {
            try (Stream<Path> files = Files.walk(home.resolve(part), FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = copy.resolve(home.relativize(file));
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return copy;
    }

    /** Keeps KiCad away from the user's own settings and libraries. */
    public static ProcessBuilder inProfile(ProcessBuilder command, Path profile) {
        List.of("HOME", "KICAD_CONFIG_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME")
                .forEach(name ->
                        command.environment().put(name, profile.toAbsolutePath().toString()));
        return command;
    }

    private static JsonNode report(Path file, String... check) throws IOException {
        Path report = Path.of(file + ".json");
        Files.deleteIfExists(report);
        List<Object> command = new ArrayList<>(List.of("kicad-cli"));
        command.addAll(List.of(check));
        command.addAll(List.of("--severity-all", "--format", "json", "--output", report, file));
        Tools.Result result =
                Tools.run(current(Files.createDirectories(file.resolveSibling("profile")), command.toArray()));
        assertThat(result.status())
                .as("%s%n%s%s", command, result.out(), result.err())
                .isZero();
        // It ends well even if it could not read the schematic.
        assertThat(result.out() + result.err()).doesNotContain("Failed", "require a fully annotated");
        return new ObjectMapper().readTree(report.toFile());
    }

    private static boolean hasCurrentKicad(List<String> launcher) {
        try {
            String version = Tools.run(Stream.concat(launcher.stream(), Stream.of("kicad-cli", "--version"))
                            .toArray())
                    .out();
            return version.matches("(?s)\\d+\\..*")
                    && Integer.parseInt(version.substring(0, version.indexOf('.'))) >= OLDEST_CURRENT;
        } catch (UncheckedIOException notInstalled) {
            return false;
        }
    }
}
