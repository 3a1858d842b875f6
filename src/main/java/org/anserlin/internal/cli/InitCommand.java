package org.anserlin.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.files.FileFaults;
import org.anserlin.internal.settings.ValueTypes;
import org.anserlin.internal.spec.Presets;
import org.anserlin.internal.spec.ShopProfiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented starter design file.")
final class InitCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "Where to write it: array.toml by default, or - for standard output.")
    private @Nullable Path target;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The same as FILE.")
    private @Nullable Path output;

    @Option(
            names = {"--preset", "--use"},
            paramLabel = "NAME",
            description =
                    "Start from a named use (hrpt, qo-100, s-band, rfid, fpv or gnss-l1): to NAME.toml by default.")
    private @Nullable String preset;

    @Option(names = "--parts", description = "Write a starter part file instead: my-parts.toml by default.")
    private boolean parts;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description =
                    "Copy a shop profile instead (hand, laser-service or board-house): to my-shop.toml by default.")
    private @Nullable String profile;

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "Take the starter from this folder, if it is there.")
    private @Nullable Path templates;

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        List<String> kinds = Stream.of(
                        preset == null ? "" : "--preset", parts ? "--parts" : "", profile == null ? "" : "--profile")
                .filter(option -> !option.isEmpty())
                .toList();
        if (kinds.size() > 1) {
            throw new InputException(Problem.at(
                    kinds.get(1), "this cannot go with " + kinds.get(0) + ".", "Run init once for each file."));
        }
        String use = preset == null ? null : known(preset);
        Path usual = Path.of(
                profile != null ? "my-shop.toml" : parts ? "my-parts.toml" : (use == null ? "array" : use) + ".toml");
        Path chosen = target != null ? target : output != null ? output : usual;
        Path file = Files.isDirectory(chosen) ? chosen.resolve(usual) : chosen;
        try {
            String starter = profile != null
                    ? copyOf(profile)
                    : use != null
                            ? Presets.text(use)
                            : new Templates(templates).text(parts ? "starter-parts.toml" : "starter.toml");
            if (file.toString().equals("-")) {
                console.out().print(starter);
                return;
            }
            create(file, starter);
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written: " + FileFaults.reason(e) + ".", e);
        }
        console.out()
                .println("Wrote " + file + ". Edit it, then "
                        + (profile != null
                                ? "name it in a design file with the key shop.profile."
                                : parts
                                        ? "name it in a design file with the key parts."
                                        : "run: anserlin build " + file + " -o out"));
        if (kinds.isEmpty()) {
            Presets.find(file.toString().replaceFirst("\\.toml$", ""))
                    .ifPresent(name -> console.out()
                            .println(
                                    "This is the general starter. For the preset of that name, run: anserlin init --preset "
                                            + name));
        }
    }

    private static String known(String preset) {
        return Presets.find(preset)
                .orElseThrow(() -> new InputException(Problem.at(
                        "--preset",
                        Spelling.quoted(preset) + " is not a preset.",
                        ValueTypes.suggestion(preset, Presets.names()) + "Choose from "
                                + String.join(", ", Presets.names()) + ".")));
    }

    private static String copyOf(String profile) {
        return ShopProfiles.text(ShopProfiles.builtIn(profile)
                .orElseThrow(() -> new InputException(Problem.at(
                        "--profile",
                        Spelling.quoted(profile) + " is not a shop profile.",
                        "Choose from " + String.join(", ", ShopProfiles.BUILT_IN) + "."))));
    }

    private static void create(Path file, String text) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(Problem.at(
                    file.toString(), "this file exists already.", "Name another, as in anserlin init other.toml."));
        }
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    }
}
