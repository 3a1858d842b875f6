package org.anserlin.internal.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.preview.Previewer;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.units.Decimals;

/**
 * Prints how far previews lie from full results, as the table of docs/performance.md. Its arguments are design files, each
 * with any changes after it, as in {@code samples/chebyshev-6.toml,array.steer=20deg}.
 */
public final class PreviewCheck {
    private static final List<String> FIGURES =
            List.of("gain", "beamwidth", "pointing", "sidelobe", "axial-ratio", "return-loss", "usable-band", "mass");

    private PreviewCheck() {}

    public static void main(String[] arguments) throws IOException {
        List<String> cases = List.of(arguments);
        if (cases.isEmpty()) {
            try (Stream<Path> files = Files.list(Path.of("samples"))) {
                cases = files.map(Path::toString)
                        .filter(name -> name.endsWith(".toml"))
                        .sorted()
                        .toList();
            }
        }
        System.out.println("| Preview / full | " + String.join(" | ", FIGURES) + " | Verdicts that differ |");
        System.out.println("|---".repeat(FIGURES.size() + 2) + "|");
        Previewer previewer = new Previewer(ResultCache.OFF);
        for (String each : cases) {
            List<String> words = List.of(each.split(","));
            List<Setting> changes = words.stream()
                    .skip(1)
                    .map(word -> word.split("="))
                    .map(pair -> Setting.ofOption(each, pair[0], pair[1]))
                    .toList();
            try {
                Request request = SpecReader.request(Path.of(words.get(0)), changes);
                JsonNode preview = previewer.preview(request, Progress.SILENT);
                System.out.println("| " + each + " | "
                        + row(preview, previewer.full(request, Progress.SILENT).view()) + " |");
            } catch (InputException refusal) {
                System.out.println(
                        "| " + each + " | refused: " + refusal.problems().get(0).cause() + " |");
            }
        }
    }

    private static String row(JsonNode preview, JsonNode full) {
        List<String> cells = new ArrayList<>();
        FIGURES.forEach(id -> cells.add(figure(preview, id) + " / " + figure(full, id)));
        Map<String, Boolean> previewed = verdicts(preview);
        cells.add(verdicts(full).entrySet().stream()
                .filter(verdict -> !verdict.getValue().equals(previewed.get(verdict.getKey())))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", ")));
        return String.join(" | ", cells);
    }

    private static String figure(JsonNode view, String id) {
        return Stream.concat(
                        view.get("figures").valueStream(), view.get("build").valueStream())
                .filter(one -> one.get("id").asText().equals(id) && one.hasNonNull("value"))
                .map(one -> Decimals.trimmed(one.get("value").asDouble(), 2))
                .findFirst()
                .orElse("none");
    }

    private static Map<String, Boolean> verdicts(JsonNode view) {
        Map<String, Boolean> met = new LinkedHashMap<>();
        view.get("verdicts")
                .forEach(verdict -> met.put(
                        verdict.get("requirement").asText(), verdict.get("met").asBoolean()));
        return met;
    }
}
