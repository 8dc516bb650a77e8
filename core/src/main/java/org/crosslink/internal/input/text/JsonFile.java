package org.crosslink.internal.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Walks a JSON file token by token, so that its size costs no memory. */
public final class JsonFile {
    private static final int MAX_CHARACTERS = 256_000_000;
    private static final int MAX_DEPTH = 50;
    private static final int MAX_TEXT = 100_000;

    /** Told of each token, at which the parser then stands. */
    @FunctionalInterface
    public interface Visitor {
        void visit(JsonParser json, Place place) throws IOException;
    }

    private JsonFile() {}

    public static void walk(Path file, Consumer<String> warnings, Visitor visitor) {
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxStringLength(MAX_TEXT)
                        .build())
                .build();
        Place place = Place.of(file, 1);
        try (Reader text = new LimitedReader(file, LimitedReader.Limits.of(MAX_CHARACTERS), warnings);
                JsonParser json = factory.createParser(text)) {
            while (json.nextToken() != null) {
                place = new Place(place.source(), json.currentTokenLocation().getLineNr());
                visitor.visit(json, place);
            }
        } catch (StreamConstraintsException e) {
            throw place.error(
                    "the JSON is nested more than " + MAX_DEPTH + " deep, or has a value that is far too long",
                    "Check that it is the right file.");
        } catch (JsonProcessingException e) {
            String column = e.getLocation() == null
                    ? ""
                    : " at column " + e.getLocation().getColumnNr();
            throw (e.getLocation() == null
                            ? place
                            : Place.of(file, e.getLocation().getLineNr()))
                    .error(
                            "the JSON is damaged or cut short" + column,
                            "Check its quotes, commas and brackets, or fetch it again.");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
