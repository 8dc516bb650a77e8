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
        return ScenarioFile.read(value("the scenario", keys, NAME, warnings), overrides, UnaryOperator.identity());
    }

    /** Adds outages, each with the keys that a file gives it. */
    public static Scenario withOutages(
            Scenario scenario, List<? extends Map<String, ?>> outages, Consumer<String> warnings) {
        return OutageList.add(
                scenario,
                value("outages", outages, Path.of("outages"), warnings).items());
    }

    private static Value value(String key, Object content, Path name, Consumer<String> warnings) {
        return new Value(key, node(content), Place.of(name), new Value.Origin(name, Warnings.once(warnings)));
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
