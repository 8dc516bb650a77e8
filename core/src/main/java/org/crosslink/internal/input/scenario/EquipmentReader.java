package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.input.TerminalClash;
import org.crosslink.internal.input.TerminalCount;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Terminal;

/** Reads a scenario's {@code terminals} maps, which give each type a count or a list of named terminals. */
final class EquipmentReader {
    private static final int MAX_TERMINALS = 10_000;
    private static final Pattern TYPE = Pattern.compile("(cross|down)[a-z0-9_]*");

    private final Set<String> types = new HashSet<>();
    private final IdentityHashMap<Terminal, Place> placeByTerminal = new IdentityHashMap<>();
    private final List<Value> angles = new ArrayList<>();

    Equipment read(Value map, NodeKind kind) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> counted = new HashMap<>();
        List<Value> entries = map.entries().stream()
                .map(entry -> new Value(type(entry.key(), entry.place()), entry.node(), entry.place(), entry.origin()))
                .toList();
        for (Value entry : entries) {
            int count = entry.isScalar()
                    ? entry.integer(0, MAX_TERMINALS)
                    : entry.items().size();
            if (counts.put(entry.key(), count) != null) {
                throw entry.place().error("the type " + Place.quote(entry.key()) + " is given twice", "Keep one.");
            }
            counted.put(entry.key(), entry.isScalar() ? count : 0);
            if (count > 0 && kind == NodeKind.GROUND && Family.of(entry.key()) == Family.CROSS) {
                throw notOnStation(entry);
            }
        }
        List<Terminal> named = new ArrayList<>();
        TerminalClash names = new TerminalClash(counted, named);
        for (Value entry : entries) {
            for (Value item : entry.isScalar() ? List.<Value>of() : entry.items()) {
                TerminalCount.checkNamed(counts, map.place());
                Terminal terminal = terminal(item, entry.key(), kind);
                names.check(terminal, item.place());
                placeByTerminal.put(terminal, item.place());
                named.add(terminal);
            }
        }
        return new Equipment(Map.copyOf(counts), List.copyOf(named));
    }

    /** Where one of the very terminals that it has read is listed. */
    Place placeOf(Terminal terminal) {
        return Objects.requireNonNull(placeByTerminal.get(terminal));
    }

    /** The keys of every field of regard so far. */
    Stream<Value> angles() {
        return angles.stream();
    }

    private Terminal terminal(Value item, String type, NodeKind kind) {
        if (item.isScalar()) {
            throw item.invalid(
                    "in a list of terminals", "Give the type one count, or list terminals as in [{name: fore}].");
        }
        for (Value entry : item.entries()) {
            if (Links.OF_TERMINALS.contains(entry.key())) {
                throw entry.place()
                        .error(
                                entry.key() + " is a limit of a type, not of one terminal",
                                "Move it to links: {" + type + ": {...}}.");
            }
        }
        Fields fields = item.fields("name", "azimuth_deg", "elevation_deg", "cone", "also");
        Value name = fields.require("name", "fore");
        if (!Node.isFitName(name.text())) {
            throw name.invalid("which has more than " + Node.MAX_NAME_CHARS + " characters", "Shorten it.");
        }
        List<String> also = new ArrayList<>();
        for (Value other : fields.items("also")) {
            String served = type(other.text(), other.place());
            if (Family.of(served) == Family.CROSS && kind == NodeKind.GROUND) {
                throw notOnStation(other);
            }
            if (!served.equals(type)) {
                also.add(served);
            }
        }
        fields.given("azimuth_deg", "elevation_deg", "cone").forEach(angles::add);
        return new Terminal(name.text(), type, also, Angles.fieldOfRegard(fields));
    }

    private String type(String typed, Place place) {
        String type = Links.typeName(typed);
        if (!TYPE.matcher(type).matches()) {
            throw place.error(
                    Place.quote(typed) + " is not a terminal type",
                    Suggestions.remedy(type, List.of("cross", "down"))
                            + " A type may go on with a-z, 0-9 and _, as in cross_laser.");
        }
        if (types.add(type) && types.size() > Network.MAX_TYPES) {
            throw place.error(
                    Place.quote(type) + " is one terminal type too many",
                    "Use at most " + Network.MAX_TYPES + " types.");
        }
        return type;
    }

    private static InputException notOnStation(Value value) {
        return value.invalid("but only satellites have cross links", "Give a station types that start with down.");
    }
}
