package org.crosslink.internal.input.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.input.TerminalClash;
import org.crosslink.internal.input.TerminalCount;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Terminal;
import org.jspecify.annotations.Nullable;

/** The terminals that one column of {@code nodes.csv} counts, such as {@code cross} or {@code cross+down}. As in {@link Terminal}. */
record Pool(String type, List<String> also) {
    /** Those of one type come first, so they get the numbers that counted terminals have. */
    static final Comparator<Pool> ORDER =
            Comparator.<Pool>comparingInt(pool -> pool.also.size()).thenComparing(Pool::heading);

    Pool {
        also = also.stream()
                .filter(other -> !other.equals(type))
                .sorted()
                .distinct()
                .toList();
    }

    /** Null for a heading that names no type. */
    static @Nullable Pool of(String heading, Place place, Consumer<String> warnings) {
        List<String> parts = Stream.of(heading.split("\\+", -1))
                .map(part -> Names.typeOf(part.strip()))
                .toList();
        List<String> others =
                parts.stream().filter(part -> Family.of(part) == null).toList();
        if (others.isEmpty()) {
            return new Pool(parts.get(0), parts);
        }
        if (others.size() < parts.size()) {
            others.forEach(part -> refuseSlip(part, heading, place));
        }
        String whole = Names.typeOf(heading);
        if (Family.of(whole) == null) {
            return null;
        }
        if (Family.of(parts.get(0)) != null) {
            warnings.accept(place + ": the column " + Place.quote(heading) + " is read as one terminal type. For"
                    + " terminals that serve several, write each in full, as in down_s+down_x.");
        }
        return new Pool(whole, List.of());
    }

    /** Refuses a name, in a column's heading, whose first word is a slip away from a family's. */
    static void refuseSlip(String name, String heading, Place place) {
        String firstWord = name.split("_", -1)[0];
        String family = Suggestions.closest(firstWord, List.of("cross", "down"));
        if (family != null) {
            throw place.error(
                    "the column " + Place.quote(heading) + " is not a terminal type",
                    "Did you mean " + Place.quote(family + name.substring(firstWord.length())) + "?");
        }
    }

    String heading() {
        return String.join("+", types());
    }

    List<String> types() {
        return Stream.concat(Stream.of(type), also.stream()).toList();
    }

    /** A node's terminals, as the table counts them. */
    static Map<Pool, Integer> counts(Node node) {
        Map<Pool, Integer> counts = new HashMap<>();
        node.terminals().forEach((type, count) -> counts.put(new Pool(type, List.of()), count));
        for (Terminal terminal : node.named()) {
            counts.merge(new Pool(terminal.type(), List.of()), -1, Integer::sum);
            counts.merge(new Pool(terminal.type(), terminal.also()), 1, Integer::sum);
        }
        return counts;
    }

    /** The node of a row. Only the types under which some terminal serves others too have named terminals. */
    static Node node(String name, NodeKind kind, Map<Pool, Integer> row, boolean relay, Place place) {
        Map<String, Integer> listed = new HashMap<>();
        Map<Pool, Integer> carried = new TreeMap<>(ORDER);
        row.forEach((column, count) -> {
            Pool pool = kind == NodeKind.GROUND ? column.onStation() : column;
            column.types().forEach(type -> listed.merge(type, type.equals(pool.type) ? count : 0, Integer::sum));
            if (count > 0) {
                carried.merge(pool, count, Integer::sum);
            }
        });
        Map<String, Integer> counted = new HashMap<>(listed);
        for (Pool pool : carried.keySet()) {
            if (!pool.also.isEmpty()) {
                TerminalCount.checkNamed(listed, place);
                counted.remove(pool.type);
            }
        }
        List<Terminal> named = new ArrayList<>();
        TerminalClash names = new TerminalClash(counted, named);
        carried.forEach((pool, count) -> {
            for (int made = 0; made < count && !counted.containsKey(pool.type); made++) {
                named.add(names.numbered(new Terminal("", pool.type, pool.also, FieldOfRegard.ANYWHERE)));
            }
        });
        return new Node(name, kind, listed, relay, named);
    }

    /** Stations share a column with satellites, and have no use for its cross types. */
    private Pool onStation() {
        List<String> down =
                types().stream().filter(each -> Family.of(each) == Family.DOWN).toList();
        return new Pool(down.isEmpty() ? type : down.get(0), down);
    }
}
