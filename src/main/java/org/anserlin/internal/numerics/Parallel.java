package org.anserlin.internal.numerics;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Costly work, spread over the cores. */
public final class Parallel {
    private Parallel() {}

    /** Applies a pure function once to each distinct key. */
    public static <K, V> Map<K, V> eachOnce(List<K> keys, Function<K, V> make) {
        return keys.stream().distinct().toList().parallelStream().collect(Collectors.toMap(Function.identity(), make));
    }
}
