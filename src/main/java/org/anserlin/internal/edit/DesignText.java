package org.anserlin.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.files.TextFile;
import org.anserlin.internal.files.TextRewrite;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Mistakes;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.settings.TomlLayout;
import org.anserlin.internal.settings.TomlLayout.Entry;
import org.anserlin.internal.settings.TomlLayout.Form;
import org.anserlin.internal.settings.TomlSettings;
import org.anserlin.internal.spec.Shorthands;

/** A design file's text, which is changed key by key and keeps its comments and order. It opens no file. */
public record DesignText(String text) {
    /** An edit parses the text for each entry that it touches. */
    private static final int MOST_STEPS = 200;

    public DesignText {
        text = TextFile.tidy(text);
    }

    /** Each given key's value, as its field shows it. Empty where the syntax is broken. */
    public Map<String, String> values() {
        Outline file = Outline.orEmpty(text);
        Map<String, String> values = new LinkedHashMap<>();
        for (Entry entry : file.entries()) {
            Outline.key(entry)
                    .ifPresent(key ->
                            values.computeIfAbsent(key.path(), path -> FieldText.shown(key, file.written(entry))));
        }
        return values;
    }

    /** A wrong value is written like any other. Broken syntax, an unknown key or too long a text is refused. */
    public DesignText with(List<KeyChange> changes) {
        Outline file = Outline.of(text);
        if (changes.size() > MOST_STEPS
                || changes.stream()
                                .mapToInt(change -> file.giving(change.key()).size())
                                .sum()
                        > MOST_STEPS) {
            throw refusal("more than " + MOST_STEPS + " keys would change at once.", "Edit the file itself.");
        }
        Outline changed = file;
        for (int i = 0; i < changes.size(); i++) {
            KeyChange change = changes.get(i);
            changed = speltOut(changed, change.key());
            changed = change.typed().isEmpty()
                    ? without(changed, change.key(), i + 1 < changes.size() ? changes.get(i + 1) : change)
                    : with(changed, change);
        }
        return new DesignText(changed.text());
    }

    /** {@code source} is the name under which the text was read. */
    public List<Mistake> mistakes(InputException refusal, String source) {
        Remedies remedies = new Remedies(Outline.orEmpty(text));
        return refusal.problems().stream()
                .map(problem -> remedies.mistake(problem, source))
                .toList();
    }

    /** The changes that a refusal's or a warning's advice names. */
    public List<Fix> fixesIn(String advice) {
        return new Remedies(Outline.orEmpty(text)).fixesIn(advice);
    }

    /** To save over a file that holds {@code original}: in its encoding, and with its line ends. */
    public byte[] bytes(byte[] original) {
        return TextRewrite.like(original, text);
    }

    private static Outline with(Outline file, KeyChange change) {
        Key<?> key = Outline.key(change.key())
                .orElseThrow(
                        () -> refusal("unknown key " + Spelling.quoted(change.key()) + ".", "Load the form again."));
        Outline changed = file;
        for (List<Entry> old = inTheWay(changed, key); !old.isEmpty(); old = inTheWay(changed, key)) {
            changed = Outline.of(new Splices(changed).removed(old.get(0)));
        }
        List<Entry> given = changed.giving(key.path());
        if (!given.isEmpty()
                && FieldText.shown(key, changed.written(given.get(0))).equals(change.typed())) {
            return changed;
        }
        String literal = FieldText.toToml(key, change.typed());
        Splices splices = new Splices(changed);
        Outline result =
                Outline.of(given.isEmpty() ? splices.added(key, literal) : splices.replaced(given.get(0), literal));
        Optional<Object> wanted = TomlLayout.valueOf(literal);
        if (TomlSettings.parse(result.text(), Outline.SOURCE, new Mistakes()).stream()
                .noneMatch(setting -> Stream.concat(Stream.of(setting), Shorthands.expanded(List.of(setting)).stream())
                                .anyMatch(form -> key.spellings().contains(form.spelling()))
                        && wanted.equals(Optional.of(setting.value())))) {
            throw refusal(key.path() + " cannot be set as the file stands.", "Mend its other mistakes first.");
        }
        return result;
    }

    /** Writes a shorthand as the keys that it stands for, before one of those is changed. */
    private static Outline speltOut(Outline file, String path) {
        Optional<Entry> shorthand = file.implying(path);
        if (shorthand.isEmpty()) {
            return file;
        }
        Entry entry = shorthand.get();
        List<Setting> meant = file.expanded(entry);
        Outline changed = Outline.of(new Splices(file)
                .renamed(entry, Outline.key(meant.get(0)).orElseThrow().name()));
        for (Setting setting : meant) {
            changed = with(
                    changed,
                    new KeyChange(
                            String.join(".", setting.path()), setting.value().toString()));
        }
        return changed;
    }

    /** The key's repeats, and a value that stands where its table belongs. */
    private static List<Entry> inTheWay(Outline file, Key<?> key) {
        return Stream.concat(
                        file.giving(key.path()).stream().skip(1),
                        file.giving(key.table()).stream()
                                .filter(entry -> !key.table().isEmpty()
                                        && entry.path().size() == 1
                                        && entry.form() == Form.LINE
                                        && !file.isInlineTable(entry)))
                .toList();
    }

    /** A misspelt key whose right name is set next is renamed where it stands. */
    private static Outline without(Outline file, String path, KeyChange next) {
        Outline changed = file;
        for (List<Entry> old = file.giving(path); !old.isEmpty(); old = changed.giving(path)) {
            Entry entry = old.get(old.size() - 1);
            List<String> table = entry.path().subList(0, entry.path().size() - 1);
            Optional<Key<?>> meant = Outline.key(next.key())
                    .filter(key -> !next.typed().isEmpty()
                            && file.giving(key.path()).isEmpty()
                            && key.table().equals(Outline.spelling(table)));
            if (meant.isPresent()
                    && old.size() == 1
                    && entry.form() != Form.HEADING
                    && Outline.key(entry).isEmpty()) {
                return Outline.of(
                        new Splices(changed).renamed(entry, meant.get().name()));
            }
            changed = Outline.of(new Splices(changed).removed(entry));
            if (!next.key().startsWith(Outline.spelling(table) + ".")
                    || next.typed().isEmpty()) {
                changed = Outline.of(new Splices(changed).withoutEmpty(table));
            }
        }
        return changed;
    }

    private static InputException refusal(String cause, String fix) {
        return new InputException(Problem.at(Outline.SOURCE, cause, fix));
    }
}
