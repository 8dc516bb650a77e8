package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * Changed copies of parsed YAML; the original stays, since aliases share its parts. Each key keeps the file and line
 * that it came from, for errors and for paths.
 */
final class Grafts {
    private Grafts() {}

    /** Sets the value at the end of a path of keys, and makes the maps on the way that are missing. */
    static Value put(Value map, List<String> path, Value value) {
        String key = path.get(0);
        Value child = path.size() == 1
                ? value
                : put(map.find(key).orElseGet(() -> map(value, List.of())), path.subList(1, path.size()), value);
        List<Value> entries = new ArrayList<>(map.entries());
        entries.removeIf(entry -> Key.same(entry.key(), key));
        entries.add(new Value(key, child.node(), child.place(), child.origin()));
        return map(map, entries);
    }

    /** Changes the value of a key, if the map has it. */
    static Value change(Value map, String key, UnaryOperator<Value> change) {
        return map.find(key)
                .map(old -> put(map, List.of(key), change.apply(old)))
                .orElse(map);
    }

    /** Changes each item of the list under a key, if the map has it. */
    static Value changeItems(Value map, String key, UnaryOperator<Value> change) {
        return change(
                map, key, old -> list(old, old.items().stream().map(change).toList()));
    }

    /** A map of these entries, in the place of another value. */
    static Value map(Value like, List<Value> entries) {
        List<NodeTuple> tuples = new ArrayList<>();
        for (Value entry : entries) {
            Node key = new ScalarNode(Tag.STR, entry.key(), ScalarStyle.PLAIN);
            key.setProperty(Value.GRAFT, entry);
            tuples.add(new NodeTuple(key, entry.node()));
        }
        Node node = new MappingNode(
                Tag.MAP, true, tuples, FlowStyle.FLOW, like.node().getStartMark(), Optional.empty());
        return new Value(like.key(), node, like.place(), like.origin());
    }

    /** This text, in the place of another value. */
    static Value scalar(Value like, String text) {
        Node node = new ScalarNode(
                Tag.STR, true, text, ScalarStyle.PLAIN, like.node().getStartMark(), Optional.empty());
        return new Value(like.key(), node, like.place(), like.origin());
    }

    /** A list of these items, in the place of another value. */
    static Value list(Value like, List<Value> items) {
        Node node = new SequenceNode(Tag.SEQ, items.stream().map(Value::node).toList(), FlowStyle.FLOW);
        return new Value(like.key(), node, like.place(), like.origin());
    }
}
