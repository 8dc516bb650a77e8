package org.crosslink.internal.search.stream.throughput;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.throughput.CheapestRoutes;
import org.crosslink.internal.objective.throughput.Commodities;
import org.crosslink.internal.objective.throughput.PathFlow;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.LiveLink;

/**
 * What a unit of traffic would save by a new link, at the prices of some {@link Layers}.
 *
 * <p>For one root, let {@code onward(v)} be the cost from a node to the root, and {@code bid(v)} the most that any of the
 * root's commodities has left when it gets to that node, of what it pays now. A link from a to b then saves {@code bid(a) -
 * onward(b)}. Two trees for each root thus price every possible link.
 */
final class Savings {
    // The busiest roots are always looked at, and some others by chance.
    private static final int BUSIEST_ROOTS = 16;
    private static final int OTHER_ROOTS = 16;

    /** A commodity that could fill less than this share of a link bids less. */
    private static final double SMALL = 0.2;

    private static final double SMALL_HANDICAP = 0.5;

    private final Layers layers;
    private final int roots;
    // By layer and then root. A bid is the negative of a cost.
    private final CheapestRoutes[] onward;
    private final CheapestRoutes[] bids;

    /** @param linkMbps about what a busy link carries */
    Savings(Layers layers, Commodities commodities, double linkMbps, Rng rng, Team team) {
        this.layers = layers;
        List<Commodities.Group> groups = new ArrayList<>(commodities.groups());
        roots = Math.min(groups.size(), BUSIEST_ROOTS + OTHER_ROOTS);
        for (int place = BUSIEST_ROOTS; place < roots; place++) {
            Collections.swap(groups, place, place + rng.nextInt(groups.size() - place));
        }
        onward = new CheapestRoutes[layers.size() * roots];
        bids = new CheapestRoutes[onward.length];
        team.forEach(onward.length, (tree, member) -> {
            PathFlow flow = layers.flow(tree / roots);
            Commodities.Group group = groups.get(tree % roots);
            onward[tree] = flow.cheapestRoutes();
            onward[tree].growFrom(group.root(), 1);
            bids[tree] = flow.cheapestRoutes();
            bids[tree].clear(0);
            // Where all are small, many share a link.
            double ample = Math.min(
                    SMALL * linkMbps,
                    commodities.mbps(commodities.groups().get(0).members().get(0)));
            for (int commodity : group.members()) {
                int far = commodities.far(commodity);
                double size = Math.min(1, commodities.mbps(commodity) / ample);
                bids[tree].startAt(far, -onward[tree].cost(far) * (1 - SMALL_HANDICAP * (1 - size)));
            }
            bids[tree].grow();
        });
    }

    /** One end of a new link. */
    final class End {
        private final float[] onwardCost = new float[onward.length];
        private final float[] bid = new float[onward.length];

        /** Takes the links that make way, on which the new one cannot count. */
        End(int node, List<LiveLink> removed) {
            LiveLink lost = removed.stream()
                    .filter(link -> link.touches(node))
                    .findFirst()
                    .orElse(null);
            for (int index = 0; index < layers.size(); index++) {
                int edge = lost == null ? Network.NONE : layers.edge(index, lost);
                for (int tree = index * roots; tree < (index + 1) * roots; tree++) {
                    onwardCost[tree] = (float) onward[tree].costWithout(node, edge);
                    bid[tree] = (float) -bids[tree].costWithout(node, edge);
                }
            }
        }

        /** In one layer. One root's traffic may not fill the link, so the second best counts too. */
        double saving(End other, int index) {
            float best = (float) Layers.HOP_TOLL;
            float second = best;
            for (int tree = index * roots; tree < (index + 1) * roots; tree++) {
                float out = bid[tree] - other.onwardCost[tree];
                float in = other.bid[tree] - onwardCost[tree];
                if (out > second || in > second) {
                    float saving = out > in ? out : in;
                    second = saving > best ? best : saving;
                    best = saving > best ? saving : best;
                }
            }
            return (roots == 1 ? best : (2 * best + second) / 3) - (float) Layers.HOP_TOLL;
        }
    }
}
