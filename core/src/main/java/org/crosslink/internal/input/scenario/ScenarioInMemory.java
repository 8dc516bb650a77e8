package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Warnings;
import org.crosslink.internal.model.Scenario;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** A scenario that a program gives. It is read just as a file is, and its paths start from the working directory. */
public final class ScenarioInMemory {
    /** Stands for the file in messages. */
    private static final Path NAME = Path.of("scenario");

    private ScenarioInMemory() {}

    public static Scenario ofText(String yaml, Consumer<String> warnings) {
        return ofText(yaml, Overrides.NONE, warnings);
    }

    public static Scenario ofText(String yaml, Overrides overrides, Consumer<String> warnings) {
        return ScenarioFile.read(
                YamlFile.parse(yaml, NAME, Warnings.once(warnings)), overrides, UnaryOperator.identity());
    }

    /** Takes the file's keys. A value is a map, a list, or anything whose {@code toString} the file could hold. */
    public static Scenario ofKeys(Map<String, ?> keys, Consumer<String> warnings) {
        return ofKeys(keys, Overrides.NONE, warnings);
    }

    public static Scenario ofKeys(Map<String, ?> keys, Overrides overrides, Consumer<String> warnings) {
        Value root =
                new Value("the scenario", node(keys), Place.of(NAME), new Value.Origin(NAME, Warnings.once(warnings)));
        return ScenarioFile.read(root, overrides, UnaryOperator.identity());
    }

    private static Node node(Object value) {
        if (value instanceof Map<?, ?> map) {
            List<NodeTuple> entries = map.entrySet().stream()
                    .map(entry -> new NodeTuple(node(entry.getKey()), node(entry.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, entries, FlowStyle.AUTO);
        }
        if (value instanceof List<?> list) {
            return new SequenceNode(
                    Tag.SEQ, list.stream().map(ScenarioInMemory::node).toList(), FlowStyle.AUTO);
        }
        return new ScalarNode(Tag.STR, value.toString(), ScalarStyle.PLAIN);
    }
}
