package org.crosslink.internal.graph;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/**
 * Some of one step's lines of sight, as arcs by node. Arcs lead only to satellites and stations: a site's arcs are the
 * satellites that it can use, and none leads back, since a site relays nothing.
 *
 * <p>A site cannot use a satellite that does not relay. That satellite's own links are arcs like any other, since they
 * hold terminals and join components; to find routes, leave them out with {@link #forRoutes}.
 */
public final class Graph {
    private final Sightlines lines;
    private final int[] firstArc;
    private final char[] head;
    private final int[] line;
    private final float[] floorKm;

    /** Takes the lines of sites, the terrestrial links, and those other lines that are up. */
    public Graph(Network network, Sightlines lines, IntPredicate isUp) {
        this(network, lines, kept(network, lines, isUp));
    }

    private static BitSet kept(Network network, Sightlines lines, IntPredicate isUp) {
        int linkable = network.linkable();
        BitSet kept = new BitSet(lines.size());
        for (int i = 0; i < lines.size() && lines.from(i) < linkable; i++) {
            int from = lines.from(i);
            if (lines.to(i) >= linkable ? network.isRelay(from) : network.isStation(from) || isUp.test(i)) {
                kept.set(i);
            }
        }
        return kept;
    }

    private Graph(Network network, Sightlines lines, BitSet kept) {
        this.lines = lines;
        int linkable = network.linkable();
        firstArc = new int[network.nodes().size() + 1];
        for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
            firstArc[lines.to(i) + 1]++;
            firstArc[lines.from(i) + 1] += lines.to(i) < linkable ? 1 : 0;
        }
        for (int node = 1; node < firstArc.length; node++) {
            firstArc[node] += firstArc[node - 1];
        }
        int[] next = firstArc.clone();
        head = new char[firstArc[firstArc.length - 1]];
        line = new int[head.length];
        floorKm = new float[head.length];
        for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
            set(next[lines.to(i)]++, lines.from(i), i);
            if (lines.to(i) < linkable) {
                set(next[lines.from(i)]++, lines.to(i), i);
            }
        }
    }

    /** The unconstrained graph: every pair is up that shares a type for which it is visible. */
    public static Graph ideal(Network network, Sightlines lines) {
        return new Graph(network, lines, i -> lines.usableTypes(network, i) != 0);
    }

    /**
     * This graph without the links of satellites that do not relay, which no route between sites can use. Lines keep
     * their indices, but arcs do not. Where all relay, it is this very graph.
     */
    public Graph forRoutes(Network network) {
        if (network.allRelay()) {
            return this;
        }
        BitSet kept = new BitSet(lines.size());
        for (int i : line) {
            kept.set(
                    i,
                    network.isRelay(lines.from(i))
                            && (network.isRelay(lines.to(i)) || !network.isSatellite(lines.to(i))));
        }
        return new Graph(network, lines, kept);
    }

    private void set(int arc, int node, int index) {
        float km = (float) lines.rangeKm(index);
        head[arc] = (char) node;
        line[arc] = index;
        floorKm[arc] = km > lines.rangeKm(index) ? Math.nextDown(km) : km;
    }

    /** The number of parts into which the satellites and stations fall. */
    public int components(Network network) {
        boolean[] seen = new boolean[network.linkable()];
        int[] stack = new int[seen.length];
        int components = 0;
        for (int root = 0; root < seen.length; root++) {
            int size = seen[root] ? 0 : 1;
            components += size;
            seen[root] = true;
            stack[0] = root;
            while (size > 0) {
                int node = stack[--size];
                for (int arc = firstArc(node); arc < endArc(node); arc++) {
                    if (!seen[head[arc]]) {
                        seen[head[arc]] = true;
                        stack[size++] = head[arc];
                    }
                }
            }
        }
        return components;
    }

    public int firstArc(int node) {
        return firstArc[node];
    }

    public int endArc(int node) {
        return firstArc[node + 1];
    }

    public int head(int arc) {
        return head[arc];
    }

    /** The arc's index in the lines of sight. */
    public int line(int arc) {
        return line[arc];
    }

    public double km(int arc) {
        return lines.rangeKm(line[arc]);
    }

    /** The length rounded down to a float, which is much quicker to read in a dense graph. */
    public float floorKm(int arc) {
        return floorKm[arc];
    }
}
