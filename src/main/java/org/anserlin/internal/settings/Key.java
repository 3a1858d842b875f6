package org.anserlin.internal.settings;

import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Spelling;

/**
 * All that is known of one key. The reader, its suggestions, the JSON Schema and the manual's table come from it.
 *
 * @param path with dots, such as {@code array.spacing}
 * @param whenAbsent the default, in words; empty when there is none
 * @param otherNames further spellings of the last part of the path
 */
public record Key<T>(String path, ValueType<T> type, String whenAbsent, String meaning, List<String> otherNames) {

    /** Empty at the top level. */
    public String table() {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    public String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Each {@link Setting#spelling()} that means this key. */
    public List<String> spellings() {
        String prefix = table().isEmpty() ? "" : table() + ".";
        return Stream.concat(Stream.of(name()), otherNames.stream())
                .map(each -> prefix + Spelling.fold(each))
                .toList();
    }
}
