package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Network;

/**
 * A topology of up to 64 nodes, where a set of nodes is one long.
 *
 * <p>On graphs this small, mispredicted branches are most of the cost, so comparisons are made with sign masks.
 */
final class MaskTopology extends Topology {
    private final long[] neighbours;
    /** By {@code a * nodes + b}; stale where the two are not joined. */
    private final long[] lengthMm;

    private final long relays;
    private long awake;

    // The depth-first search's stack: what each ancestor had gathered when the search went down from it.
    private final int[] stackNode;
    private final long[] stackTouched;
    private final long[] stackUnvisited;

    MaskTopology(Network network) {
        super(network);
        neighbours = new long[nodes];
        lengthMm = new long[nodes * nodes];
        relays = IntStream.range(0, nodes)
                .filter(network::isRelay)
                .mapToLong(node -> 1L << node)
                .sum();
        stackNode = new int[nodes];
        stackTouched = new long[nodes];
        stackUnvisited = new long[nodes];
    }

    @Override
    public void clear() {
        Arrays.fill(neighbours, 0);
    }

    @Override
    public void link(int a, int b, long mm) {
        neighbours[a] |= 1L << b;
        neighbours[b] |= 1L << a;
        lengthMm[a * nodes + b] = mm;
        lengthMm[b * nodes + a] = mm;
    }

    @Override
    public void unlink(int a, int b) {
        neighbours[a] &= ~(1L << b);
        neighbours[b] &= ~(1L << a);
    }

    @Override
    void forgetBranch(int top, long[] earlierMm) {
        long branch = 1L << top;
        for (long done = 0; done != branch; ) {
            int node = Long.numberOfTrailingZeros(branch & ~done);
            done |= 1L << node;
            awake |= neighbours[node];
            distanceMm[node] = NO_ROUTE;
            long here = earlierMm[node];
            int row = node * nodes;
            for (long rest = neighbours[node] & ~branch & ~(1L << mainStation); rest != 0; rest &= rest - 1) {
                int other = Long.numberOfTrailingZeros(rest);
                long slack = here + lengthMm[row + other] - distanceMm[other];
                branch |= rest & -rest & ~((slack | -slack) >> 63);
            }
        }
        awake &= ~branch;
    }

    @Override
    void copyTo(Adjacency graph) {
        for (int node = 0; node < nodes; node++) {
            for (long rest = neighbours[node] & ((1L << node) - 1); rest != 0; rest &= rest - 1) {
                graph.link(node, Long.numberOfTrailingZeros(rest), 0);
            }
        }
    }

    @Override
    void wake(int node) {
        awake |= 1L << node;
    }

    /** Bellman-Ford in waves. Routes of few hops are nearly always the short ones, so few nodes are seen twice. */
    @Override
    void spread() {
        long[] distance = distanceMm;
        long wave = awake & relays;
        awake = 0;
        long nextWave = 0;
        while (wave != 0) {
            int node = Long.numberOfTrailingZeros(wave);
            wave &= wave - 1;
            long here = distance[node];
            int row = node * nodes;
            for (long rest = neighbours[node]; rest != 0; rest &= rest - 1) {
                int other = Long.numberOfTrailingZeros(rest);
                long change = here + lengthMm[row + other] - distance[other];
                long isShorter = change >> 63;
                distance[other] += change & isShorter;
                nextWave |= rest & -rest & isShorter;
            }
            nextWave &= ~wave & relays;
            long waveIsOver = ~((wave | -wave) >> 63);
            wave |= nextWave & waveIsOver;
            nextWave &= ~waveIsOver;
        }
    }

    /**
     * A depth-first search has no cross edges. So a child's subtree hangs on its parent alone when it touches no other
     * node that was visited before it, and on one link when, besides, only the child is the parent's neighbour.
     */
    @Override
    public void findCuts() {
        components = 0;
        int bridges = 0;
        long cutNodes = 0;
        long unvisited = nodes == 0 ? 0 : -1L >>> -nodes;
        while (unvisited != 0) {
            components++;
            int root = Long.numberOfTrailingZeros(unvisited);
            int rootChildren = 0;
            int node = root;
            int depth = 0;
            long touched = 0;
            unvisited &= unvisited - 1;
            while (true) {
                long fresh = neighbours[node] & unvisited;
                if (fresh != 0) {
                    stackNode[depth] = node;
                    stackTouched[depth] = touched;
                    stackUnvisited[depth++] = unvisited;
                    node = Long.numberOfTrailingZeros(fresh);
                    unvisited ^= fresh & -fresh;
                    touched = neighbours[node];
                } else if (depth > 0) {
                    node = stackNode[--depth];
                    long subtree = stackUnvisited[depth] ^ unvisited;
                    long elsewhere = touched & ~subtree & ~(1L << node);
                    long hangsOnParent = ~((elsewhere | -elsewhere) >> 63);
                    long holds = neighbours[node] & subtree;
                    cutNodes |= hangsOnParent & 1L << node;
                    bridges += (int) (hangsOnParent & (Long.bitCount(holds) - 2) >>> 31);
                    rootChildren += (depth - 1) >>> 31;
                    touched |= stackTouched[depth];
                } else {
                    break;
                }
            }
            if (rootChildren < 2) {
                cutNodes &= ~(1L << root);
            }
        }
        cutLinks = bridges;
        cutSatellites = satellites == 0 ? 0 : Long.bitCount(cutNodes & -1L >>> -satellites);
    }
}
