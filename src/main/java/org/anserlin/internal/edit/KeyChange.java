package org.anserlin.internal.edit;

import org.jspecify.annotations.Nullable;

/**
 * One step of an edit.
 *
 * @param key a dotted path; for a removal it may be a table, or a key that the file has misspelt
 * @param value as it is typed in a field, without quotes; null or blank removes the key
 */
public record KeyChange(String key, @Nullable String value) {
    static KeyChange removal(String key) {
        return new KeyChange(key, null);
    }

    /** Empty for a removal. */
    String typed() {
        return value == null ? "" : value.strip();
    }
}
