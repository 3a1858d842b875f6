package org.anserlin.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.TomlLayout.Entry;
import org.anserlin.internal.settings.TomlLayout.Form;
import org.anserlin.internal.spec.Referents;

/**
 * The one place where advice is read as changes, so that a button does what the command line says. Advice writes a step
 * as {@code set KEY = VALUE}, {@code set KEY to NUMBER UNIT} or {@code remove KEY}. Steps that "and" joins are one fix.
 */
final class Remedies {
    private static final String KEY = "[a-z][a-z_0-9]*(?:\\.[a-z][a-z_0-9]*)?";
    private static final String KEYS = KEY + "(?: and [a-z]+\\.[a-z_0-9]+)*";
    private static final Pattern STEP = Pattern.compile("(?:\\b(?i:set|lower|raise|widen) |(?<=and ))(?<set>" + KEYS
            + ") (?:=|(?:from \\S+ )?to) (?<value>\"[^\"]*\"|\\[[^]]*]|-?\\d+(?:\\.\\d+)?(?: mm| wavelengths| deg| dBi?c?| %| [MG]Hz)?|true|false)"
            + "|\\b[Rr]emove \\[?(?<removed>" + KEYS + ")(?![\\w-])");
    private static final Pattern APART = Pattern.compile("\\bor\\b|[.?]\\s");
    private static final Pattern MEANT = Pattern.compile("Did you mean (?:\"([^\"]*)\"|([a-z_.0-9 ]+))\\?");

    private final Outline file;

    Remedies(Outline file) {
        this.file = file;
    }

    Mistake mistake(Problem problem, String source) {
        String place = Objects.requireNonNullElse(problem.place(), source);
        Matcher here = Pattern.compile(Pattern.quote(source) + "(?::(\\d+)| \\(.*\\))?")
                .matcher(place);
        boolean inThisFile = here.matches();
        int line = inThisFile && here.group(1) != null ? Integer.parseInt(here.group(1)) : 0;
        String blamed = problem.key() != null ? problem.key() : repeatedAt(line);
        Optional<Key<?>> key = Outline.key(blamed);
        List<Fix> fixes;
        if (!inThisFile && key.filter(Referents::mayNameFile).isPresent()) {
            // The advice is about the other file's keys.
            fixes = List.of();
        } else if (key.isEmpty() && !blamed.isEmpty() && problem.cause().startsWith("unknown key")) {
            fixes = forUnknown(blamed, problem.fix());
        } else {
            fixes = Stream.concat(
                            key.stream().flatMap(known -> forValue(known, problem.fix())),
                            fixesIn(problem.fix()).stream())
                    .distinct()
                    .toList();
        }
        // A missing or misspelt key is shown at the field that the fix fills.
        Optional<String> field = key.<String>map(Key::path)
                .or(() -> fixes.stream()
                        .limit(1)
                        .flatMap(fix -> fix.changes().stream())
                        .filter(change -> !change.typed().isEmpty())
                        .map(KeyChange::key)
                        .findFirst());
        String shownAt = field.map(path ->
                        file.implying(path).flatMap(Outline::key).map(Key::path).orElse(path))
                .orElse(null);
        String where = inThisFile || place.equals(Outline.SOURCE) ? "" : place + ": ";
        return new Mistake(shownAt, line, where + problem.cause(), problem.fix(), fixes);
    }

    List<Fix> fixesIn(String advice) {
        List<List<KeyChange>> fixes = new ArrayList<>();
        Matcher step = STEP.matcher(advice);
        for (int last = 0; step.find(); last = step.end()) {
            String between = advice.substring(last, step.start());
            if (fixes.isEmpty()
                    || !between.endsWith("and ")
                    || APART.matcher(between).find()) {
                fixes.add(new ArrayList<>());
            }
            String value = step.group("value");
            for (String key : step.group(value == null ? "removed" : "set").split(" and ", -1)) {
                if (value == null
                        ? !file.giving(key).isEmpty() || file.implying(key).isPresent()
                        : Outline.key(key).isPresent()) {
                    fixes.get(fixes.size() - 1)
                            .add(new KeyChange(key, value == null ? null : value.replaceAll("^\"|\"$", "")));
                }
            }
        }
        return fixes.stream()
                .filter(changes -> !changes.isEmpty())
                .map(Fix::of)
                .distinct()
                .toList();
    }

    /** One of a repeated key's values, or the word that was meant. */
    private Stream<Fix> forValue(Key<?> key, String advice) {
        Stream<String> implied = file.implying(key.path()).stream()
                .flatMap(entry -> file.expanded(entry).stream())
                .filter(setting -> Outline.key(setting).equals(Optional.of(key)))
                .map(setting -> setting.value().toString());
        Stream<String> given = file.giving(key.path()).stream().map(entry -> FieldText.shown(key, file.written(entry)));
        Matcher meant = MEANT.matcher(advice);
        Stream<String> values = advice.endsWith(" one of the two.")
                ? Stream.concat(implied, given).limit(2)
                : Stream.ofNullable(meant.find() && !FormField.kind(key).equals("list") ? meant.group(1) : null);
        return values.map(value -> Fix.of(List.of(new KeyChange(key.path(), value))));
    }

    private List<Fix> forUnknown(String typed, String advice) {
        List<Entry> given = file.giving(typed);
        if (given.isEmpty()) {
            return List.of();
        }
        List<Fix> fixes = new ArrayList<>();
        Matcher meant = MEANT.matcher(advice);
        if (meant.lookingAt() && meant.group(2) != null && given.get(0).form() != Form.HEADING) {
            for (String key : meant.group(2).split(" or ", -1)) {
                String value = FieldText.shown(file.written(given.get(0)));
                fixes.add(new Fix(
                        "Change " + Spelling.oneLine(typed) + " to " + key,
                        List.of(KeyChange.removal(typed), new KeyChange(key, value))));
            }
        }
        fixes.add(Fix.of(List.of(KeyChange.removal(typed))));
        return fixes;
    }

    /** The TOML library reports a key that is given twice by its line alone. Empty if there is none. */
    private String repeatedAt(int line) {
        return file.entries().stream()
                .filter(entry -> entry.line() == line)
                .flatMap(entry -> Outline.key(entry).stream())
                .map(Key::path)
                .filter(path -> file.giving(path).size() > 1)
                .findFirst()
                .orElse("");
    }
}
