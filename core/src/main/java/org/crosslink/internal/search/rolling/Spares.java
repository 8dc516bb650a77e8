package org.crosslink.internal.search.rolling;

/**
 * Gives spare terminals to redundancy. Every node gets a second link, so that it hangs on no cut link, and then more if
 * terminals are free: ways round for the moments in which another link turns.
 */
final class Spares extends LayerSearch {
    // What counts against a partner, beside the length of the way round through it.
    private static final double PER_LINK_TOO_MANY_KM = 2000;
    private static final double SHORT_LIFE_KM = 12_000;

    private final Links links;

    // The result of the last search for a partner.
    private int partner;
    private int partnerType;

    Spares(Mesh mesh, int layer, Evictions evictions) {
        super(mesh, layer, evictions);
        links = mesh.links;
    }

    /** Brings each node up to a number of links where it can, farthest first, since those have the fewest choices. */
    void fillTo(int wanted) {
        for (int i = frame.nearestFirst.length - 1; i >= 0; i--) {
            int node = frame.nearestFirst[i];
            while (mesh.linksUp(node, layer) < wanted && addLink(node, wanted)) {
                mesh.commit();
            }
        }
    }

    /** Brings up every cross link that the frame allows and that has terminals free. */
    void addEveryCrossLink() {
        for (int node = 0; node < mesh.network.satellites(); node++) {
            Neighbours neighbours = frame.everyNeighbour(node);
            for (int i = 0; i < neighbours.size(); i++) {
                int other = neighbours.node[i];
                int types = mesh.network.isSatellite(other) ? neighbours.types[i] & readyTypes : 0;
                for (; types != 0; types &= types - 1) {
                    int type = Integer.numberOfTrailingZeros(types);
                    if (hasTerminal(node, type, false)
                            && hasTerminal(other, type, false)
                            && mesh.mayJoin(node, other, type, layer)) {
                        mesh.add(node, other, type, layer);
                        mesh.commit();
                    }
                }
            }
        }
    }

    /** As part of a move, gives a node a second link if it has lost it. */
    void secure(int node) {
        if (mesh.linksUp(node, layer) < 2) {
            addLink(node, 2);
        }
    }

    /** Adds a link unless that costs more than it is worth, and says whether it did. */
    private boolean addLink(int node, int wanted) {
        boolean urgent = mesh.linksUp(node, layer) < 2;
        boolean found = findPartner(node, frame.shortlist(node), wanted, false)
                || (urgent && findPartner(node, frame.shortlist(node), wanted, true))
                || (urgent && mesh.mark() == 0 && findPartner(node, frame.everyNeighbour(node), wanted, true));
        if (!found) {
            return false;
        }
        int mark = mesh.mark();
        double cost = mesh.cost();
        int own = mesh.freeTerminals(node, partnerType) > 0 ? Links.NONE : dispensable(node, partnerType);
        int partners = mesh.freeTerminals(partner, partnerType) > 0 ? Links.NONE : dispensable(partner, partnerType);
        mesh.add(node, partner, partnerType, layer);
        if (own != Links.NONE) {
            mesh.remove(own);
        }
        if (partners != Links.NONE) {
            mesh.remove(partners);
        }
        // A link on free terminals is insurance, worth about one leaf. One that displaces another must gain at once.
        double worth = own == Links.NONE && partners == Links.NONE ? mesh.leafCost(layer) : -mesh.roundingError();
        if (mesh.cost() >= cost + worth) {
            mesh.undoTo(mark);
            return false;
        }
        return true;
    }

    /** Prefers a partner that is short of links too, then a link that lasts, then a short way round. */
    private boolean findPartner(int node, Neighbours neighbours, int wanted, boolean mayEvict) {
        double least = Double.POSITIVE_INFINITY;
        for (int types = readyTypes; types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            if (!hasTerminal(node, type, mayEvict)) {
                continue;
            }
            for (int i = 0; i < neighbours.size(); i++) {
                int other = neighbours.node[i];
                double km = neighbours.rangeKm[i]
                        + (routes.distanceKm[other] == Routes.NO_ROUTE ? 0 : routes.distanceKm[other]);
                if (km >= least || ((neighbours.types[i] >> type) & 1) == 0 || !hasTerminal(other, type, mayEvict)) {
                    continue;
                }
                km += PER_LINK_TOO_MANY_KM * Math.max(0, mesh.linksUp(other, layer) + 1 - wanted);
                if (km < least && mesh.mayJoin(node, other, type, layer)) {
                    km += SHORT_LIFE_KM * mesh.window.brevity(node, other, type, layer);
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

    private boolean hasTerminal(int node, int type, boolean mayEvict) {
        return mesh.freeTerminals(node, type) > 0 || (mayEvict && dispensable(node, type) != Links.NONE);
    }

    /** The link that a node would give up first, if this layer's routes and its other end can do without it. */
    private int dispensable(int node, int type) {
        int link = evictions.cheapest(node, type);
        if (link == Links.NONE || !links.isUp(link, layer)) {
            return link;
        }
        boolean needed = routes.dependant(link) >= 0 || mesh.linksUp(links.otherEnd(link, node), layer) <= 2;
        return needed ? Links.NONE : link;
    }
}
