package org.anserlin.internal.edit;

import java.util.List;
import java.util.Map;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.spec.Referents;
import org.anserlin.internal.spec.SpecReader;

/**
 * One key of the design file, as a form shows it.
 *
 * @param table empty at the top level
 * @param values what it may hold, in words
 * @param kind "choice", "flag", "count", "number", "quantity", "text" or "list"
 * @param choices all of them for a choice or flag; suggestions for text
 * @param whenAbsent the default, in words; empty when there is none
 * @param namesFile whether its value can be a file's path
 */
public record FormField(
        String key,
        String table,
        String name,
        String label,
        String help,
        String values,
        String kind,
        List<String> choices,
        String whenAbsent,
        boolean namesFile) {
    /** In the manual's order. */
    public static List<FormField> all() {
        return SpecReader.KEYS.stream().map(FormField::of).toList();
    }

    static FormField of(Key<?> key) {

        String kind = kind(key);
        List<String> choices =
                switch (kind) {
                    case "choice" -> List.of(key.type().description().split(", ", -1));
                    case "flag" -> List.of("true", "false");
                    default -> Referents.builtInNames(key);
                };
        return new FormField(
                key.path(),
                key.table(),
                key.name(),
                label(key),
                key.meaning(),
                key.type().description(),
                kind,
                choices,
                key.whenAbsent(),
                Referents.mayNameFile(key));
    }

    static String kind(Key<?> key) {
        Map<String, Object> schema = key.type().schema();
        if (schema.containsKey("enum")) {
            return "choice";
        }
        if (key.type().description().startsWith("list;")) {
            return "list";
        }
        return switch (String.valueOf(schema.get("type"))) {
            case "boolean" -> "flag";
            case "integer" -> "count";
            case "number" -> "number";
            default -> schema.containsKey("maxLength") || Referents.mayNameFile(key) ? "text" : "quantity";
        };
    }

    private static String label(Key<?> key) {
        String words =
                key.name().replace('_', ' ').replaceAll("\\bdxf\\b", "DXF").replaceAll("\\brf\\b", "RF");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
