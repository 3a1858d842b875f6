package org.anserlin.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.SpecReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An array of one. Its options are the design file's keys, so they are read and checked by the same code. */
@Command(
        name = "element",
        description = {
            "Design one element, and write its fabrication package.",
            "Give --ratio or --s21. Any dimension given is kept; the rest are solved for match and axial ratio."
        },
        modelTransformer = ElementCommand.KeysAsOptions.class)
final class ElementCommand implements Runnable {
    private static final String SOURCE = "element";
    private static final Set<String> OTHER_KEYS = Set.of(
            "name", "frequency", "polarization", "impedance", "parts", "interconnect.cable", "interconnect.launch");
    private static final List<Key<?>> KEYS = SpecReader.KEYS.stream()
            .filter(key -> OTHER_KEYS.contains(key.path()) || key.table().equals("element"))
            .filter(key -> !key.name().equals("ratios"))
            .toList();

    @Mixin
    private final DesignOptions design = new DesignOptions();

    @Mixin
    private final Console console = new Console();

    static final class KeysAsOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (Key<?> key : KEYS) {
                String[] names = Stream.concat(Stream.of(key.name()), key.otherNames().stream())
                        .map(ElementCommand::option)
                        .toArray(String[]::new);
                command.addOption(OptionSpec.builder(names)
                        .type(String.class)
                        .paramLabel("VALUE")
                        .required(key.path().equals("frequency"))
                        .order(KEYS.indexOf(key) - KEYS.size() - 1)
                        .description(help(key))
                        .build());
            }
            return command;
        }
    }

    @Override
    public void run() {
        List<Setting> settings = new ArrayList<>(design.overrides());
        settings.add(Setting.ofOption(SOURCE, "array.elements", 1));
        settings.add(Setting.ofOption(SOURCE, "array.refine", false));
        for (Key<?> key : KEYS) {
            String value = console.commandLine().getParseResult().matchedOptionValue(option(key.name()), null);
            if (value != null) {
                settings.add(Setting.ofOption(option(key.name()), key.path(), value));
            }
        }
        Request request = SpecReader.request(settings, SOURCE);
        if (request.spec().element().ratios().isEmpty()
                && request.spec().element().s21Db().isEmpty()) {
            throw new InputException(Problem.at(
                    SOURCE,
                    "nothing says how much the element is to radiate.",
                    "Add --ratio 4.38, or --s21 -3dB, or both radii."));
        }
        design.build(request, console);
    }

    private static String help(Key<?> key) {
        String values = key.type().description();
        return values.endsWith("text") ? key.meaning() : key.meaning() + " (" + values.replace("list; ", "") + ")";
    }

    private static String option(String keyName) {
        return "--" + keyName.replace('_', '-');
    }
}
