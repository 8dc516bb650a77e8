package org.crosslink.internal.input.places;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.JsonFile;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** The point features of GeoJSON (RFC 7946): a collection, a list of features, or features one after another. */
final class GeoJson {
    /** The properties that may name a feature, the best first. Its id comes last. */
    private static final List<String> NAMES = List.of("name", "title", "station", "site", "city", "id");

    private static final double MAX_WEIGHT = 1e15;

    private final List<String> weights;
    private final PlaceList collector;
    private final Map<String, String> properties = new HashMap<>();
    private final List<Double> coordinates = new ArrayList<>();
    private String geometry = "";
    /** The depth of the feature that is being read, once its geometry has shown it to be one. */
    private int featureDepth = -1;

    private @Nullable Place featurePlace;

    private GeoJson(List<String> weights, PlaceList collector) {
        this.weights = weights;
        this.collector = collector;
    }

    static void read(Path file, List<String> weights, Consumer<String> warnings, PlaceList collector) {
        JsonFile.walk(file, warnings, new GeoJson(weights, collector)::token);
    }

    private void token(JsonParser json, Place place) throws IOException {
        JsonToken token = json.currentToken();
        JsonStreamContext here = json.getParsingContext();
        boolean isValue = token.isScalarValue() && token != JsonToken.VALUE_NULL;
        if (isWithinProperties(here)) {
            if (isValue && key(here.getParent()).equals("properties")) {
                if (NAMES.contains(key(here)) || weights.contains(key(here))) {
                    properties.put(key(here), json.getText());
                }
                collector.note(Objects.requireNonNullElse(here.getCurrentName(), ""), json.getText());
            }
        } else if (token == JsonToken.FIELD_NAME
                && featurePlace == null
                && key(here).equals("geometry")) {
            featureDepth = here.getNestingDepth();
            featurePlace = place;
        } else if (token == JsonToken.END_OBJECT && featurePlace != null && here.getNestingDepth() < featureDepth) {
            endFeature(featurePlace);
        } else if (token == JsonToken.START_ARRAY && key(here.getParent()).equals("features")) {
            // What came before belongs to the collection.
            properties.clear();
            collector.forgetNotes();
        } else if (isValue || (token == JsonToken.VALUE_NULL && here.inArray())) {
            // A null that was passed over would move the next coordinate into its place.
            value(json, key(here), here.getParent());
        }
    }

    /** Properties are the user's own, and may have any key, such as "geometry" or "coordinates". */
    private static boolean isWithinProperties(JsonStreamContext context) {
        JsonStreamContext parent = context.getParent();
        return parent != null && (key(parent).equals("properties") || isWithinProperties(parent));
    }

    private void value(JsonParser json, String key, @Nullable JsonStreamContext parent) throws IOException {
        String within = key(parent);
        if (within.equals("geometry") && key.equals("type")) {
            geometry = json.getText();
        } else if (within.equals("coordinates") && featurePlace != null && coordinates.size() < 3) {
            coordinates.add(Decimals.parse("a coordinate", json.getText(), featurePlace, -1e9, 1e9));
        } else if (key.equals("id")) {
            properties.put(key, json.getText());
        }
    }

    private void endFeature(Place place) {
        String name = Objects.requireNonNullElse(firstOf(NAMES), "");
        if (!geometry.equalsIgnoreCase("point") || coordinates.size() < 2) {
            throw place.error(
                    "the feature " + Place.quote(name) + " is not a Point with a longitude and a latitude",
                    "Make it one, or remove it.");
        }
        Location location = new Location(
                coordinates.get(1), coordinates.get(0), coordinates.size() > 2 ? coordinates.get(2) / 1000 : 0);
        String weight = firstOf(weights);
        collector.add(
                name,
                properties.getOrDefault("id", ""),
                location,
                weight == null ? Double.NaN : Decimals.parse(weights.get(0), weight, place, -MAX_WEIGHT, MAX_WEIGHT),
                place);
        properties.clear();
        coordinates.clear();
        geometry = "";
        featurePlace = null;
    }

    private @Nullable String firstOf(List<String> keys) {
        return keys.stream()
                .map(key -> properties.getOrDefault(key, ""))
                .filter(value -> !value.isBlank())
                .findFirst()
                .orElse(null);
    }

    /** The key that is being read in an object; empty for anything else. */
    private static String key(@Nullable JsonStreamContext context) {
        return context == null || context.getCurrentName() == null
                ? ""
                : context.getCurrentName().toLowerCase(Locale.ROOT);
    }
}
