package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.graph.SoleRelays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;

/**
 * What a change does to survival. A node's exposure is the number of other satellites that lie on all its routes. A
 * cross link that does so has such a satellite at one end, so it needs no count of its own.
 *
 * <p>If a change makes anyone hang on a satellite, an end of a link that it removed hangs on it too: that is where the old
 * way round now ends. So only the ends of its links are looked at, and the work does not grow with the network.
 *
 * <p>A decision can mend only what it sees, and a satellite that is to keep two links can turn only its others at a time.
 * So links that end together must be replaced early: each satellite, and the ground as a whole, should have two that
 * {@link Lookahead#lasts last} beyond the near layers. The cost of lacking them, or any second link, is the shortage.
 */
final class Exposure {
    /** Each layer counts for this share of the one before, since a later decision may still mend it. */
    private static final double FADING = 0.7;

    /** A second in which a satellite lacks a link costs as much as this detour for all. Hardly any move gains more. */
    private static final double SHORTAGE_KM = 10_000;

    /** By a node's lasting links, what one more is worth, as a share of a second link now. */
    private static final double[] WORTH_OF_LASTING = {0.5, 0.25};

    /** What that second costs. */
    final double shortageCost;

    private final Mesh mesh;
    private final Network network;
    private final Lookahead ahead;
    private final PathTree[] trees;
    private final SoleRelays soleRelays;

    /** By satellite, and then one entry for all stations. */
    private final int[] lastingLinks;

    /** By near layer. */
    private final int[] downLinks;

    Exposure(Mesh mesh, PathTree[] trees, RouteCost routeCost) {
        this.mesh = mesh;
        this.trees = trees;
        network = mesh.network;
        ahead = mesh.ahead;
        soleRelays = new SoleRelays(network.relayFlags(), network.linkable(), network.satellites());
        shortageCost = SHORTAGE_KM * (routeCost.perKm * network.satellites());
        lastingLinks = new int[network.satellites() + 1];
        downLinks = new int[ahead.nearLayers];
        mesh.links().forEach(this::toggled);
    }

    /** Negative if the node has no route. */
    int of(int node, int layer) {
        return soleRelays.count(mesh.graph(layer), trees[layer], node, downLinks[layer] == 1);
    }

    /** Whether no end of a link that some changes have removed hangs on anyone, wherever that link was up. */
    boolean isNoneAfter(List<LiveLink> changed) {
        for (LiveLink link : changed) {
            for (int layer = 0; !link.isInMesh() && layer < ahead.nearLayers; layer++) {
                if (link.isUp(layer) && (of(link.a, layer) > 0 || of(link.b, layer) > 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** By near layer and then by end, for {@link #rise}. */
    int[] atEnds(List<LiveLink> links) {
        int[] ends = links.stream()
                .flatMapToInt(link -> IntStream.of(link.a, link.b))
                .distinct()
                .toArray();
        long layers = links.stream().mapToLong(LiveLink::layers).reduce(0, (one, other) -> one | other);
        int[] counts = new int[ahead.nearLayers * ends.length];
        Arrays.setAll(counts, i -> (layers >>> i / ends.length & 1) == 0 ? 0 : of(ends[i % ends.length], i / ends.length));
        return counts;
    }

    /** In seconds. A route that is lost or won is priced apart. */
    double rise(int[] before, int[] after) {
        int ends = before.length / ahead.nearLayers;
        double rise = 0;
        double weight = 1;
        for (int layer = 0; layer < ahead.nearLayers; layer++, weight *= FADING) {
            int more = 0;
            for (int i = layer * ends; i < (layer + 1) * ends; i++) {
                more += before[i] < 0 || after[i] < 0 ? 0 : after[i] - before[i];
            }
            rise += weight * ahead.seconds(layer) * more;
        }
        return rise;
    }

    /** Follows a link that has just come or gone. */
    void toggled(LiveLink link) {
        int more = link.isInMesh() ? 1 : -1;
        if (ahead.lasts(link)) {
            lastingLinks[link.a] += more;
            lastingLinks[Math.min(link.b, network.satellites())] += more;
        }
        for (int layer = 0; network.isStation(link.b) && layer < downLinks.length; layer++) {
            downLinks[layer] += link.isUp(layer) ? more : 0;
        }
    }

    /** Whether a satellite, or for a station the ground as a whole, has too few links that last. */
    boolean lacksLastingLink(int node) {
        return lastingLinks[Math.min(node, network.satellites())] < WORTH_OF_LASTING.length;
    }

    /** What the shortage of second links costs more without a link, in the near layers before one. */
    double secondLinksWithout(LiveLink link, int endLayer) {
        double seconds = 0;
        int enough = link.isInMesh() ? 3 : 2;
        for (int layer = 0; layer < endLayer; layer++) {
            if (link.isUp(layer)) {
                seconds += mesh.graph(layer).degree(link.a) < enough ? ahead.seconds(layer) : 0;
                seconds += network.isSatellite(link.b) && mesh.graph(layer).degree(link.b) < enough
                        ? ahead.seconds(layer)
                        : 0;
            }
        }
        return shortageCost * seconds;
    }

    /** What the whole shortage costs more without a link. */
    double shortageWithout(LiveLink link) {
        double lasting = ahead.lasts(link) ? worthOfLasting(link, link.a) + worthOfLasting(link, link.b) : 0;
        return secondLinksWithout(link, ahead.nearLayers) + shortageCost * ahead.seconds(0) * lasting;
    }

    private double worthOfLasting(LiveLink link, int end) {
        int others = lastingLinks[Math.min(end, network.satellites())] - (link.isInMesh() ? 1 : 0);
        return others < WORTH_OF_LASTING.length ? WORTH_OF_LASTING[others] : 0;
    }
}
