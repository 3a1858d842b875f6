package org.anserlin.internal.spec;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Setting;

/** Rewrites the short forms that people use as the keys that they stand for. Each setting keeps its place. */
public final class Shorthands {
    private static final Pattern PANEL = Pattern.compile("(?i)\\s*(\\d{1,3})\\s*(?:x|×|\\*|by)\\s*(\\d{1,3})\\s*");

    private Shorthands() {}

    /** A goal's key at the top level, and {@code elements = "4x4"}, rows first. */
    public static List<Setting> expanded(List<Setting> settings) {
        return settings.stream().flatMap(Shorthands::expanded).toList();
    }

    private static Stream<Setting> expanded(Setting setting) {
        String spelling = setting.spelling();

        if (spelling.equals(SpecKeys.ELEMENTS.path())) {
            Matcher panel = PANEL.matcher(
                    setting.value() instanceof List<?> items
                            ? items.stream().map(Object::toString).collect(Collectors.joining("x"))
                            : setting.value().toString());
            if (panel.matches()) {
                return Stream.of(
                        as(SpecKeys.ROWS, Long.valueOf(panel.group(1)), setting),
                        as(SpecKeys.COLUMNS, Long.valueOf(panel.group(2)), setting));
            }
        }
        return Stream.of(SpecKeys.GOALS.stream()
                .filter(goal -> goal.spellings().contains(goal.table() + "." + spelling))
                .findFirst()
                .map(goal -> as(goal, setting.value(), setting))
                .orElse(setting));
    }

    private static Setting as(Key<?> key, Object value, Setting given) {
        return new Setting(List.of(key.path().split("\\.", -1)), value, given.source(), given.line());
    }
}
