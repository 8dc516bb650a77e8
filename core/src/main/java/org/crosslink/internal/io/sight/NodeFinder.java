package org.crosslink.internal.io.sight;

import java.util.List;
import java.util.regex.Pattern;
import org.crosslink.internal.io.csv.Names;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;

/** Finds the node that another tool's name stands for. */
final class NodeFinder {
    private static final Pattern CATALOGUE_NUMBER = Pattern.compile("\\d{1,9}");

    private final Nodes nodes;
    private final Names names;

    NodeFinder(Nodes nodes) {
        this.nodes = nodes;
        names = Names.ofNodes(nodes.network().nodes());
    }

    /** The id for the first of a node's possible names that fits. */
    int id(List<String> candidates, Source source, Place place) {
        for (String name : candidates) {
            String renamed = source.names().get(name);
            if (renamed != null) {
                return names.id(renamed, place);
            }
        }
        for (String name : candidates) {
            int id = find(name);
            if (id != Network.NONE) {
                return id;
            }
        }
        String name = candidates.get(0);
        String close = Suggestions.closest(
                name, nodes.network().nodes().stream().map(Node::name).toList());
        throw place.error(
                "there is no node named " + Place.quote(name),
                "Add it to the nodes, or say in a scenario file which node it is, as in visibility: {file: "
                        + source.path().getFileName() + ", names: {" + Place.quote(name) + ": "
                        + (close == null ? "NODE" : Place.quote(close)) + "}}.");
    }

    boolean knows(String name, Source source) {
        return source.names().containsKey(name) || find(name) != Network.NONE;
    }

    private int find(String name) {
        int id = names.find(name);
        if (id != Network.NONE) {
            return id;
        }
        if (CATALOGUE_NUMBER.matcher(name).matches()) {
            int number = Integer.parseInt(name);
            return nodes.idByNumber().getOrDefault(number, names.find(Integer.toString(number)));
        }
        // STK and GMAT allow no space in a name.
        return names.find(name.replace('_', ' '));
    }
}
