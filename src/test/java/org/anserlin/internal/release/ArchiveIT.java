package org.anserlin.internal.release;

import static org.anserlin.internal.release.Installation.command;
import static org.anserlin.internal.release.Installation.succeeding;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout into a read-only folder whose name has spaces and accents. */
class ArchiveIT {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    @TempDir
    private static Path folder;

    private static Installation installed;
    private static Path work;

    @BeforeAll
    static void unpack() throws IOException {
        installed = Installation.unpackedIn(folder.resolve("Antennes à l'étude"));
        work = Files.createDirectory(folder.resolve("travaux 天线"));
        Tools.output("chmod", "-R", "a+rX,a-w", installed.home());
        Tools.output("chmod", "a+rwx", folder, work);
    }

    @AfterAll
    static void allowCleaningUp() {
        Tools.output("chmod", "-R", "u+w", folder);
    }

    @Test
    void holdsEveryPlatformAndNamesEveryLibrary() throws IOException {
        Path home = installed.home();
        List<String> jars = List.of(home.resolve("lib").toFile().list());
        for (String platform :
                List.of("linux-x86_64", "linux-arm64", "macosx-x86_64", "macosx-arm64", "windows-x86_64")) {
            assertThat(jars).filteredOn(jar -> jar.endsWith(platform + ".jar")).hasSize(2);
        }
        assertThat(home.resolve("THIRD-PARTY.md"))
                .content()
                .contains(jars.stream()
                        .map(jar -> "`" + jar.replaceFirst("-\\d.*", "") + "`")
                        .toList());
        assertThat(home.resolve("bin/anserlin.cmd")).content().startsWith("@echo off\r\n");
        assertThat(home.resolve("completion/anserlin.bash")).content().contains("complete -F", "--measured");
        assertThat(Stream.of(
                        "LICENSE",
                        "javadoc/org/anserlin/Design.html",
                        "docs/tutorial.md",
                        "docs/schema/design.schema.json",
                        "templates/report.css"))
                .allMatch(file -> Files.isRegularFile(home.resolve(file)));
    }

    @Test
    void runsTheMainJobWithNoHomeAndGivesTheSameFilesInAnotherLocaleAndZone() throws IOException {
        Path sample = installed.home().resolve(Installation.MAIN_JOB);
        ProcessBuilder bare = homeless(work, installed.launcher(), "build", sample, "-o", "résultat 1");
        bare.environment().putAll(Map.of("LANG", "C", "TZ", "UTC"));
        Tools.Result first = succeeding(bare);
        Installation.assertMainJob(first, work.resolve("résultat 1"));
        assertThat(first.err()).as("only our progress").doesNotContainIgnoringCase("warning", "OpenBLAS", "Exception");

        // The first to use the shared cache, so it solves afresh.
        ProcessBuilder abroad = command(work, installed.launcher(), "build", sample, "-o", "2", "-q");
        abroad.environment().put("TZ", "Pacific/Chatham");
        // An old processor's arithmetic, which rounds differently.
        if (System.getProperty("os.arch").equals("amd64")) {
            abroad.environment().put("OPENBLAS_CORETYPE", "Nehalem");
        }
        abroad.environment()
                .put(
                        "ANSERLIN_JAVA_OPTIONS",
                        "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9 -XX:ActiveProcessorCount=3");
        assertThat(succeeding(abroad).err()).isEmpty();
        assertThat(Installation.hashes(work.resolve("2"))).isEqualTo(Installation.hashes(work.resolve("résultat 1")));
    }

