package org.crosslink.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A satellite, station or site.
 *
 * @param terminals how many terminals it carries, by the type that they are listed under; a missing type means none
 * @param relay false for a satellite that sends only its own traffic; true for every other node
 * @param named all the terminals of those types that list them, in place of a count alone
 * @param group the {@link Group} that the input puts a satellite in; empty if it names none, and for every other node
 */
public record Node(
        String name, NodeKind kind, Map<String, Integer> terminals, boolean relay, List<Terminal> named, String group) {
    public static final int MAX_NAME_CHARS = 500;
    /** Of one type. */
    public static final int MAX_TERMINALS = 65_535;

    /** Whether an input may use a name, which every table must be able to hold. */
    public static boolean isFitName(String name) {
        return name.length() <= MAX_NAME_CHARS && name.indexOf('\n') < 0;
    }

    public Node {
        terminals = Map.copyOf(terminals);
        named = named.stream().sorted(Comparator.comparing(Terminal::type)).toList();
        for (Terminal terminal : named) {
            if (named.stream()
                            .filter(other -> other.type().equals(terminal.type()))
                            .count()
                    != terminals.getOrDefault(terminal.type(), 0)) {
                throw new IllegalArgumentException(
                        name + " does not name all its terminals of type " + terminal.type());
            }
        }
        terminals.forEach((type, count) -> {
            if (Family.of(type) == null || count < 0) {
                throw new IllegalArgumentException(name + " cannot carry " + count + " terminals of type " + type);
            }
        });
        if (!relay && kind != NodeKind.SATELLITE) {
            throw new IllegalArgumentException(name + " is not a satellite, and only a satellite can refuse to relay");
        }
    }

    public Node(String name, NodeKind kind, Map<String, Integer> terminals) {
        this(name, kind, terminals, true);
    }

    public Node(String name, NodeKind kind, Map<String, Integer> terminals, boolean relay) {
        this(name, kind, terminals, relay, List.of());
    }

    public Node(String name, NodeKind kind, Map<String, Integer> terminals, boolean relay, List<Terminal> named) {
        this(name, kind, terminals, relay, named, "");
    }

    public Node inGroup(String other) {
        return new Node(name, kind, terminals, relay, named, other);
    }

    /** How many of its terminals can serve a type, whatever they are listed under. */
    public int serving(String type) {
        return terminals.getOrDefault(type, 0)
                + (int) named.stream()
                        .filter(terminal ->
                                terminal.serves(type) && !terminal.type().equals(type))
                        .count();
    }

    /** Named and counted alike, by type and then as listed. */
    List<Terminal> allTerminals() {
        List<Terminal> all = new ArrayList<>();
        new TreeMap<>(terminals).forEach((type, count) -> {
            int before = all.size();
            named.stream().filter(terminal -> terminal.type().equals(type)).forEach(all::add);
            for (int number = all.size() - before + 1; number <= count; number++) {
                all.add(new Terminal(Integer.toString(number), type, List.of(), FieldOfRegard.ANYWHERE));
            }
        });
        return List.copyOf(all);
    }
}
