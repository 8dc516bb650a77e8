package org.crosslink.internal.siting;

import java.util.List;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.throughput.Channels;
import org.crosslink.internal.objective.throughput.Commodities;
import org.crosslink.internal.objective.throughput.MaxFlow;
import org.crosslink.internal.objective.throughput.StandingLines;
import org.crosslink.internal.run.Run;

/** What a rough flow leaves unserved of the busiest part of the demand, on sampled steps with links that the terminals allow. */
final class ThroughputScreen implements Screen {
    private static final MaxFlow.Accuracy ROUGH = new MaxFlow.Accuracy(0.02, 0, 12);
    private static final double WORK_PER_LINE = 200;
    private static final int USUAL_SAMPLES = 8;

    private final Scenario scenario;
    private final Commodities commodities;
    private final List<Snapshot> samples;
    private final double workPerSample;

    ThroughputScreen(Scenario scenario, Options options, Run run) {
        this.scenario = scenario;
        double workPerRoot =
                WORK_PER_LINE * (snapshot(0).size() + scenario.network().nodes().size());
        commodities = new Commodities(scenario.data().requests())
                .ofBusiestRoots((int) Math.max(1, options.workPerEstimate() / workPerRoot / USUAL_SAMPLES));
        workPerSample = workPerRoot * (commodities.groups().size() + 1);
        samples = Samples.spread(
                ProblemSize.of(scenario), options.workPerEstimate() / workPerSample, run, this::snapshot);
    }

    private Snapshot snapshot(int step) {
        Network network = scenario.network();
        Sightlines lines = scenario.visibility().at(step);
        int[] cross = CrossLines.withinTerminals(network, lines, CrossLines.thinned(network, lines));
        return new Snapshot(scenario, step, lines, cross);
    }

    @Override
    public double work() {
        return workPerSample * samples.size();
    }

    @Override
    public Estimate estimate(int[] stations) {
        double unservedMbps = 0;
        for (Snapshot sample : samples) {
            Sightlines lines = sample.withinTerminals(stations);
            Channels.Builder up = StandingLines.of(scenario, sample.step, lines).toBuilder();
            for (int line = 0; line < lines.size(); line++) {
                int type = DownLine.fastestType(scenario, sample.step, lines, line);
                if (type != Network.NONE) {
                    up.add(
                            lines.pair(line),
                            lines.rangeKm(line),
                            scenario.data().rates().mbps(sample.step, lines, line, type));
                }
            }
            unservedMbps += commodities.totalMbps() - new MaxFlow(up.build(), commodities, ROUGH, null).carriedMbps();
        }
        return new Estimate(unservedMbps / samples.size() / 1000, Network.NONE);
    }
}
