package org.crosslink.internal.search.stream.throughput;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;
import org.jspecify.annotations.Nullable;

/** The move that sets up a link which the prices call for, in place of those that are worth least at its ends. */
final class Offers {
    private static final int SAMPLED_ARCS = 32;
    private static final int OFFERS_PER_NODE = 3;
    /** Prices fall as a link fills, so it earns only this share of what the first unit saves. */
    private static final double REALISED = 0.8;

    /** A link that seems to pay. Its move is null until terminals have been found for it. */
    private record Offer(
            long link, double gainGbit, @Nullable Move move) {}

    /** The way in which a node would make room for a link of one type. */
    private record Room(Savings.End end, double lossGbit) {}

    private static final Comparator<Offer> BEST_FIRST =
            Comparator.comparingDouble(Offer::gainGbit).reversed().thenComparingLong(Offer::link);

    private final Mesh mesh;
    private final Layers layers;
    private final Savings savings;
    private final int layer;
    private final ToDoubleFunction<LiveLink> worth;
    private final double mostMbps;
    private final Set<Long> refused;
    private final Visibility.Probe[] probes;
    /** By port; null where there is no way. */
    private final @Nullable Room[] rooms;

    /**
     * Prepares offers for one open layer.
     *
     * @param worth what the loss of a link would cost, in Gbit
     * @param mostMbps no link is expected to carry more, whatever its rate
     * @param refused the keys of links that are not to be offered again. It adds those that no terminals can serve
     */
    Offers(
            Mesh mesh,
            Layers layers,
            Savings savings,
            int layer,
            ToDoubleFunction<LiveLink> worth,
            double mostMbps,
            Set<Long> refused) {
        this.mesh = mesh;
        this.layers = layers;
        this.savings = savings;
        this.layer = layer;
        this.worth = worth;
        this.mostMbps = mostMbps;
        this.refused = refused;
        probes = new Visibility.Probe[layers.size()];
        for (int index = 0; index < layers.size(); index++) {
            probes[index] = mesh.problem.sight().at(mesh.ahead.step(layers.layer(index)));
        }
        rooms = new Room[mesh.network.ports()];
    }

    /** Makes up to so many moves, the best first and no two at one node, and returns them. */
    List<Move> make(int most, Graph visible, long seed, Team team) {
        int nodes = mesh.network.linkable();
        team.forEach(nodes, (node, member) -> findRooms(node));
        List<List<Offer>> byNode =
                Stream.<List<Offer>>generate(ArrayList::new).limit(nodes).toList();
        team.forEach(nodes, (node, member) -> sample(node, visible, new Rng(Rng.derive(seed, node)), byNode.get(node)));
        PriorityQueue<Offer> queue = new PriorityQueue<>(BEST_FIRST);
        byNode.forEach(queue::addAll);
        List<Move> made = new ArrayList<>();
        BitSet changed = new BitSet();
        while (made.size() < most && !queue.isEmpty()) {
            Offer offer = queue.remove();
            int pair = Link.pair(offer.link());
            Move move = offer.move();
            if (changed.get(Pair.low(pair)) || changed.get(Pair.high(pair))) {
                continue;
            }
            if (move == null) {
                seat(offer.link(), queue);
            } else if (mesh.makeIf(move, mesh.fits(move) && mesh.affords(move))) {
                made.add(move);
                Stream.concat(move.added().stream(), move.removed().stream()).forEach(link -> {
                    changed.set(link.a);
                    changed.set(link.b);
                });
            }
        }
        return made;
    }

    private void findRooms(int node) {
        int types = mesh.network.isRelay(node) ? mesh.network.typesCarried(node) & mesh.ahead.typesReadyAt(layer) : 0;
        for (; types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            boolean isFree = mesh.hasFree(node, type);
            LiveLink victim = isFree ? null : mesh.cheapest(node, type, Mesh.ANY_TERMINAL, worth);
            if (isFree || victim != null) {
                rooms[mesh.network.port(node, type)] = victim == null
                        ? new Room(savings.new End(node, List.of()), 0)
                        : new Room(savings.new End(node, List.of(victim)), worth.applyAsDouble(victim));
            }
        }
    }

    /** Finds a node's best offers among some of its lines, as if any terminal could serve them. */
    private void sample(int node, Graph visible, Rng rng, List<Offer> best) {
        int degree = visible.endArc(node) - visible.firstArc(node);
        for (int i = 0; i < Math.min(degree, SAMPLED_ARCS); i++) {
            int other = visible.head(visible.firstArc(node) + (degree <= SAMPLED_ARCS ? i : rng.nextInt(degree)));
            int types = mesh.between(node, other) == null ? mesh.network.sharedTypes(node, other) : 0;
            for (; types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                double gain = roughGainGbit(node, other, type);
                long link = Link.of(Pair.of(node, other), type);
                if (gain > 0 && !refused.contains(link)) {
                    best.add(new Offer(link, gain, null));
                }
            }
        }
        best.sort(BEST_FIRST);
        best.subList(Math.min(best.size(), OFFERS_PER_NODE), best.size()).clear();
    }

    private double roughGainGbit(int a, int b, int type) {
        Room atA = rooms[mesh.network.port(a, type)];
        Room atB = rooms[mesh.network.port(b, type)];
        if (atA == null || atB == null) {
            return 0;
        }
        double gain = -atA.lossGbit() - atB.lossGbit();
        for (int index = 0; index < layers.size(); index++) {
            if (layers.layer(index) >= layer) {
                double km = probes[index].roughRangeKm(a, b, type);
                if (km < 0) {
                    break;
                }
                gain += earnedGbit(index, atA.end().saving(atB.end(), index), layers.rateMbps(index, a, b, type, km));
            }
        }
        return gain;
    }

    private double earnedGbit(int index, double saving, double rateMbps) {
        return REALISED * saving * Math.min(rateMbps, mostMbps) / 1000 * layers.seconds(index);
    }

    /** Offers a link again, with the terminals, the life and the price that it would truly have. */
    private void seat(long key, PriorityQueue<Offer> queue) {
        int a = Pair.low(Link.pair(key));
        int b = Pair.high(Link.pair(key));
        int type = Link.type(key);
        if ((mesh.typesToJoin(a, b, layer) >> type & 1) == 0) {
            refused.add(key);
            return;
        }
        LiveLink link = mesh.candidate(a, b, type, layer, Move.NONE, worth);
        Move move = Move.adding("priced link", link);
        if (mesh.makeRoom(move, worth)) {
            Savings.End atA = savings.new End(a, move.removed());
            Savings.End atB = savings.new End(b, move.removed());
            double gain = -mesh.price(link)
                    - move.removed().stream().mapToDouble(worth).sum();
            for (int index = 0; index < layers.size(); index++) {
                if (link.isUp(layers.layer(index))) {
                    gain += earnedGbit(
                            index,
                            atA.saving(atB, index),
                            layers.rateMbps(index, a, b, type, link.km[layers.layer(index)]));
                }
            }
            if (gain > 0) {
                queue.add(new Offer(key, gain, move));
            }
        }
    }
}
