package org.crosslink.internal.bound;

import static org.crosslink.internal.bound.DetourGraph.detourMm;
import static org.crosslink.internal.bound.DetourGraph.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;

/**
 * The least mean detour of any configuration that routes all whom the ideal does: the Lagrangian dual of placing the down
 * links as facilities, with a limit on the cross links of each.
 *
 * <p>Give each satellite any price from 0 to the radius, and say that it gains what its price exceeds its detour by. The
 * sum of the detours is at least that of the prices less that of the gains. In a tree of shortest routes each satellite
 * has one last down link, and a station has no more of those than terminals. So the gains are at most the sum, over the
 * stations, of as many of the greatest worths of their down links, if a link's worth is no less than what those behind it
 * can gain. It is the lesser of two such figures:
 *
 * <ol>
 *   <li>All in its satellite's catchment gain, each with the least detour that it can have.
 *   <li>All but that satellite lie behind one of its cross links, of which it has no more than terminals: so sum the best
 *       so many catchments of the next satellites. Those reach only to a narrower radius, so a gain is split there. What it
 *       would be with a detour of at least that radius is counted as in 1, and the rest, with prices capped at it, as here.
 * </ol>
 *
 * Any prices give a bound. They rise for satellites that gain from no link taken, and fall for those that gain from several.
 */
final class MeanDetour {
    /** Of the radius, which may be far above the prices that are needed. */
    private static final double FIRST_STRIDE = 0.003;

    // A stride doubles until its price first falls. Then it grows while the
    // price moves one way, and shrinks when it turns.
    private static final double FIRST_GROWTH = 2;
    private static final double GROWTH = 1.2;
    private static final double SHRINKAGE = 0.6;

    private final DetourGraph graph;
    private final Network network;
    private final Catchments first;
    private final Catchments next;

    // By satellite.
    private final long[] priceMm;
    private final long[] cappedMm;
    /** From how many of the links taken it gains. */
    private final int[] claims;
    /** The most that its catchment gains, if it is the second of a route. */
    private final long[] mostAsNextMm;

    private final double[] strideMm;
    private final int[] lastMove;
    private final boolean[] hasFallen;

    private MeanDetour(DetourGraph graph, Catchments first, Catchments next) {
        this.graph = graph;
        this.first = first;
        this.next = next;
        network = graph.network;
        priceMm = new long[network.satellites()];
        cappedMm = new long[priceMm.length];
        claims = new int[priceMm.length];
        mostAsNextMm = new long[priceMm.length];
        strideMm = new double[priceMm.length];
        lastMove = new int[priceMm.length];
        hasFallen = new boolean[priceMm.length];
        Arrays.fill(strideMm, FIRST_STRIDE * (double) first.radiusMm());
    }

    /** The best that so many sets of prices prove. */
    static double leastMm(DetourGraph graph, Catchments first, Catchments next, int passes) {
        MeanDetour dual = new MeanDetour(graph, first, next);
        int[] routed = IntStream.range(0, graph.network.satellites())
                .filter(graph::hasRoute)
                .toArray();
        double bestMm = 0;
        for (int pass = 0; pass < passes; pass++) {
            for (int satellite : routed) {
                dual.reprice(satellite);
            }
            bestMm = Math.max(bestMm, dual.sumOfDetoursMm());
        }
        return bestMm / Math.max(1, routed.length);
    }

    private void reprice(int satellite) {
        int move = Integer.signum(1 - claims[satellite]);
        if (move != 0) {
            hasFallen[satellite] |= move < 0;
            double growth = hasFallen[satellite] ? GROWTH : FIRST_GROWTH;
            strideMm[satellite] *= move == -lastMove[satellite] ? SHRINKAGE : growth;
            strideMm[satellite] = Math.min(strideMm[satellite], (double) first.radiusMm());
            lastMove[satellite] = move;
            long mm = priceMm[satellite] + move * (long) strideMm[satellite];
            priceMm[satellite] = Math.max(0, Math.min(first.radiusMm(), mm));
            cappedMm[satellite] = Math.min(priceMm[satellite], next.radiusMm());
        }
    }

