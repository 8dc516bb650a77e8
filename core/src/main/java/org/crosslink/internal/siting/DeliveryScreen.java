package org.crosslink.internal.siting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.graph.Components;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.run.Run;

/** What a {@link GreedyDownlink} leaves undelivered. Data waits, so the steps are not sampled: it takes all, or the first. */
final class DeliveryScreen implements Screen {
    /** Fewer say little of stations that see an orbit only twice a day. */
    private static final double FEWEST_SECONDS = 12 * 3600;

    /** In all steps together: some 50 MB. */
    private static final double MOST_DOWN_LINES = 1e6;

    /** Of all that is recorded of satellites: 24 MB. */
    private static final double MOST_SATELLITE_STEPS = 2e6;

    private static final double WORK_PER_SATELLITE = 8;
    private static final double WORK_PER_STATION = 60;

    /**
     * Who can pass data to whom.
     *
     * @param partOf by satellite, from 1: those that cross links join have the same
     * @param intakeGbps by satellite, the most that it can take from the others
     */
    @SuppressWarnings("ArrayRecordComponent") // It is read in the innermost loop, and never compared.
    record Sharing(int[] partOf, double[] intakeGbps) {}

    private final Scenario scenario;
    /** By step and station. */
    private final List<DownLine[][]> inSight;
    /** One for each {@link #stride} steps. */
    private final List<Sharing> sharings;

    private final int stride;
    private final double workPerStep;

    DeliveryScreen(Scenario scenario, Options options, Run run) {
        this.scenario = scenario;
        Network network = scenario.network();
        ProblemSize size = ProblemSize.of(scenario);
        workPerStep = GreedyDownlink.slotsPerStep(scenario)
                * (WORK_PER_SATELLITE * network.satellites() + WORK_PER_STATION * options.built());
        int[] downPairs = (double) network.satellites() * network.stations() < size.pairsPerStep()
                ? IntStream.range(0, network.satellites())
                        .flatMap(satellite -> IntStream.range(network.satellites(), network.linkable())
                                .map(station -> Pair.of(satellite, station)))
                        .toArray()
                : new int[0];
        int linesPerStep = Arrays.stream(inSight(0, downPairs))
                .mapToInt(own -> own.length + 1)
                .sum();
        double affordable = Math.max(
                options.workPerEstimate() / workPerStep,
                FEWEST_SECONDS / scenario.timeline().stepSeconds());
        int steps = (int) Math.max(1, Math.min(size.steps(), Math.min(affordable, MOST_DOWN_LINES / linesPerStep)));
        inSight = Samples.inOrder(size, steps, run, step -> inSight(step, downPairs));
        double records = network.crossTypes() == 0
                ? 1
                : Math.min(Samples.MOST_PAIR_STEPS / size.pairsPerStep(), MOST_SATELLITE_STEPS / network.satellites());
        stride = (int) Math.ceil(steps / Math.max(1, Math.min(steps, records)));
        sharings = Samples.inOrder(size, (steps + stride - 1) / stride, run, i -> sharing(i * stride));
    }

    /** Without pairs, it works out the whole step. */
    private DownLine[][] inSight(int step, int[] downPairs) {
        return DownLine.byStation(
                scenario,
                step,
                downPairs.length == 0
                        ? scenario.visibility().at(step)
                        : scenario.visibility().among(step, downPairs));
    }

    private Sharing sharing(int step) {
        Network network = scenario.network();
        Sightlines lines = scenario.visibility().at(step);
        int[] cross = CrossLines.thinned(network, lines);
        int[] partOf = new int[network.satellites() + 1];
        new Components(partOf.length).parts(CrossLines.graph(network, lines, cross), partOf);
        double[] intakeGbps = new double[network.satellites()];
        for (int line : cross) {
            int type = DownLine.fastestType(scenario, step, lines, line);
            double gbps = scenario.data().rates().mbps(step, lines, line, type) / 1000;
            for (int end : new int[] {lines.from(line), lines.to(line)}) {
                intakeGbps[end] =
                        network.isRelay(end) ? Math.max(intakeGbps[end], gbps * network.crossTerminals(end)) : 0;
            }
        }
        return new Sharing(partOf, intakeGbps);
    }

    @Override
    public double work() {
        return workPerStep * inSight.size();
    }

    @Override
    public Estimate estimate(int[] stations) {
        GreedyDownlink downlink = new GreedyDownlink(scenario, stations);
        for (int step = 0; step < inSight.size(); step++) {
            downlink.step(inSight.get(step), sharings.get(Math.min(step / stride, sharings.size() - 1)));
        }
        return new Estimate(downlink.costGbit(), Network.NONE);
    }
}
