package org.anserlin.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.tomlj.Toml;

/**
 * Where each heading, key and value stands in a file's text. The TOML library judges the text, but tells only where a
 * key starts, and nothing of a repeated key or of a line that {@link LooseToml} mended.
 */
public final class TomlLayout {
    private static final String WORD = "(?:[\\w-]++|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+')";
    private static final String KEY = "(" + WORD + "(?:\\h*+\\.\\h*+" + WORD + ")*+)";
    private static final Pattern HEADING = Pattern.compile("\\h*+\\[\\[?\\h*+" + KEY + "\\h*+]]?");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\h*+" + KEY + "\\h*+=\\h*+");
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'{3}.*?'{3,5}|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'|#[^\\n]*+|[^\\h]");

    public enum Form {
        /** {@code [table]}, which is all of its "value". */
        HEADING,
        /** {@code key = value} at the start of a line. */
        LINE,
        /** {@code key = value} between an inline table's braces. */
        INLINE
    }

    /**
     * Offsets are into the text.
     *
     * @param path the tables that hold it, then its key, as typed
     * @param depth how many parts of the path come from a heading or an inline table, and are not written here
     * @param line from 1
     * @param comments those inside a list of several lines
     */
    public record Entry(
            Form form,
            List<String> path,
            int depth,
            int line,
            int start,
            int valueStart,
            int end,
            List<String> comments) {}

    private final String text;
    private final List<Entry> entries = new ArrayList<>();
    private int line = 1;

    private TomlLayout(String text) {
        this.text = text;
    }

    /** In the order of the text, which must be {@linkplain TextFile#tidy tidy}. Broken syntax throws. */
    public static List<Entry> of(String text, String source) {
        TomlSettings.parse(text, source, new Mistakes());
        TomlLayout layout = new TomlLayout(text);
        layout.readLines(Toml.parse(text).hasErrors());
        return List.copyOf(layout.entries);
    }

    /** What the reader makes of a value's text, if that is one value and no more. */
    public static Optional<Object> valueOf(String written) {
        try {
            List<Setting> settings = TomlSettings.parse("key = " + written, "", new Mistakes());
            return settings.size() == 1 && settings.get(0).path().size() == 1
                    ? Optional.of(settings.get(0).value())
                    : Optional.empty();
        } catch (InputException notAValue) {
            return Optional.empty();
        }
    }

    private void readLines(boolean loose) {
        List<String> table = List.of();
        for (int at = 0; at < text.length(); ) {
            int lineEnd = lineEnd(at);
            Matcher heading = HEADING.matcher(text).region(at, lineEnd);
            Matcher assignment = ASSIGNMENT.matcher(text).region(at, lineEnd);
            int end = at;
            if (heading.lookingAt()) {
                table = Toml.parseDottedKey(heading.group(1));
                entries.add(new Entry(Form.HEADING, table, 0, line, at, at, heading.end(), List.of()));
            } else if (assignment.lookingAt()) {
                int length = loose ? LooseToml.mendedLength(text.substring(at, lineEnd)) : 0;
                end = length > 0
                        ? add(Form.LINE, table, assignment, assignment.end() + length, List.of())
                        : readValue(Form.LINE, table, assignment);
            }
            line += 1
                    + (int) text.substring(at, end)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            at = lineEnd(end) + 1;
        }
    }

    /** Returns the value's end. */
    private int readValue(Form form, List<String> table, Matcher assignment) {
        List<String> comments = new ArrayList<>();
        Matcher token = TOKEN.matcher(text).region(assignment.end(), text.length());
        int end = assignment.end();
        int depth = 0;
        while (token.find()) {
            char first = text.charAt(token.start());
            if (depth == 0 && "\n#,}".indexOf(first) >= 0) {
                break;
            }
            depth += first == '[' || first == '{' ? 1 : first == ']' || first == '}' ? -1 : 0;
            if (first == '#') {
                comments.add(token.group());
            }
            end = token.end();
        }
        add(form, table, assignment, end, comments);
        if (text.startsWith("{", assignment.end())) {
            List<String> inner = entries.get(entries.size() - 1).path();
            Matcher next = ASSIGNMENT.matcher(text).region(assignment.end() + 1, end);
            while (next.lookingAt()) {
                int comma = text.indexOf(',', readValue(Form.INLINE, inner, next));
                next.region(comma < 0 ? end : Math.min(end, comma + 1), end);
            }
        }
        return end;
    }

    private int add(Form form, List<String> table, Matcher assignment, int end, List<String> comments) {
        List<String> path = Stream.concat(table.stream(), Toml.parseDottedKey(assignment.group(1)).stream())
                .toList();
        entries.add(new Entry(
                form, path, table.size(), line, assignment.start(1), assignment.end(), end, List.copyOf(comments)));
        return end;
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
