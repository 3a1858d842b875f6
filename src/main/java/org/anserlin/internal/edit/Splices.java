package org.anserlin.internal.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.TomlLayout.Entry;
import org.anserlin.internal.settings.TomlLayout.Form;

/** The least change to a text that replaces, removes or adds one entry. No comment is lost. */
final class Splices {
    private static final Pattern ALIGNED_COMMENT = Pattern.compile("( {2,})#");

    private final Outline file;
    private final String text;

    Splices(Outline file) {
        this.file = file;
        text = file.text();
    }

    /** A comment that is set off by several spaces keeps its column. Those inside a list move above its key. */
    String replaced(Entry entry, String literal) {
        Matcher gap = ALIGNED_COMMENT.matcher(text).region(entry.end(), text.length());
        String changed;
        if (gap.lookingAt() && !file.written(entry).contains("\n")) {
            int spaces = Math.max(2, gap.end(1) - entry.valueStart() - literal.length());
            changed = file.spliced(entry.valueStart(), gap.end(1), literal + " ".repeat(spaces));
        } else {
            changed = file.spliced(entry.valueStart(), entry.end(), literal);
        }
        return withCommentsAbove(entry, changed);
    }

    String renamed(Entry entry, String name) {
        String tables = entry.path().subList(entry.depth(), entry.path().size() - 1).stream()
                .map(table -> (table.matches("[\\w-]+") ? table : Spelling.fold(table)) + ".")
                .collect(Collectors.joining());
        return file.spliced(entry.start(), entry.valueStart(), tables + name + " = ");
    }

    /** A line that carries a comment is turned off with a {@code #}, so that the comment keeps its subject. */
    String removed(Entry entry) {
        if (entry.form() == Form.INLINE) {
            Matcher comma = Pattern.compile("\\h*,\\h*").matcher(text).region(entry.end(), text.length());
            String before = text.substring(0, entry.start()).stripTrailing();
            return withCommentsAbove(
                    entry,
                    comma.lookingAt()
                            ? file.spliced(entry.start(), comma.end(), "")
                            : file.spliced(before.length() - (before.endsWith(",") ? 1 : 0), entry.end(), ""));
        }
        int from = file.lineStart(entry.start());
        int to = file.lineEnd(entry.end());
        if (!entry.comments().isEmpty() || text.substring(entry.end(), to).contains("#")) {
            return file.spliced(from, to, "# " + text.substring(from, to).replace("\n", "\n# "));
        }
        return file.spliced(from, Math.min(to + 1, text.length()), "");
    }

    /** Drops the table's heading if nothing is under it, not even a comment; or, if it is misspelt, no key. */
    String withoutEmpty(List<String> table) {
        for (Entry entry : file.entries()) {
            if (!entry.path().equals(table)) {
                continue;
            }
            boolean unused = file.entries().stream()
                    .noneMatch(other -> other.path().size() > table.size()
                            && other.path().subList(0, table.size()).equals(table));
            int end = entry.form() == Form.HEADING ? file.sectionEnd(entry.end()) : entry.end();
            if (unused
                    && entry.form() == Form.HEADING
                    && text.substring(entry.end(), end).isBlank()) {
                boolean last = end == text.length() && text.startsWith("\n\n", entry.start() - 2);
                return file.spliced(entry.start() - (last ? 1 : 0), end, "");
            }
            if (unused && !Outline.isTable(table)) {
                return removed(entry);
            }
        }
        return text;
    }

    /** In the form in which the file already gives the key's table: inline, under a heading, or with dots. */
    String added(Key<?> key, String literal) {
        String assignment = key.name() + " = " + literal;
        if (key.table().isEmpty()) {
            return inSection(0, key, assignment);
        }
        List<Entry> ofTable = file.giving(key.table());
        for (Entry entry : ofTable) {
            if (entry.path().size() == 1 && entry.form() == Form.HEADING) {
                return inSection(entry.end(), key, assignment);
            }
            if (entry.path().size() == 1 && file.isInlineTable(entry)) {
                String before = text.substring(0, entry.end() - 1).stripTrailing();
                return file.spliced(before.length(), before.length(), (before.endsWith("{") ? "" : ", ") + assignment);
            }
        }
        return ofTable.stream()
                .filter(entry -> entry.form() == Form.LINE && entry.depth() == 0)
                .reduce((first, second) -> second)
                .map(last -> after(last.end(), tableAsTyped(last, key) + "." + assignment))
                .orElseGet(() -> ended(text) + (text.isBlank() || text.endsWith("\n\n") ? "" : "\n") + "[" + key.table()
                        + "]\n" + assignment + "\n");
    }

    private static String tableAsTyped(Entry sibling, Key<?> key) {
        return sibling.path().get(0).matches("[\\w-]+") ? sibling.path().get(0) : key.table();
    }

    /** Under the key's own line where that is turned off, or else after the section's last key. */
    private String inSection(int from, Key<?> key, String assignment) {
        int to = file.sectionEnd(from);
        List<Entry> lines = file.entries().stream()
                .filter(entry -> entry.form() == Form.LINE && entry.start() >= from && entry.start() < to)
                .toList();
        Matcher off = Pattern.compile("(?m)^\\h*#\\h*" + key.name() + "\\h*=[^\\[\\n]*(?:\\[.*].*)?$")
                .matcher(text)
                .region(from, to);
        if (off.find() && lines.stream().noneMatch(entry -> entry.start() < off.start() && off.start() < entry.end())) {
            return after(off.end(), assignment);
        }
        if (!lines.isEmpty()) {
            Entry last = lines.get(lines.size() - 1);
            return after(last.end(), text.substring(file.lineStart(last.start()), last.start()) + assignment);
        }
        if (from > 0) {
            return after(from, assignment);
        }
        // A comment just above the first heading is that heading's.
        int gap = to == text.length() ? to : text.lastIndexOf("\n\n", to - 2);
        int at = gap < 0 ? 0 : Math.min(to, gap + 2);
        return ended(text.substring(0, at)) + assignment + (to == text.length() ? "\n" : "\n\n") + text.substring(at);
    }

    private String after(int at, String line) {
        return file.spliced(file.lineEnd(at), file.lineEnd(at), "\n" + line);
    }

    private String withCommentsAbove(Entry entry, String changed) {
        int at = file.entries().stream()
                .filter(outer -> outer.form() == Form.LINE && outer.start() <= entry.start())
                .mapToInt(outer -> file.lineStart(outer.start()))
                .max()
                .orElse(0);
        return changed.substring(0, at)
                + entry.comments().stream().map(comment -> comment + "\n").collect(Collectors.joining())
                + changed.substring(at);
    }

    private static String ended(String lines) {
        return lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n";
    }
}
