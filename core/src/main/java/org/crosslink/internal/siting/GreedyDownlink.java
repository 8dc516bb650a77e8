package org.crosslink.internal.siting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.siting.DeliveryScreen.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * Follows the satellites' data through time, while each antenna serves the satellite from which it would get most in the near
 * future, counting the time to turn. Satellites that cross links join draw on each other's data.
 */
final class GreedyDownlink {
    private static final double USUAL_SLOT_SECONDS = 15;
    private static final int MOST_SLOTS_PER_STEP = 8;

    /** An antenna looks this many turns ahead, and so leaves a satellite only for one that is a third better. */
    private static final double TURNS_AHEAD = 4;

    /** What the mean backlog counts for beside the volume: enough to tell sets apart that deliver alike. */
    private static final double BACKLOG_WEIGHT = 1e-3;

    private static final class Antenna {
        final int station;
        int satellite = Network.NONE;
        double upSeconds;
        double lastUsedSeconds = Double.NEGATIVE_INFINITY;

        Antenna(int station) {
            this.station = station;
        }
    }

    private final Turns turns;
    private final int slots;
    private final double slotSeconds;
    private final Antenna[] antennas;

    // By satellite.
    private final double[] makesGbps;
    private final double[] storageGbit;
    private final double[] heldGbit;
    private final int[] freeTerminals;

    // By part, in the present slot.
    private final double[] partGbit;
    private final double[] partGbps;
    private final double[] drawnGbit;

    private double now;
    private double lostGbit;
    private double gbitSeconds;

    GreedyDownlink(Scenario scenario, int[] stations) {
        Network network = scenario.network();
        int satellites = network.satellites();
        turns = new Turns(scenario);
        slots = slotsPerStep(scenario);
        slotSeconds = (double) scenario.timeline().stepSeconds() / slots;
        antennas = Arrays.stream(stations)
                .flatMap(id -> IntStream.range(0, Math.min(satellites, network.downTerminals(id)))
                        .map(unused -> id - satellites))
                .mapToObj(Antenna::new)
                .toArray(Antenna[]::new);
        Store[] stores =
                IntStream.range(0, satellites).mapToObj(scenario.data()::store).toArray(Store[]::new);
        makesGbps = Arrays.stream(stores).mapToDouble(Store::makesGbps).toArray();
        storageGbit = Arrays.stream(stores).mapToDouble(Store::storageGbit).toArray();
        heldGbit = Arrays.stream(stores).mapToDouble(Store::storedGbit).toArray();
        freeTerminals =
                IntStream.range(0, satellites).map(network::downTerminals).toArray();
        partGbit = new double[satellites + 2];
        partGbps = new double[partGbit.length];
        drawnGbit = new double[partGbit.length];
    }

    static int slotsPerStep(Scenario scenario) {
        return (int) Math.min(MOST_SLOTS_PER_STEP, Math.ceil(scenario.timeline().stepSeconds() / USUAL_SLOT_SECONDS));
    }

    /** What is lost or still on board, and a little for waiting. */
    double costGbit() {
        return lostGbit + Arrays.stream(heldGbit).sum() + BACKLOG_WEIGHT * (lostGbit + gbitSeconds / now);
    }

    void step(DownLine[][] inSight, Sharing sharing) {
        int[] partOf = sharing.partOf();
        for (int slot = 0; slot < slots; slot++) {
            Arrays.fill(partGbit, 0);
            Arrays.fill(partGbps, 0);
            Arrays.fill(drawnGbit, 0);
            for (int satellite = 0; satellite < heldGbit.length; satellite++) {
                heldGbit[satellite] += makesGbps[satellite] * slotSeconds;
                partGbit[partOf[satellite]] += heldGbit[satellite];
                partGbps[partOf[satellite]] += makesGbps[satellite];
            }
            for (Antenna antenna : antennas) {
                DownLine line = aim(antenna, inSight[antenna.station], sharing);
                if (line != null) {
                    receive(antenna, line, sharing);
                }
            }
            for (int satellite = 0; satellite < heldGbit.length; satellite++) {
                int part = partOf[satellite];
                double left = heldGbit[satellite]
                        * (drawnGbit[part] > 0
                                ? Math.max(0, 1 - drawnGbit[part] / Math.max(drawnGbit[part], partGbit[part]))
                                : 1);
                heldGbit[satellite] = Math.min(left, storageGbit[satellite]);
                lostGbit += left - heldGbit[satellite];
                gbitSeconds += heldGbit[satellite] * slotSeconds;
            }
            now += slotSeconds;
        }
    }

    /** Keeps the antenna's link, or turns it to a better; null if it has none. */
    private @Nullable DownLine aim(Antenna antenna, DownLine[] inSight, Sharing sharing) {
        int last = antenna.satellite;
        if (last != Network.NONE) {
            freeTerminals[last]++;
        }
        DownLine best = null;
        double most = 0;
        double bestUpSeconds = 0;
        for (DownLine line : inSight) {
            int satellite = line.satellite();
            if (freeTerminals[satellite] > 0 && line.mbps() > 0) {
                double turnSeconds = turns.shortestMillis(line.type()) / 1000.0;
                double acquiredSeconds = now == 0 ? 0 : now + turns.acquisitionMillis(line.type()) / 1000.0;
                double upSeconds = satellite == last
                        ? antenna.upSeconds
                        : Math.max(acquiredSeconds, antenna.lastUsedSeconds + turnSeconds);
                double seconds = slotSeconds + TURNS_AHEAD * turnSeconds - Math.max(0, upSeconds - now);
                double gbit = Math.min(
                        line.mbps() / 1000 * seconds,
                        heldGbit[satellite]
                                + makesGbps[satellite] * seconds
                                + othersGbit(satellite, sharing, seconds, seconds));
                // Of those that would keep the link full, the one that holds most.
                if (gbit > most || (best != null && gbit == most && heldGbit[satellite] > heldGbit[best.satellite()])) {
                    best = line;
                    most = gbit;
                    bestUpSeconds = upSeconds;
                }
            }
        }
        antenna.satellite = best == null ? Network.NONE : best.satellite();
        antenna.upSeconds = bestUpSeconds;
        if (best != null) {
            freeTerminals[best.satellite()]--;
        }
        return best;
    }

    /** What a satellite can take from the rest of its part in some time, if they go on making data for so long. */
    private double othersGbit(int satellite, Sharing sharing, double seconds, double makingSeconds) {
        int part = sharing.partOf()[satellite];
        double theirs = partGbit[part]
                - drawnGbit[part]
                - heldGbit[satellite]
                + (partGbps[part] - makesGbps[satellite]) * makingSeconds;
        return Math.max(0, Math.min(theirs, sharing.intakeGbps()[satellite] * seconds));
    }

    private void receive(Antenna antenna, DownLine line, Sharing sharing) {
        double seconds = now + slotSeconds - Math.max(now, antenna.upSeconds);
        if (seconds > 0) {
            int satellite = line.satellite();
            int part = sharing.partOf()[satellite];
            double roomGbit = line.mbps() / 1000 * seconds;
            double ownGbit = Math.min(roomGbit, heldGbit[satellite]);
            drawnGbit[part] += Math.min(roomGbit - ownGbit, othersGbit(satellite, sharing, seconds, 0));
            heldGbit[satellite] -= ownGbit;
            partGbit[part] -= ownGbit;
            antenna.lastUsedSeconds = now + slotSeconds;
        }
    }
}
