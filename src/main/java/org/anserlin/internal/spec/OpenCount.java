package org.anserlin.internal.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Mistakes;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.settings.Settings;

/** Lets a file that leaves the count of elements open be checked, by reading it with the smallest array that its keys suit. */
final class OpenCount {
    private static final List<Key<?>> COUNTS = List.of(SpecKeys.ELEMENTS, SpecKeys.ROWS, SpecKeys.COLUMNS);

    /** Each gives a figure for every element, and so goes with a layout of the user's own. */
    static final List<Key<?>> LISTS =
            List.of(SpecKeys.WEIGHTS, SpecKeys.PHASES, SpecKeys.RATIO, SpecKeys.RATIOS, SpecKeys.S21);

    private OpenCount() {}

    /** Adds the counts that are open to the settings, and returns their keys. */
    static List<Key<?>> standIn(Settings given, boolean banded, String source, Mistakes mistakes) {
        boolean uncounted = COUNTS.stream().allMatch(given::lacks);
        Optional<Key<?>> list = LISTS.stream().filter(given::has).findFirst();
        if (uncounted && list.isPresent()) {
            int count =
                    given.setting(list.get()).value() instanceof List<?> items && items.size() > 1 ? items.size() : 6;
            mistakes.add(
                    0,
                    Problem.at(
                            source,
                            "array.elements is missing, and " + list.get().path() + " needs it.",
                            "Add elements under [array]. For example, set array.elements = " + count + "."));
        }
        boolean needs = banded || SpecKeys.GOALS.stream().anyMatch(given::has);
        if (list.isPresent() || !given.lacks(SpecKeys.ELEMENTS) || !(uncounted || needs)) {
            return List.of();
        }
        boolean panel = given.has(SpecKeys.COLUMN_SPACING)
                || given.has(SpecKeys.STEER_X)
                || given.get(SpecKeys.ROTATION) == GridSpec.Rotation.SEQUENTIAL;
        List<Key<?>> open = (panel
                        ? Stream.<Key<?>>of(SpecKeys.ROWS, SpecKeys.COLUMNS)
                        : Stream.<Key<?>>of(SpecKeys.ROWS))
                .filter(given::lacks)
                .toList();
        Settings two = new Settings(
                open.stream()
                        .map(key -> Setting.ofOption(source, key.path(), 2L))
                        .toList(),
                COUNTS,
                mistakes);
        open.forEach(key -> given.borrow(key, two));
        return open;
    }
}
