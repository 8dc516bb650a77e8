package org.crosslink.internal.search.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.jspecify.annotations.Nullable;

/** The links that hold the terminals during one decision, and the terrestrial links. A pair has at most one. */
final class Mesh {
    final Network network;
    final Window window;

    private final Wire[][] wires;
    private final int[] degree;
    private final int[] heldByPort;
    /** By pair: the contacts of earlier decisions, so that one that is taken down can be put back unbroken. */
    private final Map<Integer, Wire> carried = new HashMap<>();

    Mesh(Network network, Window window, List<Wire> earlier) {
        this.network = network;
        this.window = window;
        wires = new Wire[network.linkable()][4];
        degree = new int[network.linkable()];
        heldByPort = new int[network.ports()];
        for (Wire old : earlier) {
            Wire wire = window.carried(old);
            carried.put(Pair.of(wire.a, wire.b), wire);
            add(wire);
        }
        for (Sky sky : window.skies) {
            for (int station = network.satellites(); station < network.linkable(); station++) {
                for (int arc = sky.graph.firstArc(station); arc < sky.graph.endArc(station); arc++) {
                    int other = sky.graph.head(arc);
                    if (other > station && between(station, other) == null) {
                        add(window.terrestrial(Pair.of(station, other)));
                    }
                }
            }
        }
    }

    int degree(int node) {
        return degree[node];
    }

    Wire wire(int node, int index) {
        return wires[node][index];
    }

    @Nullable
    Wire between(int a, int b) {
        for (int i = 0; i < degree[a]; i++) {
            if (wires[a][i].otherEnd(a) == b) {
                return wires[a][i];
            }
        }
        return null;
    }

    int freeTerminals(int node, int type) {
        return network.terminals(node, type) - heldByPort[network.port(node, type)];
    }

    /** The contact that an admitted link of the focus would be. */
    Wire candidate(int line, int type) {
        Wire old = carried.get(window.sky().lines.pair(line));
        return old != null && old.type == type && old.isUp(window.focus) ? old : window.fresh(line, type);
    }

    /** Whether a move is legal now, though it may have been drawn up before other moves were made. */
    boolean allows(Move move) {
        for (Wire wire : move.removed()) {
            if (!wire.equals(between(wire.a, wire.b))) {
                return false;
            }
        }
        for (Wire wire : move.added()) {
            if ((between(wire.a, wire.b) != null && !move.cuts(wire.a, wire.b))
                    || move.terminalsTaken(wire.a, wire.type) > freeTerminals(wire.a, wire.type)
                    || move.terminalsTaken(wire.b, wire.type) > freeTerminals(wire.b, wire.type)) {
                return false;
            }
        }
        return true;
    }

    /** Frees the terminals that a move needs, by taking down the links of least finite worth; false if it cannot. */
    boolean makeRoom(Move move, ToDoubleFunction<Wire> worth) {
        for (Wire wire : move.added()) {
            if (!makeRoom(move, wire.a, wire.type, worth) || !makeRoom(move, wire.b, wire.type, worth)) {
                return false;
            }
        }
        return true;
    }

    private boolean makeRoom(Move move, int node, int type, ToDoubleFunction<Wire> worth) {
        while (move.terminalsTaken(node, type) > freeTerminals(node, type)) {
            Wire cheapest = null;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < degree[node]; i++) {
                Wire wire = wires[node][i];
                if (wire.type == type
                        && window.mayEnd(wire)
                        && !move.removed().contains(wire)
                        && worth.applyAsDouble(wire) < least) {
                    cheapest = wire;
                    least = worth.applyAsDouble(wire);
                }
            }
            if (cheapest == null) {
                return false;
            }
            move.removed().add(cheapest);
        }
        return true;
    }

    /** Adds links between the terminals that a move leaves idle. Without them, a ring could never be reordered. */
    void joinLooseEnds(Move move) {
        for (Wire one : move.removed()) {
            for (Wire other : move.removed()) {
                if (one.type == other.type && one.key() < other.key()) {
                    join(move, one.a, other.a, one.type);
                    join(move, one.a, other.b, one.type);
                    join(move, one.b, other.a, one.type);
                    join(move, one.b, other.b, one.type);
                }
            }
        }
    }

    private void join(Move move, int a, int b, int type) {
        if (a != b
                && move.terminalsTaken(a, type) < freeTerminals(a, type)
                && move.terminalsTaken(b, type) < freeTerminals(b, type)
                && between(a, b) == null
                && move.added().stream().noneMatch(wire -> wire.touches(a) && wire.touches(b))) {
            int line = window.sky().lines.indexOf(Pair.of(a, b));
            if (line >= 0 && window.admits(line, type)) {
                move.added().add(candidate(line, type));
            }
        }
    }

    void make(Move move) {
        for (Wire wire : move.removed()) {
            detach(wire.a, wire);
            detach(wire.b, wire);
        }
        move.added().forEach(this::add);
    }

    private void add(Wire wire) {
        attach(wire.a, wire);
        attach(wire.b, wire);
    }

    private void attach(int node, Wire wire) {
        if (degree[node] == wires[node].length) {
            wires[node] = Arrays.copyOf(wires[node], 2 * degree[node]);
        }
        wires[node][degree[node]++] = wire;
        if (wire.type != Wire.TERRESTRIAL) {
            heldByPort[network.port(node, wire.type)]++;
        }
    }

    private void detach(int node, Wire wire) {
        wires[node][Arrays.asList(wires[node]).indexOf(wire)] = wires[node][--degree[node]];
        heldByPort[network.port(node, wire.type)]--;
    }

    /** All links but the terrestrial ones. */
    List<Wire> contacts() {
        List<Wire> contacts = new ArrayList<>();
        for (int node = 0; node < network.satellites(); node++) {
            for (int i = 0; i < degree[node]; i++) {
                if (wires[node][i].a == node) {
                    contacts.add(wires[node][i]);
                }
            }
        }
        return contacts;
    }

    /** A guess, in points of phi times seconds, at the cost of taking a link down: about a hop for all that it carries. */
    double worth(Wire wire, double pointsPerDetour) {
        double carriedSeconds = 0;
        for (int layer = 0; layer < wire.load.length; layer++) {
            carriedSeconds += wire.load[layer] * window.seconds(layer);
        }
        return Math.max(0, pointsPerDetour * carriedSeconds - wire.wear);
    }
}
