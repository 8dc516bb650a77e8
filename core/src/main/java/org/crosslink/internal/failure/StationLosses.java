package org.crosslink.internal.failure;

import java.util.function.Consumer;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.survival.Element;

/** What the loss of each node or link does, at one instant, to the other satellites' routes to the main station. */
final class StationLosses {
    private final Network network;
    private final Detours detours;
    // The usual distance of the farthest satellite before each place, and from it on.
    private final long[] farthestBeforeMm;
    private final long[] farthestFromMm;
    private int routedSatellites;

    private StationLosses(Network network, Detours detours) {
        this.network = network;
        this.detours = detours;
        int places = detours.routeFrom(network.mainStation());
        farthestBeforeMm = new long[places + 1];
        farthestFromMm = new long[places + 1];
        for (int place = 0; place < places; place++) {
            int mirrored = places - 1 - place;
            farthestBeforeMm[place + 1] = Math.max(farthestBeforeMm[place], satelliteMm(place));
            farthestFromMm[mirrored] = Math.max(farthestFromMm[mirrored + 1], satelliteMm(mirrored));
            routedSatellites += network.isSatellite(detours.nodeAt(place)) ? 1 : 0;
        }
    }

    /** Leaves out those that carry no route. Returns whether any satellite has one before a loss. */
    static boolean forEach(Network network, Detours detours, Consumer<Loss> action) {
        StationLosses losses = new StationLosses(network, detours);
        detours.forEachLoss((lost, firstPlace, endPlace) -> action.accept(losses.measure(lost, firstPlace, endPlace)));
        return losses.routedSatellites > 0;
    }

    private long satelliteMm(int place) {
        return network.isSatellite(detours.nodeAt(place)) ? detours.usualMm(detours.nodeAt(place)) : 0;
    }

    private Loss measure(Element lost, int firstPlace, int endPlace) {
        int cutOff = 0;
        double addedMm = 0;
        long usualMaxMm =
                Math.max(farthestBeforeMm[lost.isLink() ? firstPlace : firstPlace - 1], farthestFromMm[endPlace]);
        long maxMm = usualMaxMm;
        for (int place = firstPlace; place < endPlace; place++) {
            int node = detours.nodeAt(place);
            if (network.isSatellite(node) && detours.hasRoute(node)) {
                addedMm += (double) detours.addedMm(node);
                usualMaxMm = Math.max(usualMaxMm, detours.usualMm(node));
                maxMm = Math.max(maxMm, detours.usualMm(node) + detours.addedMm(node));
            } else if (network.isSatellite(node)) {
                cutOff++;
            }
        }
        int survivors = routedSatellites - cutOff - (lost.kind(network) == Element.Kind.SATELLITE ? 1 : 0);
        return new Loss(
                lost,
                cutOff,
                cutOff,
                addedMm * Light.MS_PER_MM / Math.max(1, survivors),
                (double) (maxMm - usualMaxMm) * Light.MS_PER_MM,
                0);
    }
}
