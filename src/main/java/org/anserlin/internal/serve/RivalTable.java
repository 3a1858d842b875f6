package org.anserlin.internal.serve;

import java.util.List;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.edit.KeyChange;
import org.jspecify.annotations.Nullable;

/**
 * The layouts that were weighed, for the page.
 *
 * @param table a heading, then a row for each rival
 */
record RivalTable(List<List<String>> table, List<Entry> rivals, String legend) {
    /** The changes pin this layout. */
    record Entry(String layout, boolean chosen, List<KeyChange> changes) {}

    static @Nullable RivalTable of(@Nullable LayoutChoice choice) {
        return choice == null
                ? null
                : new RivalTable(
                        choice.table(),
                        choice.rivals().stream().map(RivalTable::entry).toList(),
                        LayoutChoice.LEGEND);
    }

    private static Entry entry(LayoutChoice.Rival rival) {
        return new Entry(
                rival.layout(),
                rival.chosen(),
                rival.keys().entrySet().stream()
                        .map(key -> new KeyChange(key.getKey(), key.getValue()))
                        .toList());
    }
}
