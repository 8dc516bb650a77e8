package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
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
 * {@link Lookahead#lasts last} beyond the near layers. One that has no terminal to spare should have two that {@link
 * Lookahead#endures endure}. The cost of lacking them, or any second link, is the shortage.
 */
final class Exposure {
    /** Each layer counts for this share of the one before, since a later decision may still mend it. */
    private static final double FADING = 0.7;

    /** A second in which a satellite lacks a link costs as much as this detour for all. Hardly any move gains more. */
    private static final double SHORTAGE_KM = 10_000;

    private static final int NEEDED = 2;

    // As shares of lacking a link now: by a node's lasting links, and for each enduring one that it lacks.
    private static final double[] LACK_OF_LASTING = {0.75, 0.25, 0};
    private static final double LACK_OF_ENDURING = 0.1;

    /** Likewise, and still far less than a lost route costs. */
    private static final double LACK_OF_ONLY_LINK = 100;

    /** What that second costs. */
    final double shortageCost;

    private final Mesh mesh;
    private final Network network;
    private final Lookahead ahead;
    private final PathTree[] trees;
    private final SoleRelays soleRelays;

    private final int[] crossTerminals;
    private int lastingDownLinks;

    /** By near layer. */
    private final int[] downLinks;

    Exposure(Mesh mesh, PathTree[] trees, RouteCost routeCost) {
        this.mesh = mesh;
        this.trees = trees;
        network = mesh.network;
        ahead = mesh.ahead;
        soleRelays = new SoleRelays(network.relayFlags(), network.linkable(), network.satellites());
        shortageCost = SHORTAGE_KM * (routeCost.perKm * network.satellites());
        crossTerminals = IntStream.range(0, network.satellites())
                .map(network::crossTerminals)
                .toArray();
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
        Arrays.setAll(
                counts,
                i -> ((layers >>> (i / ends.length)) & 1) == 0 ? 0 : of(ends[i % ends.length], i / ends.length));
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
        if (network.isStation(link.b)) {
            int more = link.isInMesh() ? 1 : -1;
            lastingDownLinks += ahead.lasts(link) && network.isRelay(link.a) ? more : 0;
            for (int layer = 0; layer < downLinks.length; layer++) {
                downLinks[layer] += link.isUp(layer) ? more : 0;
            }
        }
    }

    /** Whether a link to a node can be a way on. */
    private boolean leadsOn(int node) {
        return network.isRelay(node) && (network.isStation(node) || crossTerminals[node] > 1);
    }

    /** The number of a satellite's links that lead on and pass a test. */
    private int ways(int satellite, Predicate<LiveLink> test) {
        int count = 0;
        for (int i = 0; i < mesh.degree(satellite); i++) {
            LiveLink link = mesh.link(satellite, i);
            count += leadsOn(link.otherEnd(satellite)) && test.test(link) ? 1 : 0;
        }
        return count;
    }

    /** Whether a satellite has just two cross terminals for ways on, so that it fails whenever it turns one. */
    boolean isTight(int node) {
        return network.isSatellite(node)
                && crossTerminals[node] - (mesh.degree(node) - ways(node, link -> true)) == NEEDED;
    }

    /** Whether a satellite, or for a station the ground as a whole, has too few links that last. */
    boolean lacksLastingLink(int node) {
        return lasting(node) < NEEDED;
    }

    private int lasting(int node) {
        return network.isSatellite(node) ? ways(node, ahead::lasts) : lastingDownLinks;
    }

    /** Whether a satellite with no cross terminal to spare has a link that will have to be replaced some time. */
    boolean lacksEnduringLink(int node) {
        return enduringLinksLacked(node) > 0 || onlyLinkLacked(node) > 0;
    }

    private int enduringLinksLacked(int node) {
        return isTight(node) ? Math.max(0, NEEDED - ways(node, ahead::endures)) : 0;
    }

    /** The seconds for which the ends of a link in the mesh would lack a second one without it, in the layers before one. */
    double secondsMissed(LiveLink link, int endLayer) {
        double seconds = 0;
        for (int layer = 0; layer < endLayer; layer++) {
            int ends = (isNeededBy(link.a, link, layer) ? 1 : 0) + (isNeededBy(link.b, link, layer) ? 1 : 0);
            seconds += ends * ahead.seconds(layer);
        }
        return seconds;
    }

    boolean isNeededBy(int end, LiveLink link, int layer) {
        return link.isUp(layer)
                && network.isSatellite(end)
                && leadsOn(link.otherEnd(end))
                && ways(end, each -> each.isUp(layer)) <= NEEDED;
    }

    /** What the shortage at a link's two ends costs. */
    double shortageAt(LiveLink link) {
        return shortageCost * (shortSeconds(link.a) + shortSeconds(link.b));
    }

    /** A satellite with one cross terminal is cut off while it turns, so no other's survival may cost its link any life. */
    private double onlyLinkLacked(int node) {
        if (!network.isSatellite(node) || crossTerminals[node] != 1) {
            return 0;
        }
        return 1
                - IntStream.range(0, mesh.degree(node))
                        .mapToObj(index -> mesh.link(node, index))
                        .filter(link -> network.isSatellite(link.b))
                        .mapToDouble(ahead::endurance)
                        .max()
                        .orElse(0);
    }

    private double shortSeconds(int node) {
        double share = LACK_OF_LASTING[Math.min(NEEDED, lasting(node))] + LACK_OF_ENDURING * enduringLinksLacked(node);
        double seconds = (share + LACK_OF_ONLY_LINK * onlyLinkLacked(node)) * ahead.seconds(0);
        for (int layer = 0; network.isSatellite(node) && layer < ahead.nearLayers; layer++) {
            int now = layer;
            seconds += ahead.seconds(layer) * Math.max(0, NEEDED - ways(node, link -> link.isUp(now)));
        }
        return seconds;
    }
}
