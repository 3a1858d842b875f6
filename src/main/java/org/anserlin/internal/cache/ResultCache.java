package org.anserlin.internal.cache;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Keeps the solver's results between runs. Safe for any number of threads and processes. */
public interface ResultCache {
    /** Computes every time. */
    ResultCache OFF = new ResultCache() {
        @Override
        public <T> T get(Object keyRecord, Class<T> type, Supplier<T> compute) {
            return compute.get();
        }
    };

    /**
     * The stored result, or else the computed one, which is then stored. A fault of the store only costs time.
     *
     * @param keyRecord a record of everything that affects the result
     * @param type a record that survives the round trip through {@link org.anserlin.internal.files.Json}
     */
    <T> T get(Object keyRecord, Class<T> type, Supplier<T> compute);

    /** This cache, which also runs {@code action} before it first computes anything. */
    default ResultCache atFirstMiss(Runnable action) {
        AtomicBoolean missed = new AtomicBoolean();
        ResultCache store = this;
        return new ResultCache() {
            @Override
            public <T> T get(Object keyRecord, Class<T> type, Supplier<T> compute) {
                return store.get(keyRecord, type, () -> {
                    if (!missed.getAndSet(true)) {
                        action.run();
                    }
                    return compute.get();
                });
            }
        };
    }

    /** This cache, which also keeps every result in memory for as long as it is itself kept. */
    default ResultCache remembering() {
        ResultCache memory = new MemoryCache(Long.MAX_VALUE, result -> 1);
        ResultCache store = this;
        return new ResultCache() {
            @Override
            public <T> T get(Object keyRecord, Class<T> type, Supplier<T> compute) {
                return memory.get(keyRecord, type, () -> store.get(keyRecord, type, compute));
            }
        };
    }

    /** In the user's cache folder, or in the one that {@code ANSERLIN_CACHE} names. */
    static ResultCache ofUser() {
        return CacheFolder.ofUser(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"))
                .map(ResultCache::in)
                .orElse(OFF);
    }

    static ResultCache in(Path folder) {
        return CodeFingerprint.OF_THIS_PROGRAM
                .<ResultCache>map(code -> new DiskCache(folder, code, DiskCache.MOST_BYTES))
                .orElse(OFF);
    }
}
