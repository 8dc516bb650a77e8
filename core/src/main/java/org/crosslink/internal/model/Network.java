package org.crosslink.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and their terminals, numbered densely.
 *
 * <p>Satellites come first, then stations, then sites, each by name; types are in the order of their names. So the
 * order of the input's rows and columns never changes a plan. Readers check their input first: the exceptions here
 * mean a fault in the caller.
 */
public final class Network {
    /** Two node ids must fit in the int of a {@link Pair}. */
    public static final int MAX_NODES = 65_535;
    /** A set of types must fit in the bits of an int. */
    public static final int MAX_TYPES = 30;
    /** Where a plan must tell a node's terminals apart, a set of them must fit in the bits of a long. */
    public static final int MAX_DISTINCT_TERMINALS = Long.SIZE;

    /** Stands for a node, type or terminal that does not exist. */
    public static final int NONE = -1;

    private final List<Node> nodes;
    private final List<String> types;
    private final Map<String, Integer> idByName = new HashMap<>();
    private final int[] terminalsByPort;
    private final long[] servingByPort;

    /** By node, made on demand. Threads may race to fill an entry: the lists are immutable, and theirs are alike. */
    private final List<@Nullable List<Terminal>> terminalsByNode;

    private final int[] typesCarried;
    private final boolean[] relays;
    private final boolean allRelay;
    private final int crossTypes;
    private final int satellites;
    private final int stations;
    private final int mainStation;
    private final List<Group> groups;
    private final int[] groupOf;

    /**
     * Numbers the nodes.
     *
     * @param main the main station's name; null takes the first station in {@code unordered}
     */
    public Network(Collection<Node> unordered, @Nullable String main) {
        nodes = unordered.stream()
                .sorted(Comparator.comparing(Node::kind).thenComparing(Node::name, NaturalOrder::compare))
                .toList();
        types = nodes.stream()
                .flatMap(node -> Stream.concat(
                        node.terminals().keySet().stream(),
                        node.named().stream().flatMap(each -> each.also().stream())))
                .distinct()
                .sorted()
                .toList();
        require(nodes.size() <= MAX_NODES && types.size() <= MAX_TYPES, "too many nodes or types");
        terminalsByPort = new int[nodes.size() * types.size()];
        servingByPort = new long[terminalsByPort.length];
        terminalsByNode = new ArrayList<>(Collections.nCopies(nodes.size(), null));
        typesCarried = new int[nodes.size()];
        relays = new boolean[nodes.size()];
        allRelay = nodes.stream().allMatch(Node::relay);
        for (int id = 0; id < nodes.size(); id++) {
            Node node = nodes.get(id);
            require(idByName.put(node.name(), id) == null, "two nodes are named " + node.name());
            relays[id] = node.relay() && node.kind() != NodeKind.SITE;
            for (int type = 0; type < types.size(); type++) {
                int count = node.serving(types.get(type));
                servingByPort[id * types.size() + type] = count == 0 ? 0 : serving(node, types.get(type));
                terminalsByPort[id * types.size() + type] = count;
                typesCarried[id] |= count > 0 ? 1 << type : 0;
            }
        }
        // "cross" sorts before "down", so the cross types are the lowest bits.
        crossTypes = (1
                        << types.stream()
                                .filter(type -> Family.of(type) == Family.CROSS)
                                .count())
                - 1;
        satellites = count(NodeKind.SATELLITE);
        stations = count(NodeKind.GROUND);
        mainStation = main != null
                ? id(main)
                : unordered.stream()
                        .filter(node -> node.kind() == NodeKind.GROUND)
                        .findFirst()
                        .map(node -> id(node.name()))
                        .orElse(NONE);
        require(main == null || isStation(mainStation), main + " is not a station");
        groups = Group.of(nodes);
        groupOf = new int[satellites];
        for (int group = 0; group < groups.size(); group++) {
            for (int satellite : groups.get(group).satellites()) {
                groupOf[satellite] = group;
            }
        }
    }

    private static long serving(Node node, String type) {
        if (node.terminals().values().stream().mapToLong(Integer::longValue).sum() > MAX_DISTINCT_TERMINALS) {
            return -1;
        }
        List<Terminal> all = node.allTerminals();
        return IntStream.range(0, all.size())
                .filter(each -> all.get(each).serves(type))
                .mapToLong(each -> 1L << each)
                .sum();
    }

    private int count(NodeKind kind) {
        return (int) nodes.stream().filter(node -> node.kind() == kind).count();
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }

    /** All nodes, by id. */
    public List<Node> nodes() {
        return nodes;
    }

    public String name(int node) {
        return nodes.get(node).name();
    }

