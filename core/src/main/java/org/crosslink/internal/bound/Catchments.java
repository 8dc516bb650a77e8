package org.crosslink.internal.bound;

import static org.crosslink.internal.bound.DetourGraph.detourMm;
import static org.crosslink.internal.bound.DetourGraph.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Network;

/**
 * For each satellite that can be the first of a route, or else the second, those that it could serve with a detour below a
 * radius, if there were no limit on the cross terminals beyond it.
 */
final class Catchments {
    private static final long[] NOBODY = {};
    private static final long UNREACHED = Long.MAX_VALUE / 2;

    /** What an entry costs in time and memory, in arcs looked at. */
    private static final int WORK_PER_ENTRY = 8;

    /** A radius is given up once its work is this share of the budget ahead of an even pace. */
    private static final double HEAD_START = 0.1;

    /** Makes it likely that the next radius fits. */
    private static final double MARGIN = 0.9;

    private final DetourGraph graph;
    /** By satellite, the least detour with which a route has it in that place. */
    private final long[] leastMm;

    private final long[][] served;
    private long radiusMm;

    private Catchments(DetourGraph graph, long[] leastMm, long widestMm, double work) {
        this.graph = graph;
        this.leastMm = leastMm;
        served = new long[leastMm.length][];
        radiusMm = widestMm;
        for (double needed = fill(work); needed > 0; needed = fill(work)) {
            // On a shell, the work grows about as the square of the radius.
            radiusMm = (long) ((double) radiusMm * MARGIN * Math.sqrt(work / needed));
        }
    }

    /** Of the satellites that a station sees. The radius shrinks until the work, in arcs looked at, is enough. */
    static Catchments ofFirst(DetourGraph graph, double work) {
        Network network = graph.network;
        long[] atStations = new long[network.linkable()];
        Arrays.fill(atStations, 0, network.satellites(), UNREACHED);
        return new Catchments(graph, oneArcOn(graph, atStations), graph.radiusMm, work);
    }

    /** Likewise of the satellites one cross link further on, with no wider a radius. */
    Catchments ofNext(double work) {
        return new Catchments(graph, oneArcOn(graph, leastMm), radiusMm, work);
    }

    private static long[] oneArcOn(DetourGraph graph, long[] atTailsMm) {
        long[] atHeadsMm = new long[graph.network.satellites()];
        Arrays.fill(atHeadsMm, UNREACHED);
        for (int tail = 0; tail < atTailsMm.length; tail++) {
            if (atTailsMm[tail] != UNREACHED) {
                for (long arc : graph.arcsFrom(tail)) {
                    atHeadsMm[node(arc)] = Math.min(atHeadsMm[node(arc)], atTailsMm[tail] + detourMm(arc));
                }
            }
        }
        return atHeadsMm;
    }

    /** Returns 0 if it is done, else an estimate of the work needed, which is more than was given. */
    private double fill(double work) {
        Arrays.fill(served, NOBODY);
        int[] sources = IntStream.range(0, served.length)
                .filter(satellite -> leastMm[satellite] < radiusMm)
                .toArray();
        Search search = new Search();
        for (int done = 0; done < sources.length; done++) {
            served[sources[done]] = search.from(sources[done], radiusMm - leastMm[sources[done]]);
            if ((double) search.work > work * (HEAD_START + (done + 1.0) / sources.length)) {
                return search.work * (double) sources.length / (done + 1);
            }
        }
        return 0;
    }

    /** Dijkstra's method, which stops at a limit and touches nothing beyond it. */
    private final class Search {
        private final NodeQueue queue = new NodeQueue();
        private final long[] foundMm = new long[served.length];
        private final long[] settled = new long[served.length];
        private long work;

        Search() {
            Arrays.fill(foundMm, UNREACHED);
        }

        long[] from(int source, long limitMm) {
            int count = 0;
            foundMm[source] = 0;
            queue.add(source, 0);
            while (!queue.isEmpty()) {
                long mm = (long) queue.lowestKey();
                int satellite = queue.poll();
                if (mm == foundMm[satellite]) {
                    settled[count++] = DetourGraph.entry(mm, satellite);
                    relax(graph.arcsFrom(satellite), mm, limitMm);
                }
            }
            for (int i = 0; i < count; i++) {
                foundMm[node(settled[i])] = UNREACHED;
            }
            return Arrays.copyOf(settled, count);
        }

        private void relax(long[] arcs, long atTailMm, long limitMm) {
            int arc = 0;
            for (; arc < arcs.length && atTailMm + detourMm(arcs[arc]) < limitMm; arc++) {
                long mm = atTailMm + detourMm(arcs[arc]);
                if (mm < foundMm[node(arcs[arc])]) {
                    foundMm[node(arcs[arc])] = mm;
                    queue.add(node(arcs[arc]), (double) mm);
                }
            }
            work += WORK_PER_ENTRY + arc;
        }
    }

    /** A route through a satellite to one that it does not serve has at least this detour in all. */
    long radiusMm() {
        return radiusMm;
    }

    long leastMm(int satellite) {
        return leastMm[satellite];
    }

    /** Entries of a {@link DetourGraph}, with the detours from this satellite on, least first. They must not be changed. */
    long[] servedBy(int satellite) {
        return served[satellite];
    }
}
