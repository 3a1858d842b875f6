package org.anserlin.internal.settings;

import java.util.Map;
import java.util.function.Function;

/**
 * What a key may hold.
 *
 * @param description for the manual, such as {@code 1 to 64}
 * @param schema the JSON Schema of the plain spellings
 */
public record ValueType<T>(String description, Map<String, Object> schema, Reader<T> reader) {

    /** Converts a {@link Setting#value()}, or throws a {@code ValueException}. */
    @FunctionalInterface
    public interface Reader<T> {
        /** The wavelength is NaN where there is none to measure lengths by. */
        T read(Object value, double wavelengthMm);
    }

    public <U> ValueType<U> map(Function<T, U> step) {
        return new ValueType<>(
                description, schema, (value, wavelengthMm) -> step.apply(reader.read(value, wavelengthMm)));
    }
}
