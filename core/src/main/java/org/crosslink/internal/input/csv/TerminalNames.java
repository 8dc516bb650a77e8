package org.crosslink.internal.input.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Terminal;
import org.jspecify.annotations.Nullable;

/** Finds the terminal that a row of a plan names. */
final class TerminalNames {
    /** Some of a node's terminals, and the id of each. */
    private record Choice(List<String> listed, Names names, List<Integer> ids) {
        int find(String name) {
            int index = names.find(name);
            if (index == Network.NONE) {
                // A data frame saves a column of numbers as 1.0 and so on, once it has an empty cell.
                index = names.find(name.replaceFirst("^(\\d++)[.,]0++$", "$1"));
            }
            return index == Network.NONE ? Network.NONE : ids.get(index);
        }
    }

    private final Network network;
    private final Map<Integer, Choice> servingByPort = new HashMap<>();

    TerminalNames(Network network) {
        this.network = network;
    }

    /** {@link Network#NONE} for an empty cell. A terminal of the wrong type is found too: that makes a plan illegal, not unreadable. */
    int id(Table table, @Nullable Field field, int node, int type) {
        return field == null
                ? Network.NONE
                : id(
                        table.text(field),
                        node,
                        type,
                        (problem, remedy) -> table.invalid(
                                field,
                                problem,
                                remedy + " Where the cell is empty or the column missing, a terminal is found."));
    }

    /** Likewise, for a name that stands in no table. */
    int id(String name, int node, int type, Place place) {
        return id(name, node, type, (problem, remedy) -> place.error(Place.quote(name) + " " + problem, remedy));
    }

    private int id(String name, int node, int type, BiFunction<String, String, InputException> error) {
        if (name.isEmpty()) {
            return Network.NONE;
        }
        Choice serving = servingByPort.computeIfAbsent(network.port(node, type), port -> choice(node, type, true));
        int id = serving.find(name);
        if (id == Network.NONE) {
            id = choice(node, type, false).find(name);
        }
        if (id == Network.NONE) {
            throw error.apply(
                    "is not a terminal of " + Place.quote(network.name(node)),
                    Suggestions.remedy(name, serving.listed));
        }
        return id;
    }

    private Choice choice(int node, int type, boolean serves) {
        List<Terminal> all = network.terminalsOf(node);
        List<Integer> ids = IntStream.range(0, all.size())
                .filter(id -> all.get(id).serves(network.types().get(type)) == serves)
                .boxed()
                .toList();
        List<String> listed = ids.stream().map(id -> all.get(id).name()).toList();
        return new Choice(listed, Names.ofTerminals(listed), ids);
    }
}
