package org.anserlin.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formatter, linter and type checker for the code that is not Java. */
class ScriptChecksTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "black --check --diff --quiet src",
                "flake8 --config config/flake8.ini src",
                "mypy --cache-dir target/mypy --config-file src/main/kicad-addon/mypy.ini",
                "mypy --cache-dir target/mypy --strict src/main/kicad-plugin/plugins",
                "mypy --cache-dir target/mypy --strict src/main/resources/org/anserlin/internal/export/openems"
            })
    void pythonPasses(String command) {
        assertPasses(List.of(command.split(" ")));
    }

    @Test
    void javaScriptPasses() {
        assertPasses(List.of("tsc", "--project", "config/tsconfig.json"));
    }

    @Test
    void everyScriptAndStyleSheetIsFormattedAndLinted() throws IOException {
        Tools.requireProgram("biome");
        long sources;
        try (Stream<Path> files = Stream.concat(Files.walk(Path.of("src")), Files.walk(Path.of("templates")))) {
            sources = files.filter(file -> file.toString().matches(".*\\.(js|ts|css)"))
                    .count();
        }

        String said = Tools.output(
                "biome",
                "check",
                "--error-on-warnings",
                "--colors=off",
                "--config-path=config/biome.json",
                "src",
                "templates");

        assertThat(said).contains("Checked " + sources + " files");
    }

    @Test
    void shellScriptsPass() throws IOException {
        List<String> command = new ArrayList<>(List.of("shellcheck", "anserlin"));
        try (Stream<Path> files = Files.list(Path.of(".ci"))) {
            files.forEach(file -> command.add(file.toString()));
        }
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            files.filter(file -> Files.isRegularFile(file)
                            && file.getFileName().toString().matches("anserlin|.*\\.sh"))
                    .forEach(file -> command.add(file.toString()));
        }
        assertPasses(command);
    }

    private static void assertPasses(List<String> command) {
        Tools.requireProgram(command.get(0));
        Tools.Result result = Tools.run(command.toArray());
        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }
}