    /** What the present prices prove. It leaves the claims. */
    private double sumOfDetoursMm() {
        Arrays.fill(claims, 0);
        double sumMm = 0;
        for (int satellite = 0; satellite < priceMm.length; satellite++) {
            sumMm += (double) priceMm[satellite];
            mostAsNextMm[satellite] = gainMm(next.servedBy(satellite), cappedMm, next.leastMm(satellite), 0);
        }
        for (int station = network.satellites(); station < network.linkable(); station++) {
            long[] downLinks = graph.arcsFrom(station);
            Greatest taken = new Greatest(Math.min(downLinks.length, network.downTerminals(station)));
            for (long link : downLinks) {
                double wholeMm = wholeWorthMm(link);
                if (taken.admits(wholeMm)) {
                    taken.offer(link, Math.min(wholeMm, splitWorthMm(link, bestCrossLinks(link))));
                }
            }
            sumMm -= taken.sumMm();
            for (int i = 0; i < taken.size; i++) {
                claim(taken.arcs[i], taken.worthMm[i]);
            }
        }
        return sumMm;
    }

    private double wholeWorthMm(long downLink) {
        return (double) gainMm(first.servedBy(node(downLink)), priceMm, detourMm(downLink), 0);
    }

    private double splitWorthMm(long downLink, Greatest crossLinks) {
        int satellite = node(downLink);
        return (double) gainMm(first.servedBy(satellite), priceMm, detourMm(downLink), next.radiusMm())
                + (double) Math.max(0, cappedMm[satellite] - detourMm(downLink))
                + crossLinks.sumMm();
    }

    private Greatest bestCrossLinks(long downLink) {
        long[] links = graph.arcsFrom(node(downLink));
        Greatest best = new Greatest(Math.min(links.length, network.crossTerminals(node(downLink))));
        for (int i = 0; i < links.length && detourMm(downLink) + detourMm(links[i]) < next.radiusMm(); i++) {
            int satellite = node(links[i]);
            if (best.admits((double) mostAsNextMm[satellite])) {
                long beforeMm = detourMm(downLink) + detourMm(links[i]);
                best.offer(links[i], (double) gainMm(next.servedBy(satellite), cappedMm, beforeMm, 0));
            }
        }
        return best;
    }

    /** What a catchment gains, if its routes have a detour before they reach it, and none counts as less than a floor. */
    private static long gainMm(long[] served, long[] pricesMm, long beforeMm, long floorMm) {
        long sumMm = 0;
        for (long entry : served) {
            long gainMm = pricesMm[node(entry)] - Math.max(floorMm, beforeMm + detourMm(entry));
            sumMm += gainMm & ~(gainMm >> 63);
        }
        return sumMm;
    }

    /** Counts those whose price, if it rose, would add to a link's worth. */
    private void claim(long downLink, double worthMm) {
        int satellite = node(downLink);
        long beforeMm = detourMm(downLink);
        if (worthMm >= wholeWorthMm(downLink)) {
            claim(first.servedBy(satellite), beforeMm, 0, first.radiusMm());
            return;
        }
        claim(first.servedBy(satellite), beforeMm, next.radiusMm(), first.radiusMm());
        claim(new long[] {DetourGraph.entry(0, satellite)}, beforeMm, 0, next.radiusMm());
        Greatest crossLinks = bestCrossLinks(downLink);
        for (int i = 0; i < crossLinks.size; i++) {
            long link = crossLinks.arcs[i];
            claim(next.servedBy(node(link)), beforeMm + detourMm(link), 0, next.radiusMm());
        }
    }

    private void claim(long[] served, long beforeMm, long floorMm, long capMm) {
        for (long entry : served) {
            long mm = priceMm[node(entry)];
            claims[node(entry)] += mm > Math.max(floorMm, beforeMm + detourMm(entry)) && mm <= capMm ? 1 : 0;
        }
    }

    /** The arcs of greatest worth above 0, best first, as many as there are terminals for. */
    private static final class Greatest {
        private final long[] arcs;
        private final double[] worthMm;
        private int size;

        Greatest(int terminals) {
            arcs = new long[terminals];
            worthMm = new double[terminals];
        }

        boolean admits(double mm) {
            return arcs.length > 0 && mm > worthMm[arcs.length - 1];
        }

        void offer(long arc, double mm) {
            if (admits(mm)) {
                size = Math.min(size + 1, arcs.length);
                int at = size - 1;
                for (; at > 0 && worthMm[at - 1] < mm; at--) {
                    arcs[at] = arcs[at - 1];
                    worthMm[at] = worthMm[at - 1];
                }
                arcs[at] = arc;
                worthMm[at] = mm;
            }
        }

        double sumMm() {
            double sumMm = 0;
            for (double mm : worthMm) {
                sumMm += mm;
            }
            return sumMm;
        }
    }
}
