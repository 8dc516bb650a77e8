package org.crosslink.internal.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.schema.Schemas.Part;

/**
 * Holds the schemas to the readers, at every value of some sample files.
 *
 * <p>From reader to schema: given nonsense, a reader's error lists the keys or choices that it knows there, and the schema
 * must have them. From schema to reader: each key must stand in a sample that is read, and the reader must take each
 * choice, default and example, and refuse what lies beyond each limit.
 */
final class Agreement {
    static final String NONSENSE = "zzzz";

    private static final Pattern KEYS = listing("is not a key of|is not a criterion");
    private static final Pattern CHOICES = listing("is not one of its choices|is not an objective|is not a method");

    private final Schemas schemas;
    private final Samples samples;
    private final Set<String> faults = new TreeSet<>();
    private final Set<Part> used = new HashSet<>();
    private final Set<List<Object>> probed = new HashSet<>();

    /** What a schema offers, with the last refusal; empty once it has been read in some sample. */
    private final Map<Offer, Optional<String>> offers = new LinkedHashMap<>();

    private record Offer(Part part, JsonNode value) {}

    /** One value of a sample, and the parts of the schema that stand for it. */
    private record Spot(JsonNode document, JsonPointer at, List<Part> parts) {
        JsonNode value() {
            return document.at(at);
        }

        JsonNode with(JsonNode other) {
            if (at.matches()) {
                return other;
            }
            JsonNode copy = document.deepCopy();
            if (copy.at(at.head()) instanceof ArrayNode list) {
                list.set(at.last().getMatchingIndex(), other);
            } else {
                ((ObjectNode) copy.at(at.head())).set(at.last().getMatchingProperty(), other);
            }
            return copy;
        }

        JsonNode withKey(String key) {
            return with(((ObjectNode) value()).deepCopy().put(key, 1));
        }
    }

    Agreement(Schemas schemas, Samples samples) {
        this.schemas = schemas;
        this.samples = samples;
    }

    private static Pattern listing(String problem) {
        return Pattern.compile("'" + NONSENSE + "'.*(?:" + problem + ").*Use one of: (.*)\\.$");
    }

    /** The keys that an error about a nonsensical one lists. */
    static List<String> keysIn(Optional<String> refusal) {
        return listed(KEYS, refusal);
    }

    static List<String> listed(Pattern listing, Optional<String> refusal) {
        Matcher words = listing.matcher(refusal.orElse(""));
        return words.find() ? List.of(words.group(1).split(", ", -1)) : List.of();
    }

    void check(JsonNode sample) {
        List<String> errors = new ArrayList<>(schemas.marks(sample));
        samples.refusal(sample).ifPresent(errors::add);
        if (errors.isEmpty()) {
            visit(new Spot(sample, JsonPointer.empty(), List.of(Schemas.rootFor(sample))));
        } else {
            faults.add("a sample is refused: " + errors);
        }
    }

