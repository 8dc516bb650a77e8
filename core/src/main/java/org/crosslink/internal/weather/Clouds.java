package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Weather;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.weather.CloudField.Point;

/** The cloudy spells of a scenario's stations in each trial, as outages. Any thread may ask for any trial. */
final class Clouds {
    /** The field that all stations share, or with its name as the number, one station's own. */
    private static final long SHARED_FIELD = 0;

    /** Those of a station's types that have one climate, a bit each. */
    private record Sky(int station, int types, Climate climate, long field, Point place) {}

    private final Timeline timeline;
    private final long seed;
    private final List<Sky> skies = new ArrayList<>();
    private final int[] typesByNode;

    Clouds(Scenario scenario) {
        Network network = scenario.network();
        Weather weather = scenario.weather();
        timeline = scenario.timeline();
        seed = weather.seed();
        typesByNode = new int[network.linkable()];
        Positions positions = scenario.positions();
        double[] km = positions == null || weather.correlationKm() == 0 ? null : positions.earthFixedKm(0);
        double leafKm = CloudField.LEAF_IN_CORRELATION_DISTANCES * weather.correlationKm();
        for (int station = network.satellites(); station < network.linkable(); station++) {
            String name = network.name(station);
            Map<Climate, Integer> typesByClimate = new LinkedHashMap<>();
            for (int type = 0; type < network.types().size(); type++) {
                Climate climate = weather.at(name, network.types().get(type));
                if (climate.clear() < 1 && network.terminals(station, type) > 0) {
                    typesByClimate.merge(climate, 1 << type, (a, b) -> a | b);
                    typesByNode[station] |= 1 << type;
                }
            }
            long field = km == null ? name.chars().asLongStream().reduce(1, Rng::derive) : SHARED_FIELD;
            Point place = km == null
                    ? Point.ORIGIN
                    : new Point(km[3 * station] / leafKm, km[3 * station + 1] / leafKm, km[3 * station + 2] / leafKm);
            for (Map.Entry<Climate, Integer> each : typesByClimate.entrySet()) {
                skies.add(new Sky(station, each.getValue(), each.getKey(), field, place));
            }
        }
    }

    /** The stations that are ever cloudy, in order. */
    int[] stations() {
        return skies.stream().mapToInt(Sky::station).distinct().toArray();
    }

    boolean canCut(int node, int type) {
        return (typesByNode[node] >> type & 1) != 0;
    }

    /** Trials count from 0. */
    List<Outage> in(int trial) {
        List<Outage> spells = new ArrayList<>();
        for (Sky sky : skies) {
            BitSet cloudy = new CloudField(Rng.derive(Rng.derive(seed, trial), sky.field()))
                    .cloudySteps(sky.place(), sky.climate(), timeline);
            for (int first = cloudy.nextSetBit(0); first >= 0; ) {
                int end = cloudy.nextClearBit(first);
                spells.add(new Outage(sky.station(), Outage.ANY, sky.types(), first, end));
                first = cloudy.nextSetBit(end);
            }
        }
        return spells;
    }
}
