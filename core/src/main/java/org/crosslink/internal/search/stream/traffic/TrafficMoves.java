package org.crosslink.internal.search.stream.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Backbone;
import org.crosslink.internal.search.kernel.FarLayers;
import org.crosslink.internal.search.kernel.JoinParts;
import org.crosslink.internal.search.kernel.LongLinks;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.pattern.Ring;

/**
 * The moves for traffic: a local search on the true objective.
 *
 * <p>Moves are drawn up and priced in batches, in parallel and against the same state. Those that pay are then priced
 * again and made in order, so the plan is the same on any number of threads.
 */
public final class TrafficMoves implements MoveSet<SiteDistances> {
    private static final int BATCH = 64;

    /** How often in a decision the price of a re-pointing is lowered, while some of its share is left. */
    private static final int PRICE_CUTS = 3;

    /** A frame gets a move for each flow, and these. */
    private static final int EXTRA_MOVES_PER_FRAME = 100;

    // The opening gets the moves of several frames; the more, the less follows it.
    private static final int MOST_OPENING_FRAMES = 40;
    private static final int LEAST_OPENING_FRAMES = 5;

    /** It counts for little, because later decisions will change much of what it shows. */
    private static final FarLayers NEXT_FRAME = new FarLayers(List.of(1), List.of(0.25), true);

    // A calm plan's view. Each layer routes every flow, so there are few.
    private static final double FORESIGHT_SECONDS = 150;
    private static final int FAR_LAYERS = 2;
    private static final double TYPICAL_LIFE_SECONDS = 300;

    /** A spare link may draw traffic onto more hops. It is refused if that costs more than this share of a typical price. */
    private static final double SPARE_TOLERANCE = 0.02;

    private final StreamProblem problem;
    private final Demand demand;
    private final FlowArrays flows;
    private final Team team;

    public TrafficMoves(StreamProblem problem, Demand demand, Run run) {
        this.problem = problem;
        this.demand = demand;
        flows = FlowArrays.of(problem.network(), demand, run.seed());
        team = run.team();
    }

    @Override
    public SiteDistances survey(int step, Sightlines lines, Topology ideal) {
        return new SiteDistances(problem.network(), lines);
    }

    @Override
    public double surveyBytes(double pairsPerStep) {
        return 32 * pairsPerStep
                + (double) Float.BYTES
                        * flows.targets.length
                        * problem.network().linkable();
    }

    @Override
    public FarLayers farLayers() {
        return problem.isCalm()
                ? FarLayers.fading(problem.foresightFrames(FORESIGHT_SECONDS), FAR_LAYERS, true)
                : NEXT_FRAME;
    }

    @Override
    public double typicalGain() {
        return Routing.pointsPerDetour(demand)
                * TYPICAL_LIFE_SECONDS
                / Math.min(flows.size, problem.network().linkable());
    }

    @Override
    public Appraiser appraiser(int step) {
        return new PatternAppraiser(problem.scenario(), step, flows);
    }

    @Override
    public IntStream layersToSurvey(Lookahead ahead) {
        return IntStream.range(0, ahead.layers);
    }

    @Override
    public boolean usesEveryThread() {
        return true;
    }

    @Override
    public double openingWork() {
        return Math.max(
                        LEAST_OPENING_FRAMES,
                        MOST_OPENING_FRAMES / problem.ticks().frames())
                * problem.ticks().perFrame();
    }

    @Override
    public int decide(Mesh mesh, Means<SiteDistances> means) {
        boolean hasChoice = !problem.backbone().isFixed() || mesh.network.stations() > 0;
        int[] open = hasChoice ? mesh.ahead.openLayers() : new int[0];
        boolean isLate = means.isLate().getAsBoolean();
        if (mesh.ahead.isOpening && problem.backbone().pairs().length == 0) {
            new Backbone(Ring.ofFirstStep(problem.scenario(), means.seed()), false).addTo(mesh);
        }
        for (int layer : mesh.ahead.isOpening || isLate ? open : new int[0]) {
            // Use the idle terminals and keep the network connected, without a look at the demand.
            LongLinks.fill(
                    mesh,
                    layer,
                    means.surveys().apply(layer).graph,
                    means.seed(),
                    move -> mesh.makeIf(move, mesh.price(move) <= 0));
            new JoinParts(mesh, layer).run(link -> 0, move -> mesh.makeIf(move, true));
        }
        if (!isLate && open.length > 0) {
            Routing routing = new Routing(mesh, means.surveys(), flows, demand, team);
            double moves = means.effort()
                    * (flows.size + EXTRA_MOVES_PER_FRAME)
                    / problem.ticks().perFrame();
            for (int layer : open) {
                improve(mesh, routing, routing.layers.get(layer), (long) Math.ceil(moves / open.length / BATCH), means);
            }
        }
        return 0;
    }

    private void improve(Mesh mesh, Routing routing, FlowRoutes focus, long batches, Means<SiteDistances> means) {
        List<Proposer> proposers = team.perMember(() -> new Proposer(mesh, routing, focus));
        JoinParts parts = new JoinParts(mesh, focus.index);
        // What an average flow loses by a detour.
        double typicalPrice = routing.pointsPerDetour * mesh.ahead.secondsFrom(focus.index) / flows.size;
        problem.backbone()
                .offerMissing(
                        mesh,
                        focus.index,
                        move -> mesh.affords(move)
                                && mesh.makeRoom(move, routing::worth)
                                && routing.makeIf(move, routing.price(move) <= 0 && !parts.splits(move)));
        mesh.allowance.lowerForBacklog();
        double[] odds = {};
        for (long batch = 0; batch < batches && !means.isLate().getAsBoolean(); batch++) {
            double[] cumulative =
                    batch % (1 + flows.size / (4 * BATCH)) == 0 ? focus.cumulativeOdds(routing.pointsPerDetour) : odds;
            odds = cumulative;

            for (long cut = PRICE_CUTS * batch / batches; cut < PRICE_CUTS * (batch + 1) / batches; cut++) {
                IntStream.range(0, mesh.network.types().size()).forEach(mesh.allowance::lower);
            }
            // As in annealing, early moves may cost a little.
            double temperature = (problem.isCalm() ? 0 : typicalPrice) * (batches - 1 - batch) / batches;
            long batchSeed = Rng.derive(means.seed(), batch);
            Move[] moves = new Move[BATCH];
            double[] limits = new double[BATCH];
            team.forEach(BATCH, (i, member) -> {
                Rng rng = new Rng(Rng.derive(batchSeed, i));
                int found = Arrays.binarySearch(cumulative, rng.nextDouble() * cumulative[flows.size - 1]);
                Move move = proposers.get(member).propose(found < 0 ? ~found : found, rng.nextLong());
                limits[i] = temperature * rng.nextDouble();
                moves[i] = !move.isEmpty() && routing.costsLess(move, focus, limits[i], member) ? move : Move.NONE;
            });
            for (int i = 0; i < BATCH; i++) {
                Move move = moves[i];
                if (!move.isEmpty() && mesh.fits(move)) {
                    double price = routing.price(move);
                    routing.makeIf(
                            move,
                            price < limits[i]
                                    && (routing.servesMore(price) || (mesh.affords(move) && !parts.splits(move))));
                }
            }
        }
        LongLinks.fill(
                mesh,
                focus.index,
                focus.distances.graph,
                means.seed(),
                move -> routing.makeIf(
                        move, mesh.affords(move) && routing.price(move) <= SPARE_TOLERANCE * typicalPrice));
        parts.run(
                routing::worth,
                move -> routing.makeIf(move, !routing.servesMore(mesh.price(move) - routing.price(move))));
    }
}
