package org.anserlin.internal.edit;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.settings.TomlLayout;
import org.anserlin.internal.units.ValueException;

/** Between what is typed in a field and a value in TOML. Whatever is typed becomes one value on one line. */
final class FieldText {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d{1,15})?");
    /** One comma with no space after it is a decimal comma. */
    private static final Pattern SEVERAL = Pattern.compile(";|, |,[^,]*+,");

    private FieldText() {}

    static String toToml(Key<?> key, String typed) {
        String kind = FormField.kind(key);
        if (key.type().schema().containsKey("maxLength")) {
            return string(typed);
        }
        boolean bare = kind.equals("list")
                && !typed.startsWith("[")
                && SEVERAL.matcher(typed).find();
        String list = bare ? "[" + typed + "]" : typed;
        if (list.startsWith("[")
                && list.endsWith("]")
                && TomlLayout.valueOf(list).orElse("") instanceof List<?> items) {
            return literal(items);
        }
        return kind.equals("flag") && typed.matches("true|false") ? typed : literal(typed);
    }

    /** A number keeps its digits. A choice or flag takes its usual spelling. */
    static String shown(Key<?> key, String written) {
        Object value = TomlLayout.valueOf(written).orElse(written);
        if (key.type().schema().containsKey("enum") || FormField.kind(key).equals("flag")) {
            Optional<?> meant = read(key, value);
            for (String choice : FormField.of(key).choices()) {
                if (meant.isPresent() && meant.equals(read(key, choice))) {
                    return choice;
                }
            }
        }
        return shown(written);
    }

    static String shown(String written) {
        Object value = TomlLayout.valueOf(written).orElse(written);
        if (value instanceof List<?> && written.contains("\n")) {
            return literal(value);
        }
        return value instanceof String text ? text : written;
    }

    private static Optional<?> read(Key<?> key, Object value) {
        try {
            return Optional.of(key.type().reader().read(value, Double.NaN));
        } catch (ValueException e) {
            return Optional.empty();
        }
    }

    private static String literal(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(FieldText::literal).collect(Collectors.joining(", ", "[", "]"));
        }
        String text = value.equals(Setting.EMPTY_TABLE) ? "{}" : value.toString();
        return NUMBER.matcher(text).matches() ? text : string(text);
    }

    /** Escapes too what {@code TextFile.tidy} would drop, or a pattern take for a line's end. */
    private static String string(String text) {
        StringBuilder toml = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                toml.append('\\').appendCodePoint(letter);
            } else if (Character.isISOControl(letter) || "\uFEFF\u2028\u2029".indexOf(letter) >= 0) {
                toml.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) letter));
            } else {
                toml.appendCodePoint(Character.getType(letter) == Character.SURROGATE ? '?' : letter);
            }
        });
        // Three apostrophes would pass for the start of a long string in a file whose other lines need mending.
        return toml.append('"').toString().replace("'''", "''\\u0027");
    }
}
