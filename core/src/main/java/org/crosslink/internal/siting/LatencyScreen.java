package org.crosslink.internal.siting;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.run.Run;

/**
 * S1 to S4 with every cross link up, and the down links that the stations have terminals for. One minute without a route can
 * outweigh a day's latency, so it looks at every step where it can afford to.
 */
final class LatencyScreen implements Screen {
    /** In all samples together: 32 MB. */
    private static final double MOST_DISTANCES = 8e6;

    /** The arcs of all stations' route searches together: a few seconds. */
    private static final double MOST_ARCS = 5e8;

    private final Network network;
    private final Weights weights;
    private final boolean picksMain;
    private final List<StationDistances> samples;
    private final double workPerSample;
    /** By station: the share of the time in which its one terminal turns from pass to pass; 0 if it has more. */
    private final double[] turningShare;

    LatencyScreen(Scenario scenario, Options options, Run run) {
        network = scenario.network();
        weights = scenario.weights();
        picksMain = options.picksMain();
        ProblemSize size = ProblemSize.of(scenario);
        double stations = network.stations();
        double built = options.built();
        workPerSample = (picksMain ? built : 1) * (built + 3) * (network.satellites() + 4 * built);
        // Only an outage changes the terrestrial links.
        boolean isSteady = OutageVisibility.outagesOf(scenario).isEmpty();
        float[][] steadyKm =
                StationDistances.terrestrialKm(network, scenario.visibility().among(0, new int[0]));
        double arcs = Math.min(2 * size.pairsPerStep(), (double) CrossLines.DEGREE * network.satellites());
        double wanted = Math.min(
                options.workPerEstimate() / workPerSample,
                Math.min(
                        MOST_DISTANCES / stations / (network.satellites() + 30 + (isSteady ? 0 : stations)),
                        MOST_ARCS / stations / arcs));
        AtomicIntegerArray linked = new AtomicIntegerArray(network.stations());
        AtomicIntegerArray ending = new AtomicIntegerArray(network.stations());
        samples = Samples.spread(size, wanted, run, step -> {
            Sightlines lines = scenario.visibility().at(step);
            StationDistances sample = new StationDistances(
                    scenario, step, lines, isSteady ? steadyKm : StationDistances.terrestrialKm(network, lines));
            countPasses(scenario, step, sample, linked, ending);
            return sample;
        });
        turningShare = new double[network.stations()];
        Arrays.setAll(
                turningShare,
                station -> Math.min(1, turnSteps(scenario, station) * ending.get(station) / (1 + linked.get(station))));
    }

    /** For the stations with one terminal: the steps in which they have a link, and those in which its pass ends. */
    private void countPasses(
            Scenario scenario,
            int step,
            StationDistances sample,
            AtomicIntegerArray linked,
            AtomicIntegerArray ending) {
        Visibility.Probe next = scenario.visibility()
                .probe(Math.min(step + 1, scenario.timeline().steps() - 1));
        for (int station = 0; station < sample.links.length; station++) {
            int id = network.satellites() + station;
            if (network.downTerminals(id) == 1 && sample.links[station].length == 1) {
                DownLine link = sample.links[station][0];
                linked.incrementAndGet(station);
                ending.addAndGet(station, next.roughRangeKm(link.satellite(), id, link.type()) < 0 ? 1 : 0);
            }
        }
    }

    private double turnSteps(Scenario scenario, int station) {
        int types = network.typesCarried(network.satellites() + station);
        return types == 0
                ? 0
                : new Turns(scenario).shortestMillis(Integer.numberOfTrailingZeros(types))
                        / (double) scenario.timeline().stepMillis();
    }

    @Override
    public double work() {
        return workPerSample * samples.size();
    }

    @Override
    public Estimate estimate(int[] ids) {
        int[] stations = Arrays.stream(ids).map(id -> id - network.satellites()).toArray();
        float[] toMainKm = new float[stations.length];
        float[] routeKm = new float[network.satellites()];
        Estimate best = new Estimate(Double.POSITIVE_INFINITY, network.mainStation());
        for (int main = 0; main < ids.length; main++) {
            if (picksMain || ids[main] == network.mainStation()) {
                double sum = 0;
                for (StationDistances sample : samples) {
                    routeStations(sample, stations, main, toMainKm);
                    sum += criteria(sample, stations, toMainKm, routeKm).score(weights);
                }
                best = sum / samples.size() < best.cost() ? new Estimate(sum / samples.size(), ids[main]) : best;
            }
        }
        return best;
    }

    /** Bellman-Ford, over so few nodes that no queue would pay. */
    private static void routeStations(StationDistances sample, int[] stations, int main, float[] toMainKm) {
        Arrays.fill(toMainKm, StationDistances.NO_ROUTE);
        toMainKm[main] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int via = 0; via < stations.length; via++) {
                for (int from = 0; from < stations.length; from++) {
                    if (toMainKm[via] < toMainKm[from]) {
                        float km = toMainKm[via] + sample.legKm(stations[from], stations[via]);
                        changed |= km < toMainKm[from];
                        toMainKm[from] = Math.min(km, toMainKm[from]);
                    }
                }
            }
        }
    }

    private Criteria criteria(StationDistances sample, int[] stations, float[] toMainKm, float[] routeKm) {
        Arrays.fill(routeKm, StationDistances.NO_ROUTE);
        double parts = 1;
        int linked = 0;
        double turning = 0;
        for (int i = 0; i < stations.length; i++) {
            if (sample.links[stations[i]].length == 0) {
                parts += toMainKm[i] == StationDistances.NO_ROUTE ? 1 : 0;
            } else if (toMainKm[i] != StationDistances.NO_ROUTE) {
                // Two stations can turn at different times.
                turning = linked++ == 0 ? turningShare[stations[i]] : 0;
                float[] km = sample.km[stations[i]];
                for (int satellite = 0; satellite < routeKm.length; satellite++) {
                    routeKm[satellite] = Math.min(routeKm[satellite], km[satellite] + toMainKm[i]);
                }
            }
        }
        int routed = 0;
        double sumKm = 0;
        float farthestKm = 0;
        for (int satellite = 0; satellite < routeKm.length; satellite++) {
            if (routeKm[satellite] == StationDistances.NO_ROUTE) {
                parts += sample.shareOfPart[satellite];
            } else {
                routed++;
                sumKm += routeKm[satellite];
                farthestKm = Math.max(farthestKm, routeKm[satellite]);
            }
        }
        return new Criteria(
                routeKm.length - routed * (1 - turning),
                parts,
                farthestKm / Light.KM_PER_MS,
                sumKm / Math.max(1, routed) / Light.KM_PER_MS,
                0,
                0);
    }
}
