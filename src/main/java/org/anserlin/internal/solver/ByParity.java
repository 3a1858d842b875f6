package org.anserlin.internal.solver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One value for each of the two half-size problems. */
record ByParity<T>(T even, T odd) {

    static <T> ByParity<T> of(Function<Parity, T> make) {
        return new ByParity<>(make.apply(Parity.EVEN), make.apply(Parity.ODD));
    }

    static <T> ByParity<T> inParallel(Function<Parity, T> make) {
        List<T> both = Stream.of(Parity.values()).parallel().map(make).toList();
        return new ByParity<>(both.get(0), both.get(1));
    }

    T get(Parity parity) {
        return parity == Parity.EVEN ? even : odd;
    }
}
