package org.anserlin.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.units.ValueException;
import org.jspecify.annotations.Nullable;

/** Settings matched to their keys. A value that cannot be read is noted as a mistake once, and reads as absent. */
public final class Settings {
    private final List<Key<?>> keys;
    private final Mistakes mistakes;
    private final Map<String, Setting> given = new HashMap<>();
    private final Map<String, Optional<?>> values = new HashMap<>();
    private final List<Key<?>> misspelt = new ArrayList<>();
    private final Set<String> borrowed = new HashSet<>();
    private double wavelengthMm = Double.NaN;

    public Settings(List<Setting> settings, List<Key<?>> keys, Mistakes mistakes) {
        this(settings, keys, Glossary.NONE, mistakes);
    }

    public Settings(List<Setting> settings, List<Key<?>> keys, Glossary glossary, Mistakes mistakes) {
        this.keys = keys;
        this.mistakes = mistakes;
        Map<String, Key<?>> bySpelling = new HashMap<>();
        keys.forEach(key -> key.spellings().forEach(spelling -> bySpelling.put(spelling, key)));
        for (Setting setting : settings) {
            String spelling = setting.spelling();
            Key<?> key = bySpelling.get(spelling);
            if (key != null) {
                accept(key, setting);
            } else if (!tables().contains(spelling)) {
                refuse(setting, glossary);
            } else if (!setting.value().equals(Setting.EMPTY_TABLE)) {
                mistakes.add(
                        setting,
                        spelling,
                        spelling + " is a table, not a value or a list.",
                        "Write [" + spelling + "] on a line of its own, then its keys: " + namesIn(spelling) + "."
                                + asKind(spelling, setting.value()));
            }
        }
    }

    /** Lets the lengths that are read from now on be given in wavelengths. */
    public void measureBy(double newWavelengthMm) {
        wavelengthMm = newWavelengthMm;
    }

    /** Whether the key was given, even with a wrong value. */
    public boolean has(Key<?> key) {
        return given.containsKey(key.path());
    }

    /** Whether the key was given here, and not borrowed. */
    public boolean hasOwn(Key<?> key) {
        return has(key) && !borrowed.contains(key.path());
    }

    /** Takes a key from other settings, with its place, unless it is given here. */
    public void borrow(Key<?> key, Settings lender) {
        if (lender.has(key) && !has(key)) {
            given.put(key.path(), lender.setting(key));
            borrowed.add(key.path());
        }
    }

    /** Whether the key is neither given nor the likely meaning of a misspelt one. */
    public boolean lacks(Key<?> key) {
        return !has(key) && !misspelt.contains(key);
    }

    @SuppressWarnings("unchecked") // Each value was read by its own key's type.
    public <T> @Nullable T get(Key<T> key) {
        return has(key)
                ? (T) values.computeIfAbsent(key.path(), path -> read(key)).orElse(null)
                : null;
    }

    public <T> T or(Key<T> key, T whenAbsent) {
        T value = get(key);
        return value != null ? value : whenAbsent;
    }

    /** Of a key that was given. */
    public Setting setting(Key<?> key) {
        return Objects.requireNonNull(given.get(key.path()), key.path());
    }

    /** Notes a mistake in a key that was given. The reason completes a sentence that starts with the setting. */
    public void reject(Key<?> key, String reason, String fix) {
        mistakes.add(setting(key), key.path(), shown(key, setting(key)) + " " + reason, fix);
    }

    /** Notes that two given keys cannot both hold, and names the places of both. */
    public void contradict(Key<?> key, Key<?> other, String why, String fix) {
        reject(key, "contradicts " + cited(other) + ": " + why + ".", fix);
    }

    /** The same, where the design does without either of them. */
    public void contradict(Key<?> key, Key<?> other, String why) {
        contradict(key, other, why, "Remove " + key.path() + ", or remove " + other.path() + ".");
    }

    /** A given key with its value and place. */
    public String cited(Key<?> key) {
        return shown(key, setting(key)) + " (" + setting(key).place() + ")";
    }

    /** Notes the problems of a file that a key names. */
    public void include(Key<?> key, List<Problem> problems) {
        problems.forEach(problem -> mistakes.add(
                setting(key).line(), new Problem(problem.place(), key.path(), problem.cause(), problem.fix())));
    }

    private <T> Optional<T> read(Key<T> key) {
        try {
            return Optional.of(key.type().reader().read(setting(key).value(), wavelengthMm));
        } catch (ValueException e) {
            reject(key, e.reason(), e.fix() + example(key, e.guesses()));
            return Optional.empty();
        }
    }

    private void accept(Key<?> key, Setting setting) {
        if (given.putIfAbsent(key.path(), setting) != null) {
            mistakes.add(
                    setting,
                    key.path(),
                    shown(key, setting) + " repeats " + cited(key) + ".",
                    "Remove one of the two.");
        }
    }

    /** As in {@code taper = "taylor"}. */
    private String asKind(String table, Object value) {
        return keys.stream()
                .filter(key -> key.path().equals(table + ".kind") && reads(key, value))
                .findFirst()
                .map(key -> " Here, remove " + table + " and set " + key.path() + " = " + asToml(value) + ".")
                .orElse("");
    }

    private List<String> tables() {
        return keys.stream()
                .map(Key::table)
                .filter(table -> !table.isEmpty())
                .distinct()
                .toList();
    }

    private String namesIn(String table) {
        return keys.stream()
                .filter(key -> key.table().equals(table))
                .map(Key::name)
                .collect(Collectors.joining(", "));
    }

    private void refuse(Setting setting, Glossary glossary) {
        UnknownKey unknown = new UnknownKey(setting, keys, tables(), glossary);
        misspelt.addAll(unknown.meant());
        String typed = String.join(".", setting.path());
        mistakes.add(setting, typed, "unknown key " + Spelling.quoted(typed) + ".", unknown.fix());
    }

    /** A sentence with the first guess, or else the default, that the key's own reader takes. */
    private String example(Key<?> key, List<?> guesses) {
        // A key that holds text reads anything, so its reader vouches for no guess.
        return Stream.concat(guesses.stream(), Stream.of(key.whenAbsent()))
                .filter(guess -> reads(key, guess) && !reads(key, "any text"))
                .findFirst()
                .map(guess -> " For example, set " + key.path() + " = " + asToml(guess) + ".")
                .orElse(" Or remove " + key.path() + ".");
    }

    private boolean reads(Key<?> key, Object value) {
        try {
            key.type().reader().read(value, wavelengthMm);
            return !value.equals("");
        } catch (ValueException e) {
            return false;
        }
    }

    private static String asToml(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Settings::asToml).collect(Collectors.joining(", ", "[", "]"));
        }
        String text = value.toString();
        return text.matches("-?\\d+(\\.\\d+)?|true|false") ? text : Spelling.quoted(text);
    }

    private static String shown(Key<?> key, Setting setting) {
        Object value = setting.value();
        if (value instanceof String text) {
            return key.path() + " = " + Spelling.quoted(text);
        }
        return value instanceof Number || value instanceof Boolean ? key.path() + " = " + value : key.path();
    }
}
