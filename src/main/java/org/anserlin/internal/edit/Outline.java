package org.anserlin.internal.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.settings.TomlLayout;
import org.anserlin.internal.settings.TomlLayout.Entry;
import org.anserlin.internal.settings.TomlLayout.Form;
import org.anserlin.internal.spec.Shorthands;
import org.anserlin.internal.spec.SpecReader;

/** A design file's text with its entries, each matched to the key that it means. */
record Outline(String text, List<Entry> entries) {
    static final String SOURCE = "the design file";
    private static final Map<String, Key<?>> KEYS = bySpelling();

    /** Broken syntax throws. */
    static Outline of(String text) {
        return new Outline(text, TomlLayout.of(text, SOURCE));
    }

    /** With no entries where the syntax is broken. */
    static Outline orEmpty(String text) {
        try {
            return of(text);
        } catch (InputException broken) {
            return new Outline(text, List.of());
        }
    }

    /** In any of its accepted spellings. */
    static Optional<Key<?>> key(String dottedPath) {
        return Optional.ofNullable(KEYS.get(spelling(List.of(dottedPath.split("\\.", -1)))));
    }

    static Optional<Key<?>> key(Entry entry) {
        return entry.form() == Form.HEADING
                ? Optional.empty()
                : key(expanded(entry, "").get(0));
    }

    static Optional<Key<?>> key(Setting setting) {
        return Optional.ofNullable(KEYS.get(setting.spelling()));
    }

    /** What an entry stands for with this value: {@code elements = "4x4"} is rows and columns. */
    static List<Setting> expanded(Entry entry, Object value) {
        return Shorthands.expanded(List.of(new Setting(entry.path(), value, SOURCE, entry.line())));
    }

    List<Setting> expanded(Entry entry) {
        return expanded(entry, TomlLayout.valueOf(written(entry)).orElse(""));
    }

    /** The entry of another key whose value gives this one, as {@code elements = "4x4"} gives the rows. */
    Optional<Entry> implying(String dottedPath) {
        Optional<Key<?>> key = key(dottedPath);
        Set<Key<?>> seen = new HashSet<>();
        return entries.stream()
                .filter(entry -> key.isPresent()
                        && key(entry)
                                .filter(own -> !own.equals(key.get()) && seen.add(own))
                                .isPresent())
                .filter(entry -> expanded(entry).stream()
                        .anyMatch(setting -> key(setting).equals(key)))
                .findFirst();
    }

    static boolean isTable(List<String> path) {
        return SpecReader.KEYS.stream()
                .anyMatch(key -> !key.table().isEmpty() && key.table().equals(spelling(path)));
    }

    static String spelling(List<String> path) {
        return path.stream().map(Spelling::fold).collect(Collectors.joining("."));
    }

    /** The entries that give a key in any spelling; or, for what is no key, those of that path and all under it. */
    List<Entry> giving(String dottedPath) {
        Optional<Key<?>> key = key(dottedPath);
        return entries.stream()
                .filter(entry -> key.isPresent()
                        ? key.equals(key(entry))
                        : (String.join(".", entry.path()) + ".").startsWith(dottedPath + ".")
                                || spelling(entry.path().subList(0, 1)).equals(dottedPath))
                .toList();
    }

    String written(Entry entry) {
        return text.substring(entry.valueStart(), entry.end());
    }

    boolean isInlineTable(Entry entry) {
        return entry.form() != Form.HEADING && text.startsWith("{", entry.valueStart());
    }

    int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    /** The next heading's start, or the text's end. */
    int sectionEnd(int from) {
        return entries.stream()
                .filter(entry -> entry.form() == Form.HEADING && entry.start() >= from)
                .mapToInt(Entry::start)
                .findFirst()
                .orElse(text.length());
    }

    String spliced(int from, int to, String words) {
        return text.substring(0, from) + words + text.substring(to);
    }

    private static Map<String, Key<?>> bySpelling() {
        Map<String, Key<?>> keys = new HashMap<>();
        SpecReader.KEYS.forEach(key -> key.spellings().forEach(spelling -> keys.put(spelling, key)));
        return Map.copyOf(keys);
    }
}
