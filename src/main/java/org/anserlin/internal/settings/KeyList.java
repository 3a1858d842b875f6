package org.anserlin.internal.settings;

import java.util.ArrayList;
import java.util.List;

/** Collects keys in the order in which they are declared. */
public final class KeyList {
    private final List<Key<?>> keys = new ArrayList<>();

    public <T> Key<T> add(String path, ValueType<T> type, String whenAbsent, String meaning, String... otherNames) {
        Key<T> key = new Key<>(path, type, whenAbsent, meaning, List.of(otherNames));
        keys.add(key);
        return key;
    }

    public List<Key<?>> all() {
        return List.copyOf(keys);
    }
}
