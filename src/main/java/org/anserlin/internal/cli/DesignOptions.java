package org.anserlin.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.choice.Chooser;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.spec.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** For the commands that take a request to a package. */
final class DesignOptions {
    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Give or override a design-file key, as in --set array.steer=10deg. A list is written [1, 2, 1].")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Mixin
    private final CacheOptions cache = new CacheOptions();

    List<Setting> overrides() {
        return overrides.entrySet().stream()
                .map(each -> Setting.ofOption(
                        "--set " + each.getKey(),
                        each.getKey(),
                        listOrText(each.getValue().strip())))
                .toList();
    }

    void build(Request request, Console console) {
        OptimisedRun.ifLarge(Chooser.likelyElements(request), console);
        output.check();
        try {
            output.write(() -> new Chooser(console.progress(), cache.cache()).design(request), console);
        } catch (InputException refusal) {
            throw request.located(refusal);
        }
    }

    private static Object listOrText(String value) {
        boolean list = value.startsWith("[") && value.endsWith("]");
        return list
                ? List.of(value.substring(1, value.length() - 1)
                        .replace("\"", "")
                        .strip()
                        .split("\\s*,\\s*", -1))
                : value;
    }
}
