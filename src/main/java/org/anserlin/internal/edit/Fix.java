package org.anserlin.internal.edit;

import java.util.List;
import java.util.stream.Collectors;
import org.anserlin.internal.diagnostics.Spelling;

/** Changes that are made together, and words for a button that makes them. */
public record Fix(String label, List<KeyChange> changes) {
    static Fix of(List<KeyChange> changes) {
        String words = changes.stream()
                .map(change -> change.typed().isEmpty()
                        ? "remove " + change.key()
                        : "set " + change.key() + " to " + change.typed())
                .collect(Collectors.joining(" and "));
        return new Fix(
                Character.toUpperCase(words.charAt(0)) + Spelling.oneLine(words.substring(1)), List.copyOf(changes));
    }
}
