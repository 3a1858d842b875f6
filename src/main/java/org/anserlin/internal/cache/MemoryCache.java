package org.anserlin.internal.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Keeps the results that were last used, for as long as the program runs. Safe for any number of threads. */
public final class MemoryCache implements ResultCache {
    private final long mostWeight;
    private final ToLongFunction<Object> weigh;

    /** The least recently used first. */
    private final Map<Object, Object> results = new LinkedHashMap<>(16, 0.75f, true);

    /** The results' weights together stay within the limit, except that the newest is always kept. */
    public MemoryCache(long mostWeight, ToLongFunction<Object> weigh) {
        this.mostWeight = mostWeight;
        this.weigh = weigh;
    }

    @Override
    public <T> T get(Object keyRecord, Class<T> type, Supplier<T> compute) {
        return find(keyRecord, type).orElseGet(() -> keep(keyRecord, compute.get()));
    }

    public synchronized <T> Optional<T> find(Object keyRecord, Class<T> type) {
        return Optional.ofNullable(type.cast(results.get(keyRecord)));
    }

    private synchronized <T> T keep(Object keyRecord, T result) {
        results.put(keyRecord, result);
        while (results.size() > 1 && results.values().stream().mapToLong(weigh).sum() > mostWeight) {
            results.remove(results.keySet().iterator().next());
        }
        return result;
    }
}
