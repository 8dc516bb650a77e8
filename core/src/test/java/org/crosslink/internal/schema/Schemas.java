package org.crosslink.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The two schemas, with a validator that can load nothing else. */
public final class Schemas {
    public static final String SCENARIO = "scenario.schema.json";
    public static final String STUDY = "study.schema.json";

    private static final String BASE = "memory:/schemas/";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, ObjectNode> treeByFile = new HashMap<>();
    private final Map<Part, com.networknt.schema.Schema> validators = new HashMap<>();
    private final SchemaRegistry registry;

    /** The place in a schema at which a schema for some value stands. */
    public record Part(String file, String pointer) {
        public Part child(Object key) {
            return new Part(file, pointer + "/" + key);
        }

        @Override
        public String toString() {
            return file + "#" + pointer;
        }
    }

    public Schemas() {
        this((file, tree) -> {});
    }

    /** After a change to each file. */
    Schemas(BiConsumer<String, ObjectNode> change) {
        Map<String, String> texts = new HashMap<>();
        for (String file : List.of(SCENARIO, STUDY)) {
            ObjectNode tree = (ObjectNode) read(Path.of("..", "schemas", file));
            change.accept(file, tree);
            treeByFile.put(file, tree);
            texts.put(BASE + file, tree.toString());
        }
        registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_7,
                builder -> builder.schemaLoader(loader -> loader.fetchRemoteResources(false))
                        .schemas(texts));
    }

    private static JsonNode read(Path file) {
        try {
            return JSON.readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the types of YAML 1.2, as editors have them: a date and NO are text, and 007 is a number. */
    public static JsonNode yaml(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setAllowDuplicateKeys(true)
                .build();
        return JSON.valueToTree(new Load(settings).loadFromString(text));
    }

    static Part rootFor(JsonNode document) {
        return new Part(document.has("scenario") ? STUDY : SCENARIO, "");
    }

    public JsonNode node(Part part) {
        return treeByFile.get(part.file()).at(part.pointer());
    }

    /** What an editor would mark in a file. */
    public List<String> marks(JsonNode document) {
        return marks(rootFor(document), document);
    }

    List<String> marks(Part part, JsonNode value) {
        return validators
                .computeIfAbsent(part, unused -> registry.getSchema(SchemaLocation.of(BASE + part)))
                .validate(value)
                .stream()
                .map(Object::toString)
                .toList();
    }

    /** What keeps a file from being a schema of draft 7. The validator's jar has that draft. */
    List<String> ownFaults(String file) {
        return registry
                .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()))
                .validate(treeByFile.get(file))
                .stream()
                .map(Object::toString)
                .toList();
    }

    /** A part, with all that it refers to and all its alternatives. */
    public Stream<Part> forms(Part part) {
        Stream<Part> more = Stream.concat(joined(part), alternatives(part));
        return Stream.concat(Stream.of(part), more.flatMap(this::forms));
    }

    /** Likewise, with only the alternatives that take this value. */
    Stream<Part> forms(Part part, JsonNode value) {
        Stream<Part> fitting =
                alternatives(part).filter(form -> marks(form, value).isEmpty());
        return Stream.concat(
                Stream.of(part), Stream.concat(joined(part), fitting).flatMap(form -> forms(form, value)));
    }

    /** The part that a bare reference stands for. */
    Part resolved(Part part) {
        if (!node(part).has("$ref")) {
            return part;
        }
        String[] target = node(part).get("$ref").asText().split("#", -1);
        return resolved(new Part(target[0].isEmpty() ? part.file() : target[0], target[1]));
    }

    private Stream<Part> joined(Part part) {
        return node(part).has("$ref") ? Stream.of(resolved(part)) : listed(part, "allOf");
    }

    private Stream<Part> alternatives(Part part) {
        return Stream.concat(listed(part, "oneOf"), listed(part, "anyOf"));
    }

    private Stream<Part> listed(Part part, String keyword) {
        return IntStream.range(0, node(part).path(keyword).size()).mapToObj(part.child(keyword)::child);
    }

    /** The names under a keyword such as {@code properties}. */
    public List<String> names(Part part, String keyword) {
        return node(part).path(keyword).properties().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Those that hold for one key of a map. */
    List<Part> ofKey(Part map, String key) {
        List<Part> own = Stream.concat(
                        names(map, "properties").stream().filter(key::equals).map(map.child("properties")::child),
                        names(map, "patternProperties").stream()
                                .filter(pattern ->
                                        Pattern.compile(pattern).matcher(key).find())
                                .map(map.child("patternProperties")::child))
                .toList();
        Part others = map.child("additionalProperties");
        return own.isEmpty() && node(others).isObject() ? List.of(others) : own;
    }

    Stream<Part> ofItems(Part list) {
        return Stream.of(list.child("items")).filter(items -> node(items).isObject());
    }

    /** Every part of both files. */
    Stream<Part> all() {
        return Stream.of(SCENARIO, STUDY).flatMap(file -> within(new Part(file, "")));
    }

    /** The part of every key that has a name of its own. */
    Stream<Part> keys() {
        return all().flatMap(part -> names(part, "properties").stream().map(part.child("properties")::child));
    }

    private Stream<Part> within(Part part) {
        Stream<Part> parts = Stream.of(
                        Stream.of("properties", "patternProperties", "definitions")
                                .flatMap(
                                        keyword -> names(part, keyword).stream().map(part.child(keyword)::child)),
                        Stream.of("items", "additionalProperties")
                                .map(part::child)
                                .filter(child -> node(child).isObject()),
                        alternatives(part),
                        listed(part, "allOf"))
                .flatMap(each -> each);
        return Stream.concat(Stream.of(part), parts.flatMap(this::within));
    }

    /** The words of a pattern that is made of alternatives alone, such as {@code ^(height|altitude_(km|ft))$}. */
    public static Stream<String> words(String pattern) {
        int close = pattern.indexOf(')');
        if (close < 0) {
            return Stream.of(pattern.replaceAll("[$^\\\\]", ""));
        }
        int open = pattern.lastIndexOf('(', close);
        return Stream.of(pattern.substring(open + 1, close).split("\\|", -1))
                .flatMap(word -> words(pattern.substring(0, open) + word + pattern.substring(close + 1)))
                .distinct();
    }
}
