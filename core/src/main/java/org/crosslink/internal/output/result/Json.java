package org.crosslink.internal.output.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.crosslink.internal.input.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A JSON object whose keys keep their order. Values are text, numbers, booleans, lists, maps, objects or null. */
public final class Json {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** Adds a value. A number that is not finite is written as null. */
    public Json put(String key, @Nullable Object value) {
        values.put(key, value);
        return this;
    }

    public Json putAll(Map<String, ?> more) {
        more.forEach(this::put);
        return this;
    }

    Json putAll(Json more) {
        values.putAll(more.values);
        return this;
    }

    @Nullable
    Object get(String key) {
        return values.get(key);
    }

    /** The number at a path such as {@code criteria/cut_links}, or NaN. */
    public double number(String path) {
        Object value = this;
        for (String key : path.split("/", -1)) {
            value = value instanceof Json object ? object.values.get(key) : null;
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Tells of each value that is no object or list, by its path with dots between the keys. Lists are left out. */
    public void forEachSingle(BiConsumer<String, @Nullable Object> listener) {
        forEachSingle("", values, listener);
    }

    private static void forEachSingle(String prefix, Map<?, ?> map, BiConsumer<String, @Nullable Object> listener) {
        map.forEach((key, value) -> {
            if (value instanceof Json object) {
                forEachSingle(prefix + key + ".", object.values, listener);
            } else if (value instanceof Map<?, ?> inner) {
                forEachSingle(prefix + key + ".", inner, listener);
            } else if (!(value instanceof List<?>)) {
                listener.accept(prefix + key, value);
            }
        });
    }

    /** Writes the object, indented, with the same bytes on every system. */
    public void writeTo(Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(this, json);
            json.writeRaw('\n');
        }
    }

    /** What {@link #writeTo} writes. */
    public String text() {
        StringWriter text = new StringWriter();
        try {
            writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Json object) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> entry : object.values.entrySet()) {
                json.writeFieldName(entry.getKey());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Map<?, ?> map) {
            Json object = new Json();
            map.forEach((key, each) -> object.put(String.valueOf(key), each));
            write(object, json);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Double number && Double.isFinite(number)) {
            json.writeNumber(Decimals.plain(number));
        } else if (value == null || value instanceof Double) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }
}
