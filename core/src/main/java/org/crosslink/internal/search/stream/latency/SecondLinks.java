package org.crosslink.internal.search.stream.latency;

import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The move that gives spare terminals to redundancy. Every node gets a second link, so that it hangs on no cut link,
 * and then more if terminals are free: ways round for the moments in which another link turns.
 */
final class SecondLinks {
    // What counts against a partner, beside the length of the way round through it.
    private static final double PER_LINK_TOO_MANY_KM = 2000;
    private static final double SHORT_LIFE_KM = 12_000;

    private final Focus focus;
    private final PricedMesh priced;
    private final Mesh mesh;

    // The result of the last search for a partner.
    private int partner;
    private int partnerType;

    SecondLinks(Focus focus) {
        this.focus = focus;
        priced = focus.priced;
        mesh = focus.mesh;
    }

    /** Brings each node up to a number of links where it can, farthest first, since those have the fewest choices. */
    void fillTo(int wanted) {
        int[] nearestFirst = focus.survey.nearestFirst;
        for (int i = nearestFirst.length - 1; i >= 0; i--) {
            boolean added = true;
            while (added && focus.linksUp(nearestFirst[i]) < wanted) {
                added = addLink(nearestFirst[i], wanted) && priced.settle("spare link", Double.POSITIVE_INFINITY);
            }
        }
    }

    /** As part of a move, gives a node a second link if it has lost it. */
    void secure(int node) {
        if (focus.linksUp(node) < 2) {
            addLink(node, 2);
        }
    }

    /** Adds a link unless that costs more than it is worth, and says whether it did. */
    private boolean addLink(int node, int wanted) {
        boolean urgent = focus.linksUp(node) < 2;
        Shortlists shortlists = focus.survey.shortlists;
        boolean found = findPartner(node, shortlists.of(node), wanted, false)
                || (urgent && findPartner(node, shortlists.of(node), wanted, true))
                || (urgent && priced.mark() == 0 && findPartner(node, shortlists.whole(node), wanted, true));
        if (!found) {
            return false;
        }
        int mark = priced.mark();
        double cost = priced.cost();
        LiveLink own = toGiveUp(node, partner);
        LiveLink partners = toGiveUp(partner, node);
        priced.toggle(focus.evictions.candidate(node, partner, partnerType));
        if (own != null) {
            priced.toggle(own);
        }
        if (partners != null) {
            priced.toggle(partners);
        }
        // A link on free terminals is insurance, worth about one leaf. One that displaces another must gain at once.
        double worth = own == null && partners == null ? priced.leafCost(focus.layer) : -priced.roundingError();
        if (priced.cost() >= cost + worth) {
            priced.undoTo(mark);
            return false;
        }
        return true;
    }

    private @Nullable LiveLink toGiveUp(int node, int other) {
        long able = focus.able(node, other, partnerType);
        return mesh.hasFree(node, partnerType, able) ? null : dispensable(node, partnerType, able);
    }

    /** Prefers a partner that is short of links too, then a link that lasts, then a short way round. */
    private boolean findPartner(int node, Neighbours neighbours, int wanted, boolean mayEvict) {
        double least = Double.POSITIVE_INFINITY;
        for (int types = focus.readyTypes; types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            for (int i = hasTerminal(node, type, Mesh.ANY_TERMINAL, mayEvict) ? 0 : neighbours.size();
                    i < neighbours.size();
                    i++) {
                int other = neighbours.node[i];
                double km = neighbours.rangeKm[i] + (focus.km[other] == PathTree.NO_ROUTE ? 0 : focus.km[other]);
                if (km >= least
                        || ((neighbours.types[i] >> type) & 1) == 0
                        || !hasTerminal(other, type, Mesh.ANY_TERMINAL, mayEvict)) {
                    continue;
                }
                km += PER_LINK_TOO_MANY_KM * Math.max(0, focus.linksUp(other) + 1 - wanted);
                if (km < least && focus.mayStart(node, other, type) && canServe(node, other, type, mayEvict)) {
                    km += SHORT_LIFE_KM * focus.brevity(node, other, type);
                    if (km < least) {
                        least = km;
                        partner = other;
                        partnerType = type;
                    }
                }
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }

    private boolean canServe(int node, int other, int type, boolean mayEvict) {
        return !mesh.tellsTerminalsApart()
                || (hasTerminal(node, type, focus.able(node, other, type), mayEvict)
                        && hasTerminal(other, type, focus.able(other, node, type), mayEvict));
    }

    private boolean hasTerminal(int node, int type, long terminals, boolean mayEvict) {
        return mesh.hasFree(node, type, terminals) || (mayEvict && dispensable(node, type, terminals) != null);
    }

    /** The link that a node would give up first, if this layer's routes and its other end can do without it. */
    private @Nullable LiveLink dispensable(int node, int type, long terminals) {
        LiveLink link = focus.evictions.cheapest(node, type, terminals);
        boolean needed = link != null
                && link.isUp(focus.layer)
                && (priced.trees[focus.layer].dependant(link.a, link.b) >= 0
                        || focus.linksUp(link.otherEnd(node)) <= 2);
        return needed ? null : link;
    }
}
