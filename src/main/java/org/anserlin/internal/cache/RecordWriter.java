package org.anserlin.internal.cache;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anserlin.internal.text.Records;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into bytes, equal records into equal bytes. In a fresh JVM, Jackson and Java's own serialisation each
 * take longer to learn our records than most results take to compute. The form has no version: only the code that
 * wrote an entry ever reads it.
 */
final class RecordWriter {
    private static final ClassValue<Field[]> FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(Records::fieldOf)
                    .toArray(Field[]::new);
        }
    };

    private final Map<Class<?>, Integer> classes = new HashMap<>();
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

    private RecordWriter() {}

    /** Of what {@link ResultCache#get} allows. */
    static byte[] bytesOf(Object value) {
        RecordWriter writer = new RecordWriter();
        writer.write(value);
        return Arrays.copyOf(writer.bytes.array(), writer.bytes.position());
    }

    private void write(@Nullable Object value) {
        if (value instanceof Double number) {
            start(Tag.DOUBLE, Double.BYTES).putLong(Double.doubleToLongBits(number));
        } else if (value instanceof Record record) {
            writeClass(Tag.RECORD, value.getClass());
            for (Field field : FIELDS.get(value.getClass())) {
                write(Records.valueOf(field, record));
            }
        } else if (value instanceof List<?> list) {
            start(Tag.LIST, Integer.BYTES).putInt(list.size());
            for (Object item : list) {
                write(item);
            }
        } else if (value instanceof Map<?, ?> map) {
            start(Tag.MAP, Integer.BYTES).putInt(map.size());
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                write((String) entry.getKey());
                write(entry.getValue());
            }
        } else if (value instanceof Enum<?> constant) {
            writeClass(Tag.ENUM, constant.getDeclaringClass());
            write(constant.name());
        } else {
            writePlain(value);
        }
    }

    private void writePlain(@Nullable Object value) {
        if (value == null) {
            start(Tag.NULL, 0);
        } else if (value instanceof Boolean truth) {
            start(truth ? Tag.TRUE : Tag.FALSE, 0);
        } else if (value instanceof Integer number) {
            start(Tag.INT, Integer.BYTES).putInt(number);
        } else if (value instanceof Long number) {
            start(Tag.LONG, Long.BYTES).putLong(number);
        } else if (value instanceof String text) {
            // As UTF-16, which unlike UTF-8 keeps half a surrogate pair.
            sized(Tag.TEXT, text.length(), Character.BYTES).asCharBuffer().put(text.toCharArray());
        } else if (value instanceof byte[] content) {
            sized(Tag.BYTES, content.length, 1).put(content);
        } else {
            throw new IllegalArgumentException(value.getClass() + " cannot be cached");
        }
    }

    /** By its number, and at its first use by its name too. */
    private void writeClass(byte tag, Class<?> type) {
        Integer known = classes.get(type);
        start(tag, Integer.BYTES).putInt(known == null ? classes.size() : known);
        if (known == null) {
            classes.put(type, classes.size());
            writePlain(type.getName());
        }
    }

    /** Returns the room for the items. */
    private ByteBuffer sized(byte tag, int count, int bytesEach) {
        int length = Math.multiplyExact(count, bytesEach);
        int at = start(tag, Integer.BYTES + length).putInt(count).position();
        return bytes.position(at + length).slice(at, length);
    }

    private ByteBuffer start(byte tag, int following) {
        if (bytes.remaining() <= following) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + following).put(bytes.flip());
        }
        return bytes.put(tag);
    }
}
