package org.anserlin.internal.export.excel;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a template's markers stand for. A value is text, a number, or empty text for a blank cell.
 *
 * @param single by name, such as {@code name}
 * @param lists by name, such as {@code cable}; a marker {@code cable.id} takes the field {@code id} of each entry
 */
record Values(Map<String, Object> single, Map<String, List<Map<String, Object>>> lists) {
    /** An entry from field names and values in turn. A null value leaves its cell blank. */
    static Map<String, Object> entry(@Nullable Object... namesAndValues) {
        Map<String, Object> entry = new TreeMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            entry.put(String.valueOf(namesAndValues[i]), Objects.requireNonNullElse(namesAndValues[i + 1], ""));
        }
        return entry;
    }
}
