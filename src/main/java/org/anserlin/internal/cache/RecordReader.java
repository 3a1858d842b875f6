package org.anserlin.internal.cache;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RecordWriter} wrote. It makes no objects but our own records, each through its constructor. */
final class RecordReader {
    private static final String OUR_PACKAGES = "org.anserlin.";

    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Class<?>[] parameters = new Class<?>[components.length];
            for (int i = 0; i < parameters.length; i++) {
                parameters[i] = components[i].getType();
            }
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(parameters);
                constructor.setAccessible(true);
                return constructor;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private final ByteBuffer bytes;
    private final List<Class<?>> classes = new ArrayList<>();

    private RecordReader(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** From the buffer's position. Throws {@link IOException} for bytes that are not such a record. */
    static <T> T read(ByteBuffer bytes, Class<T> type) throws IOException {
        try {
            Object value = new RecordReader(bytes).read();
            if (!type.isInstance(value)) {
                throw new IOException("this is no " + type);
            }
            return type.cast(value);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException(e);
        }
    }

    private @Nullable Object read() throws ReflectiveOperationException {
        byte tag = bytes.get();
        return switch (tag) {
            case Tag.NULL -> null;
            case Tag.FALSE -> false;
            case Tag.TRUE -> true;
            case Tag.INT -> bytes.getInt();
            case Tag.LONG -> bytes.getLong();
            case Tag.DOUBLE -> bytes.getDouble();
            case Tag.TEXT -> sized(Character.BYTES).asCharBuffer().toString();
            case Tag.BYTES -> readBytes();
            case Tag.LIST -> readList();
            case Tag.MAP -> readMap();
            case Tag.ENUM -> readConstant();
            case Tag.RECORD -> readRecord();
            default -> throw new IllegalArgumentException("no value has the tag " + tag);
        };
    }

    private <T> T read(Class<T> type) throws ReflectiveOperationException {
        return type.cast(Objects.requireNonNull(read()));
    }

    private Object readConstant() throws ReflectiveOperationException {
        Object[] constants = readClass().getEnumConstants();
        String name = read(String.class);
        for (Object constant : constants) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new NoSuchFieldException(name);
    }

    private Object readRecord() throws ReflectiveOperationException {
        Constructor<?> constructor = CONSTRUCTORS.get(readClass());
        @Nullable Object[] components = new Object[constructor.getParameterCount()];
        for (int i = 0; i < components.length; i++) {
            components[i] = read();
        }
        return constructor.newInstance(components);
    }

    private List<?> readList() throws ReflectiveOperationException {
        List<@Nullable Object> list = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            list.add(read());
        }
        return Collections.unmodifiableList(list);
    }

    private Map<String, ?> readMap() throws ReflectiveOperationException {
        Map<String, @Nullable Object> map = new TreeMap<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            map.put(read(String.class), read());
        }
        return Collections.unmodifiableMap(map);
    }

    private byte[] readBytes() {
        ByteBuffer items = sized(1);
        byte[] content = new byte[items.remaining()];
        items.get(content);
        return content;
    }

    private Class<?> readClass() throws ReflectiveOperationException {
        int number = bytes.getInt();
        if (number == classes.size()) {
            String name = read(String.class);
            if (!name.startsWith(OUR_PACKAGES)) {
                throw new ClassNotFoundException(name);
            }
            classes.add(Class.forName(name, false, RecordReader.class.getClassLoader()));
        }
        return classes.get(number);
    }

    private ByteBuffer sized(int bytesEach) {
        int length = Math.multiplyExact(bytes.getInt(), bytesEach);
        int at = bytes.position();
        return bytes.position(at + length).slice(at, length);
    }
}
