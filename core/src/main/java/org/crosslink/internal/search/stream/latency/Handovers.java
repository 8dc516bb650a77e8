package org.crosslink.internal.search.stream.latency;

import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;

/**
 * The move that gives a station a better satellite. A new down link is worth little until its satellite serves others,
 * so each candidate is tried together with the cross links that it would get.
 */
final class Handovers {
    /** About this many of the satellites in a station's view are tried. */
    private static final int CANDIDATES = 12;

    private static final int MOST_CHILDREN = 4;

    /** A node without a route is taken to find one this much longer than its ideal, if the candidate does not help. */
    private static final double ORPHAN_DETOUR_KM = 3000;

    private final Focus focus;
    private final PricedMesh priced;
    private final Network network;
    private final Rewiring rewiring;

    // The result of the last search for a child.
    private int child;
    private int childType;

    Handovers(Focus focus, Rewiring rewiring) {
        this.focus = focus;
        this.rewiring = rewiring;
        priced = focus.priced;
        network = focus.mesh.network;
    }

    /** Gives each station better satellites for as long as it finds some: on its free terminals only, or on any. It says whether it found any. */
    boolean improve(boolean onlyFree) {
        boolean changed = false;
        priced.countLoads();
        for (int station = network.satellites(); station < network.linkable(); station++) {
            while (focus.km[station] != PathTree.NO_ROUTE && takeBest(station, onlyFree)) {
                priced.countLoads();
                changed = true;
            }
        }
        return changed;
    }

    private boolean takeBest(int station, boolean onlyFree) {
        Neighbours seen = focus.survey.shortlists.whole(station);
        int bestSatellite = -1;
        int bestType = 0;
        long bestSeed = 0;
        double best = 0;
        for (int i = 0; i < seen.size(); i++) {
            int satellite = seen.node[i];
            int types = focus.rng.nextInt(seen.size()) < CANDIDATES ? seen.types[i] & focus.readyTypes : 0;
            for (; types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                if ((onlyFree && !focus.mesh.hasFree(station, type))
                        || !focus.mayStart(station, satellite, type)
                        || (onlyFree && !focus.mesh.hasFree(station, type, focus.able(station, satellite, type)))) {
                    continue;
                }
                long seed = focus.rng.nextLong();
                double gain = handOver(station, satellite, type, seed) ? -priced.cost() : 0;
                priced.undoTo(0);
                // A gain counts for more the longer the down link lasts.
                gain *= Math.sqrt(focus.lifeFrames(station, satellite, type));
                if (gain > best) {
                    best = gain;
                    bestSatellite = satellite;
                    bestType = type;
                    bestSeed = seed;
                }
            }
        }
        return bestSatellite >= 0 && rewiring.settle("hand over", handOver(station, bestSatellite, bestType, bestSeed));
    }

    /** The seed lets the best trial be made again. */
    private boolean handOver(int station, int satellite, int type, long seed) {
        focus.rng.reseed(seed);
        if (!rewiring.join(satellite, station, type, 0)) {
            return false;
        }
        for (int children = 0;
                children < MOST_CHILDREN && network.isRelay(satellite) && findChild(satellite);
                children++) {
            int mark = priced.mark();
            double cost = priced.cost();
            if (!rewiring.join(child, satellite, childType, 1) || priced.cost() >= cost) {
                priced.undoTo(mark);
                break;
            }
        }
        return true;
    }

    private boolean findChild(int satellite) {
        Neighbours neighbours = focus.survey.ofSatellitesInView[satellite];
        double best = 0;
        for (int i = 0; i < neighbours.size(); i++) {
            int other = neighbours.node[i];
            if (neighbours.types[i] == 0) {
                continue;
            }
            double nowKm = Math.min(focus.km[other], focus.survey.idealKm[other] + ORPHAN_DETOUR_KM);
            double gain = (nowKm - focus.km[satellite] - neighbours.rangeKm[i]) * focus.load[other];
            for (int types = neighbours.types[i] & focus.readyTypes; types != 0 && gain > best; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                if (focus.mayStart(satellite, other, type)
                        && focus.evictions.hasRoom(satellite, other, type)
                        && focus.evictions.hasRoom(other, satellite, type)) {
                    best = gain;
                    child = other;
                    childType = type;
                }
            }
        }
        return best > 0;
    }
}
