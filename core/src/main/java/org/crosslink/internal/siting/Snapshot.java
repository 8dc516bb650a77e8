package org.crosslink.internal.siting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** One step, with cross links that stay as they are whichever stations are built. */
final class Snapshot {
    final int step;

    private final Network network;
    /** The cross links that are up, the terrestrial links, and the lines of sites. */
    private final Sightlines standing;

    private final DownLine[][] inSight;

    /** Takes the indices of the cross links that are up. */
    Snapshot(Scenario scenario, int step, Sightlines lines, int[] cross) {
        this.step = step;
        network = scenario.network();
        inSight = DownLine.byStation(scenario, step, lines);
        Sightlines.Builder kept = new Sightlines.Builder();
        IntStream.concat(
                        Arrays.stream(cross),
                        IntStream.range(0, lines.size())
                                .filter(line ->
                                        lines.to(line) >= network.linkable() || lines.isTerrestrial(network, line)))
                .forEach(line -> kept.add(lines.from(line), lines.to(line), lines.rangeKm(line), lines.types(line)));
        standing = kept.build();
    }

    /** About how many lines {@link #with} gives. */
    int size() {
        return standing.size();
    }

    /** All that is up with these stations, if each has every link in sight. */
    Sightlines with(int[] stations) {
        Sightlines.Builder up = standing(stations);
        for (int station : stations) {
            for (DownLine line : inSight[station - network.satellites()]) {
                up.add(line.satellite(), station, line.km(), 1 << line.type());
            }
        }
        return up.build();
    }

    private Sightlines.Builder standing(int[] stations) {
        BitSet absent = new BitSet();
        absent.set(network.satellites(), network.linkable());
        Arrays.stream(stations).forEach(absent::clear);
        Sightlines.Builder up = new Sightlines.Builder(standing.size());
        for (int line = 0; line < standing.size(); line++) {
            if (!absent.get(standing.from(line)) && !absent.get(standing.to(line))) {
                up.add(standing.from(line), standing.to(line), standing.rangeKm(line), standing.types(line));
            }
        }
        return up;
    }

    /** Likewise, if each takes its best links to satellites that relay and have a terminal left. */
    Sightlines withinTerminals(int[] stations) {
        Sightlines.Builder up = standing(stations);
        int[] used = new int[network.satellites()];
        for (int station : stations) {
            int free = network.downTerminals(station);
            for (DownLine line : inSight[station - network.satellites()]) {
                int satellite = line.satellite();
                if (free > 0 && network.isRelay(satellite) && used[satellite] < network.downTerminals(satellite)) {
                    free--;
                    used[satellite]++;
                    up.add(satellite, station, line.km(), 1 << line.type());
                }
            }
        }
        return up.build();
    }
}
