package org.crosslink.internal.search.rolling;

import org.crosslink.internal.model.Family;

/** Estimates which of a node's links would be missed least, in kilometres on one satellite's route in one layer. */
final class Evictions {
    /** The detour of a route that loses its first link, where there is time to give it another. */
    private static final double MENDED_DETOUR_KM = 150;

    private static final double NO_OTHER_WAY_KM = 1e5;

    /** The worth of a link that no route uses. */
    private static final double SPARE_KM = 5;

    private final Mesh mesh;
    private final Links links;
    private final boolean crossLinksFixed;
    private final double costOfKm;
    private final double layerSeconds;

    // Good relays are asked about over and over, so an answer stands until their links or the loads change.
    private final double[] rememberedKm;
    private final int[] rememberedAt;

    Evictions(Mesh mesh, int layer, double perSatelliteKm, boolean crossLinksFixed) {
        this.mesh = mesh;
        this.crossLinksFixed = crossLinksFixed;
        links = mesh.links;
        rememberedKm = new double[2 * mesh.network.ports()];
        rememberedAt = new int[rememberedKm.length];
        layerSeconds = mesh.seconds(layer);
        costOfKm = perSatelliteKm * layerSeconds;
    }

    /** The mesh's cost of one such kilometre. */
    double costOfKm() {
        return costOfKm;
    }

    /** Whether a node has a terminal of a type that is free, or can be freed. */
    boolean hasRoom(int node, int type) {
        boolean found = mesh.freeTerminals(node, type) > 0;
        for (int i = 0; i < links.degree[node] && !found; i++) {
            found = mayGo(links.at[node][i], type);
        }
        return found;
    }

    /**
     * What it would cost to free a terminal; infinite if none can be.
     *
     * @param mayDisplace whether a link that routes use may go
     */
    double lossKm(int node, int type, boolean mayDisplace) {
        if (mesh.freeTerminals(node, type) > 0) {
            return 0;
        }
        int slot = 2 * mesh.network.port(node, type) + (mayDisplace ? 1 : 0);
        int stamp = links.changes[node] + mesh.loadCounts();
        if (rememberedAt[slot] != stamp) {
            rememberedAt[slot] = stamp;
            rememberedKm[slot] = leastLossKm(node, type, mayDisplace);
        }
        return rememberedKm[slot];
    }

    private double leastLossKm(int node, int type, boolean mayDisplace) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < links.degree[node]; i++) {
            int link = links.at[node][i];
            if (mayGo(link, type) && (mayDisplace || mesh.routes[mesh.routes.length - 1].dependant(link) < 0)) {
                least = Math.min(least, lossKm(link, least));
            }
        }
        return least;
    }

    /** The link to give up if a node holds one terminal too many; else, or if none may go, {@link Links#NONE}. */
    int surplus(int node, int type) {
        return mesh.freeTerminals(node, type) < 0 ? cheapest(node, type) : Links.NONE;
    }

    /** The link to give up, or {@link Links#NONE} if none may go. */
    int cheapest(int node, int type) {
        int cheapest = Links.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < links.degree[node]; i++) {
            int link = links.at[node][i];
            double lossKm = mayGo(link, type) ? lossKm(link, least) : least;
            if (lossKm < least) {
                least = lossKm;
                cheapest = link;
            }
        }
        return cheapest;
    }

    /** A move does not take back its own links. */
    private boolean mayGo(int link, int type) {
        return links.type[link] == type
                && !mesh.isChanged(link)
                && !mesh.window.isTooYoung(links.startMillis[link])
                && !(crossLinksFixed && mesh.network.family(type) == Family.CROSS);
    }

    /** The loss, or some value from {@code enough} up. */
    private double lossKm(int link, double enough) {
        double lossKm = 0;
        for (int layers = links.layers[link]; layers != 0; layers &= layers - 1) {
            int layer = Integer.numberOfTrailingZeros(layers);
            Routes routes = mesh.routes[layer];
            int dependant = routes.dependant(link);
            double detourKm = dependant < 0
                    ? 0
                    : layer >= mesh.window.firstOpenLayer ? MENDED_DETOUR_KM : detourKm(dependant, link, layer);
            lossKm +=
                    (dependant < 0 ? SPARE_KM : routes.load[dependant] * detourKm) * mesh.seconds(layer) / layerSeconds;
        }
        return lossKm >= enough ? lossKm : lossKm + mesh.exposureWithout(link) / costOfKm;
    }

    /** How much longer a node's route is over its best other link. */
    private double detourKm(int node, int link, int layer) {
        Routes routes = mesh.routes[layer];
        double bestKm = routes.distanceKm[node] + NO_OTHER_WAY_KM;
        for (int i = 0; i < links.degree[node]; i++) {
            int other = links.at[node][i];
            if (other != link && links.isUp(other, layer)) {
                bestKm = Math.min(bestKm, routes.distanceKm[links.otherEnd(other, node)] + links.rangeKm[layer][other]);
            }
        }
        return bestKm - routes.distanceKm[node];
    }
}
