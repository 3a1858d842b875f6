package org.anserlin.internal.export.excel;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.units.Decimals;

/**
 * What the markers in one sheet of a template mean.
 *
 * <p>{@code {{name}}} takes a value. A row with {@code {{list.field}}} is repeated for each entry, formulas and all.
 * A row with {@code {{if list}}} is hidden when that list is empty, and in the first row it hides the whole sheet.
 */
final class Markers {
    private static final Pattern MARKER = Pattern.compile("\\{\\{\\s*(if\\s+)?(\\w+)(?:\\.(\\w+))?\\s*}}");

    private final Values values;
    private final String place;

    /** A cell's text, and the address to name in a message. */
    record Text(String words, String address) {}

    Markers(Values values, String file, String sheet) {
        this.values = values;
        place = file + ", sheet " + sheet;
    }

    static boolean standIn(String text) {
        return MARKER.matcher(text).find();
    }

    /** One entry for each time that the row is to appear. */
    List<Map<String, Object>> entriesFor(List<Text> row) {
        String repeated = null;
        List<Map<String, Object>> entries = List.of(Map.of());
        for (Text cell : row) {
            Matcher marker = MARKER.matcher(cell.words);
            while (marker.find()) {
                if (marker.group(1) == null && marker.group(3) == null) {
                    continue;
                }
                List<Map<String, Object>> list = lookUp(values.lists(), marker.group(2), cell);
                if (list.isEmpty()) {
                    return list;
                }
                if (marker.group(3) != null && repeated != null && !repeated.equals(marker.group(2))) {
                    throw mistake(
                            cell,
                            "this row uses two lists, " + repeated + " and " + marker.group(2) + ".",
                            "Give each list a row of its own.");
                }
                if (marker.group(3) != null) {
                    repeated = marker.group(2);
                    entries = list;
                }
            }
        }
        return entries;
    }

    /** A {@code Double} for a number alone in its cell, and otherwise a {@code String}, empty for a blank cell. */
    Object filled(Text cell, Map<String, Object> entry) {
        Matcher marker = MARKER.matcher(cell.words);
        if (marker.matches()) {
            Object value = valueOf(marker, entry, cell);
            return value instanceof Number number ? (Object) number.doubleValue() : value.toString();
        }
        return marker.replaceAll(found -> Matcher.quoteReplacement(asText(valueOf(found, entry, cell))));
    }

    private Object valueOf(MatchResult marker, Map<String, Object> entry, Text cell) {
        if (marker.group(1) != null) {
            return "";
        }
        return marker.group(3) == null
                ? lookUp(values.single(), marker.group(2), cell)
                : lookUp(entry, marker.group(3), cell);
    }

    private <T> T lookUp(Map<String, T> known, String name, Text cell) {
        T value = known.get(name);
        if (value == null) {
            throw mistake(
                    cell,
                    "a marker asks for \"" + name + "\", which does not exist.",
                    "Use one of: " + String.join(", ", new TreeSet<>(known.keySet())) + ".");
        }
        return value;
    }

    private InputException mistake(Text cell, String cause, String fix) {
        return new InputException(Problem.at(place + ", cell " + cell.address, cause, fix));
    }

    private static String asText(Object value) {
        return value instanceof Number number ? Decimals.trimmed(number.doubleValue(), 4) : value.toString();
    }
}
