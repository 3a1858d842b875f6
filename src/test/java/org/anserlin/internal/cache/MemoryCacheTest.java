package org.anserlin.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoryCacheTest {
    private final MemoryCache cache = new MemoryCache(5, result -> ((String) result).length());

    @Test
    void theLeastRecentlyUsedLeavesFirst() {
        cache.get(1, String.class, () -> "aa");
        cache.get(2, String.class, () -> "bb");
        assertThat(cache.get(1, String.class, () -> "computed again")).isEqualTo("aa");

        cache.get(3, String.class, () -> "cc");

        assertThat(Stream.of(1, 2, 3).flatMap(key -> cache.find(key, String.class).stream()))
                .containsExactly("aa", "cc");
    }

    @Test
    void oneThatIsTooHeavyStaysAloneUntilTheNext() {
        cache.get(1, String.class, () -> "a");
        cache.get(2, String.class, () -> "too heavy");
        assertThat(cache.find(1, String.class)).isEmpty();
        assertThat(cache.find(2, String.class)).isPresent();

        cache.get(3, String.class, () -> "c");

        assertThat(cache.find(2, String.class)).isEmpty();
    }
}