    @Test
    void anUnwritableOutputFolderIsRefusedBeforeAnySolving() throws IOException {
        Tools.Result run = Tools.run(
                homeless(installed.home(), installed.launcher(), "build", Installation.MAIN_JOB, "-o", "out"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("out: cannot write the package: permission denied");
    }

    @Test
    void inputPastALimitIsRefusedUnderAMemoryCap() throws IOException {
        for (String name : List.of("huge.toml", "huge.json", "huge.csv", "huge.s2p")) {
            try (RandomAccessFile sparse =
                    new RandomAccessFile(work.resolve(name).toFile(), "rw")) {
                sparse.setLength(1L << 30);
            }
        }
        Files.writeString(work.resolve("deep.toml"), "a = " + "[".repeat(100_000));
        Files.writeString(work.resolve("deep.json"), "[".repeat(1_000_000));
        Files.writeString(work.resolve("vast.toml"), "frequency = '900 GHz'\narray.elements = 2000000000");
        Map.of(
                        "build huge.toml -o none", List.of("limit"),
                        "export huge.json -o none", List.of("limit"),
                        "simulate huge.csv", List.of("limit"),
                        "inspect huge.s2p", List.of("limit"),
                        "build deep.toml -o none", List.of("nested more than 16"),
                        "export deep.json -o none", List.of("nesting depth"),
                        "build vast.toml -o none", List.of("12 GHz", "array.elements = 64"))
                .forEach((line, words) -> {
                    ProcessBuilder capped = command(work, installed.launcher());
                    capped.command(Stream.concat(capped.command().stream(), Arrays.stream(line.split(" ")))
                            .toList());
                    capped.environment().put("ANSERLIN_JAVA_OPTIONS", "-Xmx32m");
                    Tools.Result run = Tools.run(capped);
                    assertThat(run.err()).as(line).contains(words);
                    assertThat(run.status()).as(line).isEqualTo(2);
                });
        assertThat(work.resolve("none")).doesNotExist();
    }

    @Test
    void aMissingJavaIsExplained() {
        ProcessBuilder lost = command(work, installed.launcher(), "--version");
        lost.environment().put("JAVA_HOME", work.toString());
        Tools.Result run = Tools.run(lost);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Install Java 17 or later");
    }

    @Test
    void runsThroughALinkAndAcceptsWhatEarlierReleasesDid() throws IOException {
        Path link = Files.createSymbolicLink(work.resolve("link"), installed.launcher());
        ProcessBuilder version = command(work, link, "--version");
        version.environment().put("ANSERLIN_NO_CLASS_ARCHIVE", "1");

        assertThat(Tools.run(version)).isEqualTo(new Tools.Result(0, "anserlin " + Installation.VERSION + "\n", ""));
        assertThat(Tools.run(command(work, link, "--prepare"))).isEqualTo(new Tools.Result(0, "", ""));
    }

    @Test
    void aJavaOptionReplacesOnlyItsLikeAndAMistypedOneIsRefused() {
        String serial = "-XX:+UseSerialGC";
        String heap = "-XX:MaxRAMPercentage";
        String show = " -XX:+PrintCommandLineFlags";

        assertThat(versionWith("-Dx=y" + show).err()).contains(serial, heap);
        assertThat(versionWith("-Xmx64m" + show).err()).contains(serial).doesNotContain(heap);
        assertThat(versionWith("-XX:+UseG1GC" + show).err()).contains(heap).doesNotContain(serial);
        Tools.Result mistyped = versionWith("-XX:MaxRamPercentage=50");
        assertThat(mistyped.status()).isEqualTo(1);
        assertThat(mistyped.err()).contains("Unrecognized VM option 'MaxRamPercentage=50'");
    }

    @Test
    void theServerStartsWithBothCompilers() {
        ProcessBuilder server = command(work, installed.launcher(), "serve", "--help");
        server.environment().put("ANSERLIN_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags");

        assertThat(Tools.run(server).err()).contains("UseSerialGC").doesNotContain("TieredStopAtLevel");
        assertThat(versionWith("-XX:+PrintCommandLineFlags").err()).contains("TieredStopAtLevel=1");
    }

    /** It is the second Java that refuses the output folder, which is a file. */
    @Test
    void aLargeArrayGetsTheOptimisingCompilerWithItsMessagesAndStatus() throws IOException {
        Files.writeString(work.resolve("géant.toml"), "frequency = '2.2 GHz'");
        ProcessBuilder large = command(
                work, installed.launcher(), "build", "géant.toml", "--set", "array.elements=40", "-o", "géant.toml");
        large.environment().put("ANSERLIN_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags");

        Tools.Result run = Tools.run(large);

        assertThat(run.err())
                .containsSubsequence("TieredStopAtLevel=1", "TieredStopAtLevel=4", "géant.toml: this is a file");
        assertThat(run.status()).isEqualTo(2);
    }

    private static Tools.Result versionWith(String javaOptions) {
        ProcessBuilder version = command(work, installed.launcher(), "--version");
        version.environment().put("ANSERLIN_JAVA_OPTIONS", javaOptions);
        return Tools.run(version);
    }

    /** With no display, fonts, home or cache, and not as root, for whom nothing is read-only. */
    private static ProcessBuilder homeless(Path workingFolder, Object... words) throws IOException {
        List<Object> line = new ArrayList<>();
        if (ROOT) {
            Tools.requireProgram("setpriv");
            line.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        line.addAll(List.of(words));
        Path temporary = Files.createTempDirectory(folder, "tmp");
        Tools.output("chmod", "a+rwx", temporary);
        ProcessBuilder builder = command(workingFolder, line.toArray());
        builder.environment().keySet().retainAll(List.of("PATH", "JAVA_HOME"));
        builder.environment()
                .putAll(Map.of(
                        "HOME", "/nonexistent",
                        "FONTCONFIG_FILE", "/nonexistent",
                        "ANSERLIN_JAVA_OPTIONS", "-Duser.home=/nonexistent -Djava.io.tmpdir=" + temporary));
        return builder;
    }
}