    /** The id of the node with exactly this name, or {@link #NONE}. */
    public int id(String name) {
        return idByName.getOrDefault(name, NONE);
    }

    /** The number of satellites, whose ids start at 0. */
    public int satellites() {
        return satellites;
    }

    /** In the order of their names. Each satellite is in one. */
    public List<Group> groups() {
        return groups;
    }

    /** The index in {@link #groups} of a satellite's. */
    public int groupOf(int satellite) {
        return groupOf[satellite];
    }

    /** The number of stations, whose ids follow the satellites'. */
    public int stations() {
        return stations;
    }

    /** The number of satellites and stations: the nodes that links join. */
    public int linkable() {
        return satellites + stations;
    }

    /** The main station's id, or {@link #NONE} in a network without stations. */
    public int mainStation() {
        return mainStation;
    }

    public boolean isSatellite(int node) {
        return node >= 0 && node < satellites;
    }

    public boolean isStation(int node) {
        return node >= satellites && node < linkable();
    }

    /** Whether a route may pass through a node: any station, no site, and a satellite unless it says otherwise. */
    public boolean isRelay(int node) {
        return relays[node];
    }

    /** Whether every satellite relays. */
    public boolean allRelay() {
        return allRelay;
    }

    /** The terminal types' names, by id. */
    public List<String> types() {
        return types;
    }

    public Family family(int type) {
        return Objects.requireNonNull(Family.of(types.get(type)));
    }

    /** The id of a port: one node's terminals that can serve one type. A terminal that serves several is in each. */
    public int port(int node, int type) {
        return node * types.size() + type;
    }

    public int nodeOf(int port) {
        return port / types.size();
    }

    public int typeOf(int port) {
        return port % types.size();
    }

    /** The number of port ids. */
    public int ports() {
        return terminalsByPort.length;
    }

    public int terminalsAt(int port) {
        return terminalsByPort[port];
    }

    public int terminals(int node, int type) {
        return terminalsByPort[port(node, type)];
    }

    /**
     * The types that could join two nodes, one bit each: both carry the type, its family suits their kinds, and at least
     * one of the two relays.
     */
    public int sharedTypes(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (low == high || low >= satellites || high >= linkable() || !(allRelay || relays[a] || relays[b])) {
            return 0;
        }
        return typesCarried[a] & typesCarried[b] & (high < satellites ? crossTypes : ~crossTypes);
    }

    /** A bit for each type that a satellite or station has a terminal for. */
    public int typesCarried(int node) {
        return typesCarried[node];
    }

    /** A bit for each type of the cross family. */
    public int crossTypes() {
        return crossTypes;
    }

    /** A copy of {@link #isRelay}, by node. */
    public boolean[] relayFlags() {
        return relays.clone();
    }

    /** Over all nodes, those that are listed under a type; if none are, those that also serve it. */
    public long terminalsOfType(int type) {
        long listed = nodes.subList(0, linkable()).stream()
                .mapToLong(node -> node.terminals().getOrDefault(types.get(type), 0))
                .sum();
        return listed > 0
                ? listed
                : IntStream.range(0, linkable())
                        .mapToLong(node -> terminals(node, type))
                        .sum();
    }

    /** Those that can serve some cross type. */
    public int crossTerminals(int node) {
        return terminalsFor(node, 0, Integer.bitCount(crossTypes));
    }

    /** Those that can serve some down type. */
    public int downTerminals(int node) {
        return terminalsFor(node, Integer.bitCount(crossTypes), types.size());
    }

    private int terminalsFor(int node, int firstType, int endType) {
        int count = 0;
        long distinct = 0;
        for (int type = firstType; type < endType; type++) {
            count += terminals(node, type);
            distinct |= serving(node, type);
        }
        return nodes.get(node).named().isEmpty() ? count : Long.bitCount(distinct);
    }

    /** All of a node's terminals, by listed type and then as listed. A terminal's id is its place here. */
    public List<Terminal> terminalsOf(int node) {
        List<Terminal> all = terminalsByNode.get(node);
        if (all == null) {
            all = nodes.get(node).allTerminals();
            terminalsByNode.set(node, all);
        }
        return all;
    }

    /**
     * The ids of a node's terminals that can serve a type, one bit each. If it has more than {@link
     * #MAX_DISTINCT_TERMINALS}, which are then all counted ones, every bit is set for each type that it carries.
     */
    public long serving(int node, int type) {
        return servingByPort[port(node, type)];
    }

    /** Whether some node lists its terminals by name. */
    public boolean hasNamedTerminals() {
        return nodes.stream().anyMatch(node -> !node.named().isEmpty());
    }
}