    /** Of the samples so far. */
    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        offers.forEach((offer, refusal) -> refusal.ifPresent(
                message -> all.add(offer.part() + " offers " + offer.value() + ", which is refused: " + message)));
        return all;
    }

    /** The keys that stand in no sample so far, and so may be unknown to the reader. */
    List<Part> unusedKeys() {
        return schemas.keys().filter(key -> !used.contains(key)).toList();
    }

    private void visit(Spot spot) {
        JsonNode value = spot.value();
        List<Part> forms = spot.parts().stream().flatMap(schemas::forms).toList();
        List<Part> fitting = spot.parts().stream()
                .flatMap(part -> schemas.forms(part, value))
                .toList();
        used.addAll(spot.parts());
        tryOffers(spot, forms);
        // A study's list of values has no keys or choices but those of its items.
        boolean listsValues = value.isArray() && spot.at().toString().matches("/vary/[^/]+");
        if (!listsValues && probed.add(List.of(spot.at().toString().replaceAll("/\\d+", "/"), fitting))) {
            askForKeys(spot, forms, fitting);
            askForChoices(spot, forms);
            tryLimits(spot, fitting);
        }
        for (Map.Entry<String, JsonNode> entry : value.properties()) {
            visit(new Spot(
                    spot.document(),
                    spot.at().appendProperty(entry.getKey()),
                    fitting.stream()
                            .flatMap(map -> schemas.ofKey(map, entry.getKey()).stream())
                            .toList()));
        }
        for (int index = 0; value.isArray() && index < value.size(); index++) {
            visit(new Spot(
                    spot.document(),
                    spot.at().appendIndex(index),
                    fitting.stream().flatMap(schemas::ofItems).toList()));
        }
    }

    /** A map and a list are tried in the place of any value, for a reader that has learnt to take one there. */
    private void askForKeys(Spot spot, List<Part> forms, List<Part> fitting) {
        if (spot.value().isObject()) {
            compareKeys(spot, spot.withKey(NONSENSE), fitting);
            fitting.forEach(map -> tryOtherSpellings(spot, map));
        } else {
            compareKeys(spot, spot.with(Schemas.yaml("{" + NONSENSE + ": 1}")), forms);
        }
        if (!spot.value().isArray() && !spot.at().matches()) {
            List<Part> items = forms.stream()
                    .flatMap(schemas::ofItems)
                    .flatMap(schemas::forms)
                    .toList();
            compareKeys(spot, spot.with(Schemas.yaml("[{" + NONSENSE + ": 1}]")), items);
        }
    }

    private void compareKeys(Spot spot, JsonNode misspelt, List<Part> maps) {
        List<String> known = keysIn(samples.refusal(misspelt));
        Set<String> described = maps.stream()
                .flatMap(map -> schemas.names(map, "properties").stream())
                .collect(Collectors.toSet());
        known.stream()
                .filter(key -> !described.contains(key) && !isOnlySuggested(key, known))
                .forEach(key ->
                        faults.add("the reader knows '" + key + "' at " + spot.at() + ", and the schema does not"));
        if (!known.isEmpty() && schemas.marks(misspelt).isEmpty()) {
            faults.add("the schema lets a misspelt key pass at " + spot.at());
        }
    }

    /** Some keys are listed so that a slip in them is understood, though they make another kind of item. */
    private static boolean isOnlySuggested(String key, List<String> known) {
        return known.contains("choose")
                ? Set.of("file", "name", "lat", "lon", "fixed").contains(key)
                : known.contains("lat") && key.equals("file");
    }

    private void tryOtherSpellings(Spot spot, Part map) {
        schemas.names(map, "patternProperties").stream()
                .filter(pattern -> schemas.resolved(
                                map.child("patternProperties").child(pattern))
                        .pointer()
                        .endsWith("/otherSpelling"))
                .flatMap(Schemas::words)
                .filter(key -> probed.add(List.of(map, key)))
                .filter(key -> samples.refusal(spot.withKey(key))
                        .filter(message -> message.contains("'" + key + "' is not "))
                        .isPresent())
                .forEach(key -> faults.add(map + " takes '" + key + "', and the reader does not"));
    }

    private void askForChoices(Spot spot, List<Part> forms) {
        if (spot.at().matches()) {
            return;
        }
        JsonNode nonsense = spot.with(Schemas.yaml(NONSENSE));
        List<String> known = listed(CHOICES, samples.refusal(nonsense));
        Set<String> offered = forms.stream()
                .flatMap(form -> schemas.node(form).path("enum").valueStream())
                .map(choice -> choice.asText().replace('_', '-'))
                .collect(Collectors.toSet());
        known.stream()
                .filter(choice -> !offered.contains(choice))
                .forEach(choice ->
                        faults.add("the reader knows '" + choice + "' at " + spot.at() + ", and the schema does not"));
    }

    /** One sample that takes a value is enough, since another may have keys that contradict it. */
    private void tryOffers(Spot spot, List<Part> forms) {
        for (Part form : forms) {
            for (JsonNode value : offered(schemas.node(form)).toList()) {
                Offer offer = new Offer(form, value);
                if (!offers.containsKey(offer) || offers.get(offer).isPresent()) {
                    JsonNode changed = spot.with(value);
                    offers.put(
                            offer,
                            samples.refusal(changed)
                                    .or(() -> schemas.marks(changed).stream().findFirst()));
                }
            }
        }
    }

    static Stream<JsonNode> offered(JsonNode schema) {
        return Stream.of(
                        Stream.ofNullable(schema.get("default")),
                        schema.path("examples").valueStream(),
                        schema.path("enum").valueStream())
                .flatMap(values -> values);
    }

    private void tryLimits(Spot spot, List<Part> fitting) {
        for (Part part : fitting) {
            JsonNode schema = schemas.node(part);
            double step = schema.path("type").asText().equals("integer") ? 1 : 1e-4;
            Stream.concat(
                            Stream.ofNullable(schema.get("minimum")).map(least -> least.asDouble() - step),
                            Stream.ofNullable(schema.get("maximum")).map(most -> most.asDouble() + step))
                    .filter(beyond ->
                            samples.refusal(spot.with(new DoubleNode(beyond))).isEmpty())
                    .forEach(beyond -> faults.add(part + " refuses " + beyond + ", which the reader takes"));
            for (JsonNode key : schema.path("required")) {
                ObjectNode lacking = ((ObjectNode) spot.value()).deepCopy().without(key.asText());
                if (samples.refusal(spot.with(lacking)).isEmpty()) {
                    faults.add(part + " requires " + key + ", and the reader does not");
                }
            }
        }
    }
}
