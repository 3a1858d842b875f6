package org.anserlin.internal.cli;

import static org.anserlin.internal.testing.Commands.anserlin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    private Path folder;

    @Test
    void helpIsAResultAndMisuseIsNot() {
        assertThat(anserlin("--help").out()).contains("export", "init", "parts");
        assertThat(anserlin("export", "--help").out()).contains("dxf, ", "--debug");
        assertThat(anserlin("--version").out()).startsWith("anserlin ");
        assertThat(anserlin("completion").out()).contains("complete -F", "--templates", "--w-over-h");
        assertThat(anserlin("element", "--help").out()).contains("--w-over-h");
        assertThat(anserlin("help", "cable").out()).contains("calibrate");
        assertRefused(anserlin(), "Usage: anserlin");
        assertRefused(anserlin("exprot"), "anserlin export");
        assertRefused(anserlin("export", "design.json"), "--output");
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        Path absent = folder.resolve("absent.json");
        assertRefused(anserlin("export", absent, "-o", folder.resolve("out")), absent + ": cannot be read");
        assertThat(anserlin("export", absent, "-o", folder.resolve("out"), "--debug")
                        .err())
                .contains("\tat ");
        assertThat(anserlin("--debug", "export", absent, "-o", folder.resolve("out"))
                        .err())
                .contains("\tat ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void initWritesAStarterThatReadsAndNeverOverwrites() throws IOException {
        assertThat(anserlin("init", folder).status()).isZero();
        Path file = folder.resolve("array.toml");
        assertThat(SpecReader.read(file).goal().gainDbic()).isEqualTo(13);
        assertThat(file).hasContent(anserlin("init", "-").out());
        Files.writeString(file, "mine");
        assertRefused(anserlin("init", "-o", file), "exists already");
        assertThat(file).hasContent("mine");
        Tools.Result blocked = anserlin("init", file.resolve("a.toml"));
        assertThat(blocked.status()).isEqualTo(1);
        assertThat(blocked.err()).contains("cannot be written");
    }

    @Test
    void initStartsFromANamedUse() {
        assertThat(anserlin("init", "--preset", "QO100", folder).status()).isZero();
        assertThat(SpecReader.read(folder.resolve("qo-100.toml")).inputPowerW()).isEqualTo(20);
        assertRefused(anserlin("init", "--preset", "hprt", "-"), "Did you mean \"hrpt\"?");
    }

    @Test
    void theStartersStillReadWithEveryLineSwitchedOn() throws IOException {
        Files.writeString(
                folder.resolve("my-parts.toml"),
                switchedOn(anserlin("init", "--parts", "-").out()));
        Spec spec = SpecReader.read(Files.writeString(
                folder.resolve("a.toml"), switchedOn(anserlin("init", "-").out())));
        assertThat(spec.ground().tiles()).isTrue();
        assertThat(spec.prices()).hasSize(1);
        assertThat(anserlin("parts", folder.resolve("my-parts.toml")).out())
                .contains("RG-405", "reel 2", "2.197 mm", "nominal", "yours");
    }

    @Test
    void exportWritesTheChosenFormatsAndASummary() throws IOException {
        Path json = Files.writeString(folder.resolve("design.json"), DesignJson.write(TestDesigns.chebyshev6()));
        Path out = folder.resolve("a b");
        Tools.Result result = anserlin("export", folder, "-o", out, "--formats", "svg,csv");
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .contains("chebyshev-6: 6 elements, 2.2 GHz, RHCP", "E6", "Wrote 3 files")
                .doesNotContain("Writing");
        assertThat(result.err()).contains("Writing");
        assertThat(out.resolve("design.json")).hasSameBinaryContentAs(json);

        assertThat(anserlin("export", out, "-o", out, "--formats", "dxf", "-q").err())
                .isEmpty();
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(".anserlin", "design.json", "preview.svg", "bom.csv", "dxf", "ORDER.txt");
        assertRefused(anserlin("export", json, "-o", out, "--templates", json), "no such folder");
    }

    private static String switchedOn(String starter) {
        return starter.replaceAll("(?m)^# (?=\\w+ = |\\[)", "");
    }

    private static void assertRefused(Tools.Result result, String message) {
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).doesNotContain("\tat ");
    }
}
