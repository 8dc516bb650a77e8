package org.crosslink.internal.search.rolling;

import org.crosslink.internal.run.Rng;

/**
 * Chooses the stations' satellites. A new down link is worth little until its satellite serves others, so each
 * candidate is tried together with the cross links that it would get.
 */
final class Handovers extends LayerSearch {
    /** About this many of the satellites in a station's view are tried. */
    private static final int CANDIDATES = 12;

    private static final int MOST_CHILDREN = 4;

    /** A node without a route is taken to find one this much longer than its ideal, if the candidate does not help. */
    private static final double ORPHAN_DETOUR_KM = 3000;

    /** A gain counts for more the longer the down link lasts, as this power of its life. */
    private static final double LIFE_POWER = 0.7;

    private final Rewiring rewiring;
    private final Rng rng;

    // The result of the last search for a child.
    private int child;
    private int childType;

    Handovers(Mesh mesh, int layer, Evictions evictions, Rewiring rewiring, Rng rng) {
        super(mesh, layer, evictions);
        this.rewiring = rewiring;
        this.rng = rng;
    }

    /** Gives each station better satellites for as long as it finds some: on its free terminals only, or on any. */
    void improve(boolean onlyFree) {
        mesh.countLoads();
        for (int station = mesh.network.satellites(); station < mesh.network.linkable(); station++) {
            boolean improved = routes.distanceKm[station] != Routes.NO_ROUTE;
            while (improved) {
                improved = takeBest(station, onlyFree);
            }
        }
    }

    private boolean takeBest(int station, boolean onlyFree) {
        Neighbours seen = frame.everyNeighbour(station);
        int bestSatellite = -1;
        int bestType = 0;
        long bestSeed = 0;
        double best = 0;
        for (int i = 0; i < seen.size(); i++) {
            int satellite = seen.node[i];
            int types = rng.nextInt(seen.size()) < CANDIDATES ? seen.types[i] & readyTypes : 0;
            for (; types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                if ((onlyFree && mesh.freeTerminals(station, type) == 0)
                        || !mesh.mayJoin(station, satellite, type, layer)) {
                    continue;
                }
                long seed = rng.nextLong();
                double gain = makeHub(station, satellite, type, seed) ? -mesh.cost() : 0;
                mesh.undoTo(0);
                gain *= StrictMath.pow(mesh.window.life(station, satellite, type, layer), LIFE_POWER);
                if (gain > best) {
                    best = gain;
                    bestSatellite = satellite;
                    bestType = type;
                    bestSeed = seed;
                }
            }
        }
        if (bestSatellite < 0 || !rewiring.settle(makeHub(station, bestSatellite, bestType, bestSeed))) {
            return false;
        }
        mesh.countLoads();
        return true;
    }

    /** The seed lets the best trial be made again. */
    private boolean makeHub(int station, int satellite, int type, long seed) {
        rng.reseed(seed);
        if (!rewiring.join(satellite, station, type, 0)) {
            return false;
        }
        for (int children = 0; children < MOST_CHILDREN && findChild(satellite); children++) {
            int mark = mesh.mark();
            double cost = mesh.cost();
            if (!rewiring.join(child, satellite, childType, 1) || mesh.cost() >= cost) {
                mesh.undoTo(mark);
                break;
            }
        }
        return true;
    }

    private boolean findChild(int hub) {
        Neighbours neighbours = frame.ofHub(hub);
        double best = 0;
        for (int i = 0; i < neighbours.size(); i++) {
            int other = neighbours.node[i];
            if (neighbours.types[i] == 0) {
                continue;
            }
            double nowKm = Math.min(routes.distanceKm[other], frame.idealKm[other] + ORPHAN_DETOUR_KM);
            double gain = (nowKm - routes.distanceKm[hub] - neighbours.rangeKm[i]) * routes.load[other];
            for (int types = neighbours.types[i] & readyTypes; types != 0 && gain > best; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                if (mesh.mayJoin(hub, other, type, layer)
                        && evictions.hasRoom(hub, type)
                        && evictions.hasRoom(other, type)) {
                    best = gain;
                    child = other;
                    childType = type;
                }
            }
        }
        return best > 0;
    }
}
