package org.anserlin.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anserlin.internal.text.Records;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Records as the trees that {@link org.anserlin.internal.text.Json#MAPPER} makes and reads. Starting that mapper would
 * add a tenth to a rebuild.
 */
public final class JsonTree {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final ClassValue<List<Key>> KEYS = new ClassValue<>() {
        @Override
        protected List<Key> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Key::of).toList();
        }
    };

    /** An unwrapped record's keys stand in the place of its own. */
    private record Key(String name, Field field, boolean unwrapped) {
        static Key of(RecordComponent component) {
            return new Key(Component.nameOf(component), Records.fieldOf(component), Component.isUnwrapped(component));
        }
    }

    private JsonTree() {}

    public static ObjectNode of(Record record) {
        ObjectNode node = NODES.objectNode();
        for (Key key : KEYS.get(record.getClass())) {
            JsonNode value = ofValue(Records.valueOf(key.field, record));
            if (key.unwrapped) {
                node.setAll((ObjectNode) value);
            } else {
                node.set(key.name, value);
            }
        }
        return node;
    }

    public static void addRounded(ArrayNode array, int places, double... values) {
        for (double value : values) {
            array.add(Decimals.round(value, places));
        }
    }

    private static JsonNode ofValue(@Nullable Object value) {
        if (value instanceof Record record) {
            return of(record);
        }
        if (value instanceof List<?> list) {
            ArrayNode node = NODES.arrayNode(list.size());
            list.forEach(item -> node.add(ofValue(item)));
            return node;
        }
        if (value instanceof Map<?, ?> map) {
            ObjectNode node = NODES.objectNode();
            new TreeMap<>(map).forEach((key, item) -> node.set((String) key, ofValue(item)));
            return node;
        }
        return ofPlain(value);
    }

    private static JsonNode ofPlain(@Nullable Object value) {
        if (value == null) {
            return NODES.nullNode();
        }
        if (value instanceof Double number) {
            return NODES.numberNode(number);
        }
        if (value instanceof Integer number) {
            return NODES.numberNode(number);
        }
        if (value instanceof Long number) {
            return NODES.numberNode(number);
        }
        if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        }
        if (value instanceof Enum<?> constant) {
            return NODES.textNode(constant.name());
        }
        return NODES.textNode((String) value);
    }
}
