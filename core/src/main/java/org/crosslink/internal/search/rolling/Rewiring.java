package org.crosslink.internal.search.rolling;

import org.crosslink.internal.run.Rng;

/**
 * Shortens the routes of one layer. A move gives a node a better first link, takes terminals from the links that matter
 * least, and finds new links for those who lose theirs. Rough estimates choose the move; its exact cost decides.
 *
 * <p>Estimates are in kilometres on one satellite's route, for as long as this layer lasts.
 */
final class Rewiring extends LayerSearch {
    /** Stands for the length of no route. */
    private static final double LOST_KM = 1e9;

    /** A smaller gain is not worth a move. */
    private static final double LEAST_GAIN_KM = 1;

    /** Blurs the estimates, so that a move which failed is not the one tried in the next pass. */
    private static final double NOISE_KM = 50;

    /** A first link that lasts only one frame is as bad as a route this much longer. */
    private static final double SHORT_LIFE_KM = 400;

    /** How many times in a row a move may displace a route, and mend that by displacing another. */
    private static final int DEPTH = 2;

    private final Spares spares;
    private final Rng rng;

    // The result of the last search for a parent.
    private int parent;
    private int parentType;

    Rewiring(Mesh mesh, int layer, Evictions evictions, Spares spares, Rng rng) {
        super(mesh, layer, evictions);
        this.spares = spares;
        this.rng = rng;
    }

    /** Tries one move for each node, nearest first, so that relays settle before those who depend on them. */
    void shortenRoutes() {
        mesh.countLoads();
        for (int node : frame.nearestFirst) {
            if (routes.distanceKm[node] > frame.idealKm[node] + LEAST_GAIN_KM) {
                settle(reroute(node, DEPTH));
            }
        }
    }

    /** Gives routes to the nodes that lack one and have one in the ideal, until no more can be given. */
    void reconnect() {
        for (boolean any = true; any; ) {
            any = false;
            mesh.countLoads();
            for (int node : frame.nearestFirst) {
                if (routes.distanceKm[node] == Routes.NO_ROUTE && frame.idealKm[node] != Routes.NO_ROUTE) {
                    any |= settle(reroute(node, DEPTH + 1));
                }
            }
        }
    }

    /** Commits a move if it was made and gains, and else undoes it. */
    boolean settle(boolean made) {
        if (made && mesh.cost() < -Math.max(LEAST_GAIN_KM * evictions.costOfKm(), mesh.roundingError())) {
            mesh.commit();
            return true;
        }
        mesh.undoTo(0);
        return false;
    }

    /** Makes a move for a node, if one looks worth it. After a false the mesh must be undone. */
    private boolean reroute(int node, int depth) {
        boolean found = findParent(node, frame.shortlist(node), depth > 0)
                || (routes.distanceKm[node] == Routes.NO_ROUTE
                        && findParent(node, frame.everyNeighbour(node), depth > 0));
        return found && join(node, parent, parentType, depth);
    }

    /** Links two nodes, makes room at both, and looks after those who lose by it. After a false, undo. */
    boolean join(int a, int b, int type, int depth) {
        mesh.add(a, b, type, layer);
        int atA = evictions.surplus(a, type);
        int hurtAtA = evict(atA);
        int atB = evictions.surplus(b, type);
        int hurtAtB = evict(atB);
        if (mesh.freeTerminals(a, type) < 0 || mesh.freeTerminals(b, type) < 0) {
            return false;
        }
        help(hurtAtB, depth - 1);
        help(hurtAtA, depth - 1);
        if (atA != Links.NONE) {
            spares.secure(mesh.links.otherEnd(atA, a));
        }
        if (atB != Links.NONE) {
            spares.secure(mesh.links.otherEnd(atB, b));
        }
        return true;
    }

    /** Removes a link, if it is one, and returns the node whose route began with it, or a negative number. */
    private int evict(int link) {
        if (link == Links.NONE) {
            return -1;
        }
        int dependant = routes.dependant(link);
        mesh.remove(link);
        return dependant;
    }

    private void help(int node, int depth) {
        if (node >= 0 && depth >= 0) {
            int mark = mesh.mark();
            double cost = mesh.cost();
            if (!reroute(node, depth) || mesh.cost() >= cost) {
                mesh.undoTo(mark);
            }
        }
    }

    /** No neighbour's route beats its ideal, so the scan ends at the first that could not win even with that. */
    private boolean findParent(int node, Neighbours neighbours, boolean mayDisplace) {
        double nowKm = Math.min(routes.distanceKm[node], LOST_KM);
        double load = routes.load[node];
        double best = 0;
        for (int i = 0; i < neighbours.size(); i++) {
            int other = neighbours.node[i];
            if ((nowKm - frame.idealKm[other] - neighbours.rangeKm[i]) * load <= best) {
                break;
            }
            double gainKm = nowKm - routes.distanceKm[other] - neighbours.rangeKm[i];
            if (gainKm < LEAST_GAIN_KM || gainKm * load <= best) {
                continue;
            }
            double gain = (gainKm - Math.min(gainKm, NOISE_KM) * rng.nextDouble()) * load;
            for (int types = neighbours.types[i] & readyTypes; types != 0 && gain > best; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                double net = gain - evictions.lossKm(other, type, mayDisplace);
                if (net > best && mesh.mayJoin(node, other, type, layer)) {
                    net -= load * SHORT_LIFE_KM * mesh.window.brevity(node, other, type, layer);
                    if (net > best && evictions.hasRoom(node, type)) {
                        best = net;
                        parent = other;
                        parentType = type;
                    }
                }
            }
        }
        return best > 0;
    }
}
