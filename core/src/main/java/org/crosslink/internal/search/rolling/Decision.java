package org.crosslink.internal.search.rolling;

import java.util.function.BooleanSupplier;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Rng;

/** Decides which terminals start to turn now, for the sake of one layer: connection first, then latency, then spares. */
final class Decision {
    /** More spare links than this on one node would only add re-pointings. */
    private static final int MOST_SPARED_LINKS = 4;

    private final boolean hasBackbone;
    private final Spares spares;
    private final Rewiring rewiring;
    private final Handovers handovers;

    Decision(Scenario scenario, Mesh mesh, int layer, Backbone backbone, Rng rng) {
        hasBackbone = backbone.isFixed();
        double perSatelliteKm = RouteCost.perSatelliteKm(scenario.network(), scenario.weights());
        Evictions evictions = new Evictions(mesh, layer, perSatelliteKm, hasBackbone);
        spares = new Spares(mesh, layer, evictions);
        rewiring = new Rewiring(mesh, layer, evictions, spares, rng);
        handovers = new Handovers(mesh, layer, evictions, rewiring, rng);
    }

    /** Makes one pass at least, and no more once it is late. */
    void make(int passes, BooleanSupplier isLate) {
        if (hasBackbone) {
            spares.addEveryCrossLink();
        }
        handovers.improve(true);
        rewiring.reconnect();
        spares.fillTo(2);
        for (int pass = 0; pass < passes && (pass == 0 || !isLate.getAsBoolean()); pass++) {
            // The last two passes let the routes settle around the stations' new satellites.
            if (pass % 2 == 1 && pass < passes - 2) {
                handovers.improve(false);
            }
            rewiring.shortenRoutes();
        }
        rewiring.reconnect();
        for (int links = 2; links <= MOST_SPARED_LINKS; links++) {
            spares.fillTo(links);
        }
    }
}
