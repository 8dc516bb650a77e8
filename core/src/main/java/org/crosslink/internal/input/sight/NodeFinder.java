package org.crosslink.internal.input.sight;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.csv.UnknownNames;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.jspecify.annotations.Nullable;

/** Finds the node that another tool's name stands for. */
final class NodeFinder {
    private static final Pattern CATALOGUE_NUMBER = Pattern.compile("\\d{1,9}");

    private record Miss(String name, Source source, Place place) {}

    private final Nodes nodes;
    private final Names names;
    private final UnknownNames unknown = new UnknownNames();
    private final BitSet found = new BitSet();
    private @Nullable Miss firstMiss;

    NodeFinder(Nodes nodes) {
        this.nodes = nodes;
        names = Names.ofNodes(nodes.network().nodes());
    }

    /** The id for the first of a node's possible names that fits. */
    int id(List<String> candidates, Source source, Place place) {
        int id = idOrNone(candidates, source, place);
        requireAllFound();
        return id;
    }

    /** As {@link #id}, but a name that fits no node gives {@link Network#NONE}, and waits for {@link #requireAllFound}. */
    int idOrNone(List<String> candidates, Source source, Place place) {
        for (String name : candidates) {
            String renamed = source.names().get(name);
            if (renamed != null) {
                return used(names.id(renamed, place));
            }
        }
        for (String name : candidates) {
            int id = find(name);
            if (id != Network.NONE) {
                return used(id);
            }
        }
        unknown.add(candidates.get(0));
        firstMiss = firstMiss == null ? new Miss(candidates.get(0), source, place) : firstMiss;
        return Network.NONE;
    }

    private int used(int id) {
        found.set(id);
        return id;
    }

    void requireAllFound() {
        if (firstMiss == null) {
            return;
        }
        String name = firstMiss.name();
        // A node that has passes of its own, or another number, is another node however alike the names are.
        String close = Suggestions.closest(
                name,
                IntStream.range(0, nodes.network().nodes().size())
                        .filter(id -> !found.get(id))
                        .mapToObj(nodes.network()::name)
                        .filter(other -> numbers(other).equals(numbers(name)))
                        .toList());
        String renaming = "names: {" + Place.yaml(name) + ": " + (close == null ? "NODE" : Place.yaml(close)) + "}";
        boolean one = unknown.count() == 1;
        throw firstMiss
                .place()
                .error(
                        "there is no node named " + Place.quote(name)
                                + (one ? "" : ", and in all " + unknown.summary() + " are unknown"),
                        "Add " + (one ? "it" : "each") + " to the nodes, or say which node it is "
                                + firstMiss.source().showing(renaming) + unknown.column());
    }

    private static List<String> numbers(String name) {
        return Stream.of(name.split("\\D++0*+(?=\\d)|\\D++", -1))
                .filter(digits -> !digits.isEmpty())
                .toList();
    }

    boolean knows(String name, Source source) {
        return source.names().containsKey(name) || find(name) != Network.NONE;
    }

    boolean knowsNeither(@Nullable Ends ends, Source source) {
        return ends == null
                || Stream.concat(ends.from().stream(), ends.to().stream()).noneMatch(name -> knows(name, source));
    }

    /** The id for a name as it stands, or {@link Network#NONE}. */
    int find(String name) {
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
