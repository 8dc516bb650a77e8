package org.crosslink.internal.bound;

import static org.crosslink.internal.bound.DetourGraph.detourMm;
import static org.crosslink.internal.bound.DetourGraph.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crosslink.internal.model.Network;

/**
 * How much farther than in the ideal the farthest satellite is, at least, in any configuration that routes all whom the
 * ideal does.
 *
 * <p>Say that a down link covers a satellite within a limit if some route through it is shorter than that. If all routes
 * are shorter than the limit, the links that are up cover every satellite, and no station has more of them than terminals.
 * So a limit is a bound once a search has shown that no such choice covers even the 64 farthest. A satellite whose ideal
 * distance is more than the radius below the limit may have a route that no catchment lists, and counts as covered.
 */
final class FarthestDetour {
    /** A down link, with the least distance through it of each of the farthest satellites. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record DownLink(int station, long[] distanceMm) {}

    private final List<DownLink> links = new ArrayList<>();
    /** By rank among the farthest, the least distance by a route that no catchment lists. */
    private final long[] unlistedMm;

    private final long idealMm;
    /** By node. */
    private final int[] freeTerminals;
    /** By link, a bit for each satellite that it covers; none while it is ruled out. */
    private final long[] covers;

    private double workLeft;

    private FarthestDetour(DetourGraph graph, Catchments catchments) {
        Network network = graph.network;
        int[] farthest = IntStream.range(0, network.satellites())
                .filter(graph::hasRoute)
                .boxed()
                .sorted(Comparator.comparingLong(satellite -> -graph.idealMm(satellite)))
                .limit(Long.SIZE)
                .mapToInt(satellite -> satellite)
                .toArray();
        idealMm = farthest.length == 0 ? 0 : graph.idealMm(farthest[0]);
        unlistedMm = new long[farthest.length];
        int[] rank = new int[network.satellites()];
        Arrays.fill(rank, Network.NONE);
        for (int i = 0; i < farthest.length; i++) {
            rank[farthest[i]] = i;
            unlistedMm[i] = graph.idealMm(farthest[i]) + catchments.radiusMm();
        }
        freeTerminals = new int[network.linkable()];
        for (int station = network.satellites(); station < network.linkable(); station++) {
            freeTerminals[station] = network.downTerminals(station);
            for (long link : graph.arcsFrom(station)) {
                long[] distanceMm = unlistedMm.clone();
                for (long entry : catchments.servedBy(node(link))) {
                    if (rank[node(entry)] != Network.NONE) {
                        long detourMm = Math.min(catchments.radiusMm(), detourMm(link) + detourMm(entry));
                        distanceMm[rank[node(entry)]] = graph.idealMm(node(entry)) + detourMm;
                    }
                }
                if (!Arrays.equals(distanceMm, unlistedMm)) {
                    links.add(new DownLink(station, distanceMm));
                }
            }
        }
        covers = new long[links.size()];
    }

    /** The work is for each limit that is tried, in links looked at. A search that runs out of it proves nothing. */
    static long leastMm(DetourGraph graph, Catchments catchments, double work) {
        FarthestDetour search = new FarthestDetour(graph, catchments);
        if (search.mayBeCovered(search.idealMm + 1, work)) {
            return 0;
        }
        long[] limitsMm = LongStream.concat(
                        Arrays.stream(search.unlistedMm),
                        search.links.stream().flatMapToLong(link -> Arrays.stream(link.distanceMm())))
                .filter(mm -> mm > search.idealMm)
                .sorted()
                .toArray();
        long provedMm = search.idealMm;
        for (int low = 0, high = limitsMm.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (search.mayBeCovered(limitsMm[middle], work)) {
                high = middle;
            } else {
                provedMm = limitsMm[middle];
                low = middle + 1;
            }
        }
        return provedMm - search.idealMm;
    }

    private boolean mayBeCovered(long limitMm, double work) {
        workLeft = work;
        long all = below(Long.MAX_VALUE, unlistedMm);
        Arrays.setAll(covers, link -> below(limitMm, links.get(link).distanceMm()));
        return mayCover(all & ~below(limitMm, unlistedMm));
    }

    private static long below(long limitMm, long[] distanceMm) {
        long ranks = 0;
        for (int rank = 0; rank < distanceMm.length; rank++) {
            ranks |= distanceMm[rank] < limitMm ? 1L << rank : 0;
        }
        return ranks;
    }

    /** One of the links that cover the neediest satellite must be up. Once tried, each is ruled out for those after it. */
    private boolean mayCover(long uncovered) {
        if (uncovered == 0 || workLeft < 0) {
            return true;
        }
        long neediest = neediest(uncovered);
        long[] before = covers.clone();
        boolean may = false;
        for (int link = widest(neediest, uncovered); !may && link >= 0; link = widest(neediest, uncovered)) {
            int station = links.get(link).station();
            freeTerminals[station]--;
            may = mayCover(uncovered & ~covers[link]);
            freeTerminals[station]++;
            covers[link] = 0;
        }
        System.arraycopy(before, 0, covers, 0, covers.length);
        return may;
    }

    /** The bit of the satellite that fewest links could still cover. */
    private long neediest(long uncovered) {
        int[] choices = new int[Long.SIZE];
        for (int link = 0; link < covers.length; link++) {
            for (long ranks = wouldCover(link, uncovered); ranks != 0; ranks &= ranks - 1) {
                choices[Long.numberOfTrailingZeros(ranks)]++;
                workLeft--;
            }
        }
        int neediest = Long.numberOfTrailingZeros(uncovered);
        for (int rank = neediest; rank < Long.SIZE; rank++) {
            neediest = (uncovered >>> rank & 1) != 0 && choices[rank] < choices[neediest] ? rank : neediest;
        }
        return 1L << neediest;
    }

    /** Of the links that could cover a satellite, the one that covers most others; negative if there is none. */
    private int widest(long satellite, long uncovered) {
        int widest = -1;
        int most = 0;
        for (int link = 0; link < covers.length; link++) {
            long ranks = wouldCover(link, uncovered);
            if ((ranks & satellite) != 0 && Long.bitCount(ranks) > most) {
                most = Long.bitCount(ranks);
                widest = link;
            }
        }
        workLeft -= covers.length;
        return widest;
    }

    private long wouldCover(int link, long uncovered) {
        return freeTerminals[links.get(link).station()] > 0 ? covers[link] & uncovered : 0;
    }
}
