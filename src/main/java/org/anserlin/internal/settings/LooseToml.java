package org.anserlin.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** Mends slips whose meaning is plain: a value without quotes, curly quotes, an inch mark or a backslash in quotes. */
final class LooseToml {
    private static final int LONGEST_LINE = 2000;
    private static final Pattern ASSIGNMENT = Pattern.compile("\\h*+([\\w.-]++)\\h*+=\\h*+(.+)");
    private static final Pattern COMMENT = Pattern.compile("\\h#.*");
    private static final Pattern QUOTED =
            Pattern.compile("[\"“„]([^\"“”]*+\"?)[\"”“](?:\\h*+#.*)?|[‘']([^‘’']*+)[’'](?:\\h*+#.*)?");
    private static final Pattern FLAT_LIST = Pattern.compile("\\[([^\\[\\]\"']*+)]");
    private static final Pattern STRING_COMMENT_OR_BRACKET = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|'''.*?'''|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'|#[^\\n]*+|[\\[\\]{}]");

    private LooseToml() {}

    /** Lines that are TOML already are kept, as is the number of each line. */
    static String repaired(String text) {
        List<String> lines = new ArrayList<>();
        boolean inLongString = false;
        for (String line : text.split("\n", -1)) {
            boolean opensOrCloses = line.split("\"\"\"|'''", -1).length % 2 == 0;
            lines.add(inLongString || opensOrCloses || line.length() > LONGEST_LINE ? line : repairedLine(line));
            inLongString ^= opensOrCloses;
        }
        return String.join("\n", lines);
    }

    /** The length of a line's value as it was typed, if it needs mending; or else 0. */
    static int mendedLength(String line) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        if (line.length() > LONGEST_LINE || line.contains("\"\"\"") || line.contains("'''") || !assignment.matches()) {
            return 0;
        }
        String rest = assignment.group(2);
        String mended = repairedLine(line);
        if (mended.equals(line) || mended.equals(assignment.group(1) + " = " + rest)) {
            return 0;
        }
        Matcher quoted = QUOTED.matcher(rest.strip());
        return quoted.matches()
                ? Math.max(quoted.end(1), quoted.end(2)) + 1
                : COMMENT.matcher(rest).replaceFirst("").stripTrailing().length();
    }

    /** The deepest that brackets go, outside strings and comments. */
    static int nesting(String text) {
        int depth = 0;
        int deepest = 0;
        Matcher token = STRING_COMMENT_OR_BRACKET.matcher(text);
        while (token.find()) {
            char first = text.charAt(token.start());
            if (first == '[' || first == '{') {
                deepest = Math.max(deepest, ++depth);
            } else if (first == ']' || first == '}') {
                depth = Math.max(0, depth - 1);
            }
        }
        return deepest;
    }

    private static String repairedLine(String line) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        if (!assignment.matches()) {
            return line.replaceAll("^\\h++|(?<!\\h)\\h++$", "");
        }
        String start = assignment.group(1) + " = ";
        String rest = assignment.group(2);
        if (isToml(start + rest)) {
            return start + rest;
        }
        String value =
                COMMENT.matcher(rest).replaceFirst("").replaceAll("\\h", " ").strip();
        Matcher quoted = QUOTED.matcher(rest.strip());
        if (quoted.matches()) {
            return start + string(quoted.group(1) != null ? quoted.group(1) : quoted.group(2));
        }
        Matcher list = FLAT_LIST.matcher(value);
        if (list.matches()) {
            return start
                    + Arrays.stream(list.group(1).split(value.contains(";") ? ";" : ",", -1))
                            .filter(item -> !item.isBlank())
                            .map(item -> string(item.strip()))
                            .collect(Collectors.joining(", ", "[", "]"));
        }
        return value.matches("[^\"'“„‘\\[{#=][^=]*") ? start + string(value) : line;
    }

    private static boolean isToml(String line) {
        return !Toml.parse(line).hasErrors();
    }

    private static String string(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
