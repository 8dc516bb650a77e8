package org.crosslink.internal.search.stream.throughput;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.throughput.Commodities;
import org.crosslink.internal.objective.throughput.PathFlow;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.JoinParts;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.LongLinks;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;
import org.crosslink.internal.search.kernel.MoveSet;

/**
 * One decision. Prices only suggest moves: a batch of them is kept if the flows, routed again, cost less. A batch grows
 * after each success and shrinks after each failure, so that in a small network every single move is put to that test.
 */
final class Decision {
    private static final double NODES_PER_FIRST_MOVE = 24;

    private static final double GROWTH = 1.1;
    /** The failure of a batch of up to so many moves is blamed on each of them. */
    private static final int SMALL_BATCH = 2;
    /** What traffic that loses its link is guessed to pay for its detour, beyond the link's price. */
    private static final double DETOUR = 0.06;
    /** A gain below this share of the cost is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Mesh mesh;
    private final MoveSet.Means<StepChoices> means;
    private final Commodities commodities;
    private final Team team;
    private final Map<Integer, Set<Long>> refusedByLayer = new HashMap<>();
    /** By link, how often a small batch that took it down has failed. */
    private final Map<Long, Integer> failures = new HashMap<>();

    private Layers layers;
    private double batch;

    Decision(Mesh mesh, MoveSet.Means<StepChoices> means, Commodities commodities, Team team) {
        this.mesh = mesh;
        this.means = means;
        this.commodities = commodities;
        this.team = team;
        layers = new Layers(mesh, means.surveys(), commodities, team);
        batch = Math.max(1, mesh.network.linkable() / NODES_PER_FIRST_MOVE);
    }

    /** Gives idle terminals links that cost nothing, since a route may need two new ones, of which neither pays alone. */
    static List<Move> fill(Mesh mesh, int layer, MoveSet.Means<StepChoices> means, long seed) {
        List<Move> made = new ArrayList<>();
        LongLinks.fill(mesh, layer, means.surveys().apply(layer).visible(), seed, move -> {
            LiveLink link = move.added().get(0);
            boolean isWanted = mesh.network.isRelay(link.a) && mesh.network.isRelay(link.b);
            return mesh.makeIf(move, isWanted && mesh.price(move) <= 0 && mesh.affords(move)) && made.add(move);
        });
        return made;
    }

    /** Tries joining a layer's parts, for traffic that no single link could give a route. */
    void joinParts(int layer) {
        List<Move> made = new ArrayList<>();
        new JoinParts(mesh, layer)
                .run(this::worthGbit, move -> mesh.makeIf(move, mesh.affords(move)) && made.add(move));
        keepIfBetter(made);
    }

    /** Tries one batch, and says whether the prices suggested any. */
    boolean improve(int layer, long seed) {
        Rng rng = new Rng(seed);
        Set<Long> refused = refusedByLayer.computeIfAbsent(layer, unused -> new HashSet<>());
        double linkMbps = busiestLinkMbps();
        Savings savings = new Savings(layers, commodities, linkMbps, rng, team);
        List<Move> moves = new Offers(mesh, layers, savings, layer, this::worthGbit, 2 * linkMbps, refused)
                .make((int) batch, means.surveys().apply(layer).visible(), rng.nextLong(), team);
        if (moves.isEmpty()) {
            return false;
        }
        List<Move> made = new ArrayList<>(moves);
        made.addAll(fill(mesh, layer, means, rng.nextLong()));

        if (keepIfBetter(made)) {
            batch = Math.max(batch, GROWTH * moves.size() + 0.5);
        } else {
            batch = Math.max(1, moves.size() / 2.0);
            for (Move move : moves.size() <= SMALL_BATCH ? moves : List.<Move>of()) {
                move.added().forEach(link -> refused.add(link.key()));
                move.removed().forEach(link -> failures.merge(link.key(), 1, Integer::sum));
            }
        }
        return true;
    }

    private boolean keepIfBetter(List<Move> made) {
        if (made.isEmpty()) {
            return false;
        }
        Layers after = layers.followed();
        if (after.costGbit() + made.stream().mapToDouble(mesh::price).sum() < layers.costGbit() * (1 - ROUNDING)) {
            layers = after;
            return true;
        }
        for (int i = made.size() - 1; i >= 0; i--) {
            mesh.make(made.get(i).undone());
        }
        return false;
    }

    /** A guess at what the flows would lose with a link, less the price that is saved if it has yet to be paid. */
    private double worthGbit(LiveLink link) {
        double detour = Math.min(1, DETOUR * (1 + failures.getOrDefault(link.key(), 0)));
        double worth = -mesh.price(link);
        for (int index = 0; index < layers.size(); index++) {
            int edge = layers.edge(index, link);
            if (edge != Network.NONE) {
                PathFlow flow = layers.flow(index);
                worth += flow.loadMbps(edge) * Math.min(1, flow.price(edge) + detour) / 1000 * layers.seconds(index);
            }
        }
        return worth;
    }

    /** The most that a link of the mesh carries; if none carries anything, the largest commodity. */
    private double busiestLinkMbps() {
        double rounding = ROUNDING * commodities.totalMbps();
        return mesh.links().stream()
                .mapToInt(link -> layers.edge(0, link))
                .filter(edge -> edge != Network.NONE)
                .mapToDouble(layers.flow(0)::loadMbps)
                .filter(mbps -> mbps > rounding)
                .max()
                .orElseGet(() -> IntStream.range(0, commodities.size())
                        .mapToDouble(commodities::mbps)
                        .max()
                        .orElse(0));
    }
}
