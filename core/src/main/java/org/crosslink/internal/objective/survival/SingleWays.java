package org.crosslink.internal.objective.survival;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/** Where terminal counts alone leave a route to the main station no second way, in one step. It serves one thread. */
public final class SingleWays {
    private final Scenario scenario;
    private final Network network;
    private final int step;
    private Visibility.@Nullable Probe probe;
    private @Nullable Boolean hasOneWayDown;

    public SingleWays(Scenario scenario, int step) {
        this.scenario = scenario;
        this.step = step;
        network = scenario.network();
    }

    /** Whether a satellite has one down terminal and no other, or one cross terminal and no station in sight. */
    public boolean hasOneLink(int satellite) {
        int cross = network.crossTerminals(satellite);
        if (cross != 1) {
            return cross == 0 && network.downTerminals(satellite) < 2;
        }
        return IntStream.range(network.satellites(), network.linkable()).noneMatch(station -> sees(satellite, station));
    }

    /** Whether the main station, with all that terrestrial links join to it, can have only one down link. */
    public boolean hasOneWayDown() {
        if (hasOneWayDown == null) {
            BitSet ground = ground();
            long links = 0;
            for (int station = ground.nextSetBit(0); station >= 0 && links < 2; ) {
                int at = station;
                links += IntStream.range(0, network.satellites())
                        .filter(satellite -> sees(satellite, at))
                        .limit(Math.min(2, network.downTerminals(station)))
                        .count();
                station = ground.nextSetBit(station + 1);
            }
            hasOneWayDown = links < 2;
        }
        return hasOneWayDown;
    }

    /** The main station, and the stations that reach it without a satellite. */
    BitSet ground() {
        Sightlines lines = scenario.visibility().among(step, new int[0]);
        BitSet ground = new BitSet();
        ground.set(network.mainStation());
        for (int known = 0; known < ground.cardinality(); ) {
            known = ground.cardinality();
            for (int line = lines.size() - 1; line >= 0 && !network.isSatellite(lines.from(line)); line--) {
                if (lines.isTerrestrial(network, line)
                        && (ground.get(lines.from(line)) || ground.get(lines.to(line)))) {
                    ground.set(lines.from(line));
                    ground.set(lines.to(line));
                }
            }
        }
        return ground;
    }

    private boolean sees(int satellite, int station) {
        if (probe == null) {
            probe = scenario.visibility().probe(step);
        }
        return probe.rangeKm(network, satellite, station) >= 0;
    }
}
