package org.crosslink.internal.search.stream.throughput;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.objective.throughput.Commodities;
import org.crosslink.internal.objective.throughput.PathFlow;
import org.crosslink.internal.objective.throughput.StandingLines;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.FarLayers;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;

/** The moves for throughput. docs/maintainers/data.md describes the search, and {@link Decision} is its loop. */
public final class ThroughputMoves implements MoveSet<StepChoices> {
    /** A frame gets this many batches, over its nodes and the number of frames, and within limits. */
    private static final double BATCHES_TIMES_NODES = 1e5;

    private static final int MOST_BATCHES = 48;
    private static final int FEWEST_BATCHES = 8;
    /** A small network's batches have few moves, and are cheap. It gets at least twice the fewest. */
    private static final int SMALL_NODES = 400;

    /** Sampling can miss, so a decision ends only after so many empty batches in a row. */
    private static final int PATIENCE = 2;
    /** How often in a decision the price of a re-pointing is lowered, while some of its share is left. */
    private static final int PRICE_CUTS = 3;

    /** The opening gets the batches of so many frames. */
    private static final int OPENING_FRAMES = 2;

    /** Where terminals need time, a link must earn it back. Later decisions will change much of what these show. */
    private static final FarLayers WITH_TURNS = new FarLayers(List.of(1, 3), List.of(0.7, 0.4), true);

    private static final double FORESIGHT_SECONDS = 150;
    private static final int FAR_LAYERS = 3;
    private static final double TYPICAL_LIFE_SECONDS = 120;

    /** The share of a time limit that ranking patterns may take. */
    private static final double PATTERN_SHARE_OF_TIME = 0.25;

    /** Its links in both flows, and its costs in the trees of {@link Savings}. */
    private static final double LAYER_BYTES_PER_NODE = 2000;

    private final StreamProblem problem;
    private final Commodities commodities;
    private final Run run;
    private final double patternsUntil;

    public ThroughputMoves(StreamProblem problem, Run run) {
        this.problem = problem;
        commodities = new Commodities(problem.scenario().data().requests());
        this.run = run;
        patternsUntil = Math.min(1, run.stop().shareSpent() + PATTERN_SHARE_OF_TIME);
    }

    @Override
    public StepChoices survey(int step, Sightlines lines, Topology ideal) {
        return new StepChoices(
                Graph.ideal(problem.network(), lines), StandingLines.of(problem.scenario(), step, lines));
    }

    @Override
    public double surveyBytes(double pairsPerStep) {
        return 32 * pairsPerStep;
    }

    /** An estimate of the heap that a decision needs. Each layer has a flow, and another in case a batch is undone. */
    public static double decisionBytes(Scenario scenario, long layers) {
        return (double) layers
                * (2 * PathFlow.BYTES_PER_COMMODITY * scenario.data().requests().size()
                        + LAYER_BYTES_PER_NODE * scenario.network().nodes().size());
    }

    @Override
    public FarLayers farLayers() {
        if (problem.isRestrained()) {
            return FarLayers.fading(problem.foresightFrames(FORESIGHT_SECONDS), FAR_LAYERS, true);
        }

        return problem.needsTimeToTurn()
                        || problem.repointing().longestMinContactMillis() > 0
                        || problem.repointing().restrains(problem.scenario())
                ? WITH_TURNS
                : FarLayers.NONE;
    }

    /** A tenth of a node's share of the demand, for a while. */
    @Override
    public double typicalGain() {
        return commodities.totalMbps() / 1000 / problem.network().linkable() / 10 * TYPICAL_LIFE_SECONDS;
    }

    @Override
    public Appraiser appraiser(int step) {
        return new FlowAppraiser(
                problem.scenario(), step, commodities, () -> run.stop().isPast(patternsUntil));
    }

    @Override
    public IntStream layersToSurvey(Lookahead ahead) {
        return Arrays.stream(Layers.judged(ahead));
    }

    @Override
    public boolean usesEveryThread() {
        return true;
    }

    @Override
    public double openingWork() {
        return (double) OPENING_FRAMES * problem.ticks().perFrame();
    }

    @Override
    public int decide(Mesh mesh, Means<StepChoices> means) {
        Network network = mesh.network;
        int[] open = !problem.backbone().isFixed() || network.stations() > 0 ? Layers.open(mesh.ahead) : new int[0];
        if (!mesh.ahead.isOpening && !problem.backbone().isFixed()) {
            restoreBackbone(mesh, open);
        }
        if (mesh.ahead.isOpening) {
            Arrays.stream(open).forEach(layer -> Decision.fill(mesh, layer, means, means.seed()));
        }
        if (open.length > 0 && !means.isLate().getAsBoolean()) {
            improve(mesh, open, means);
        }
        Arrays.stream(open).forEach(layer -> Decision.fill(mesh, layer, means, means.seed()));
        return 0;
    }

    private void restoreBackbone(Mesh mesh, int[] open) {
        for (int layer : open) {
            problem.backbone()
                    .offerMissing(
                            mesh,
                            layer,
                            move -> mesh.makeIf(move, mesh.fits(move) && mesh.affords(move) && mesh.price(move) <= 0));
        }
    }

    private double batchesPerFrame() {
        int nodes = problem.network().linkable();
        return Math.max(
                nodes <= SMALL_NODES ? 2 * FEWEST_BATCHES : FEWEST_BATCHES,
                Math.min(
                        MOST_BATCHES,
                        BATCHES_TIMES_NODES / nodes / problem.ticks().frames()));
    }

    private void improve(Mesh mesh, int[] open, Means<StepChoices> means) {
        Decision decision = new Decision(mesh, means, commodities, run.team());
        mesh.allowance.lowerForBacklog();
        long batches = Math.max(
                open.length,
                Math.round(means.effort() * batchesPerFrame() / problem.ticks().perFrame()));
        int cuts = 0;
        int empty = 0;
        for (long batch = 0;
                batch < batches
                        && empty < PATIENCE * open.length
                        && !means.isLate().getAsBoolean();
                batch++) {
            if (cuts < PRICE_CUTS && (empty > 0 || cuts * batches <= PRICE_CUTS * batch)) {
                cuts++;
                IntStream.range(0, mesh.network.types().size()).forEach(mesh.allowance::lower);
            }
            empty = decision.improve(open[(int) (batch % open.length)], Rng.derive(means.seed(), batch))
                    ? 0
                    : empty + 1;
        }
        decision.joinParts(open[open.length - 1]);
    }
}
