package org.crosslink.internal.output.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A value in one of a result's JSON files. Asking it for what it is not gives the error for a damaged folder. */
final class StoredValue {
    private static final int MAX_DEPTH = 32;

    private final Place place;
    private final String key;
    private final @Nullable Object value;

    private StoredValue(Place place, String key, @Nullable Object value) {
        this.place = place;
        this.key = key;
        this.value = value;
    }

    static StoredValue read(Path file) {
        try (Reader text = TextFile.open(file);
                JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            return parse(json, file, "the file's content", 0);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw ResultFolder.damaged(Place.of(file, line), "it is cut short, or is not JSON");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static StoredValue parse(JsonParser json, Path file, String key, int depth) throws IOException {
        Place place = Place.of(file, json.currentTokenLocation().getLineNr());
        JsonToken token = json.currentToken();
        if (token == null || depth > MAX_DEPTH) {
            throw ResultFolder.damaged(place, token == null ? "it is empty" : "it is nested too deeply");
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, StoredValue> members = new LinkedHashMap<>();
            for (String name; (name = json.nextFieldName()) != null; ) {
                json.nextToken();
                members.put(name, parse(json, file, Place.quote(name), depth + 1));
            }
            return new StoredValue(place, key, new Members(members));
        }
        if (token == JsonToken.START_ARRAY) {
            List<StoredValue> elements = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                elements.add(parse(json, file, "an entry of " + key, depth + 1));
            }
            return new StoredValue(place, key, new Elements(elements));
        }
        if (token.isNumeric()) {
            return new StoredValue(place, key, json.getDoubleValue());
        }
        if (token.isBoolean()) {
            return new StoredValue(place, key, json.getBooleanValue());
        }
        return new StoredValue(place, key, token == JsonToken.VALUE_NULL ? null : json.getText());
    }

    private record Members(Map<String, StoredValue> byName) {}

    private record Elements(List<StoredValue> inOrder) {}

    Place place() {
        return place;
    }

    boolean isNull() {
        return value == null;
    }

    StoredValue get(String name) {
        StoredValue member = members().get(name);
        if (member == null) {
            throw invalid("has no " + Place.quote(name));
        }
        return member;
    }

    Map<String, StoredValue> members() {
        return as(Members.class, "an object").byName();
    }

    List<StoredValue> elements() {
        return as(Elements.class, "a list").inOrder();
    }

    String text() {
        return as(String.class, "text");
    }

    boolean flag() {
        return as(Boolean.class, "true or false");
    }

    double number(double min, double max) {
        double number = as(Double.class, "a number");
        if (number < min || number > max) {
            throw invalid("is " + number + ", which is out of range");
        }
        return number;
    }

    long whole(long min, long max) {
        double number = number((double) min, (double) max);
        if (number != Math.rint(number)) {
            throw invalid("is " + number + ", which is not a whole number");
        }
        return (long) number;
    }

    private <T> T as(Class<T> type, String what) {
        if (value == null || !type.isInstance(value)) {
            throw invalid("is not " + what);
        }
        return type.cast(value);
    }

    InputException invalid(String problem) {
        return ResultFolder.damaged(place, key + " " + problem);
    }
}
