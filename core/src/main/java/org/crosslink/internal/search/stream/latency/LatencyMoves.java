package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.FarLayers;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;

/** The moves for routes to the main station: connection first, then survival if it is asked for, then latency, then spare links. */
public final class LatencyMoves implements MoveSet<Survey> {
    private static final int PASSES = 3;

    // A calm plan's view. A link serves the routes to one station for some minutes: about as long as a pass.
    private static final double FORESIGHT_SECONDS = 130;
    private static final int FAR_LAYERS = 7;

    /** A shortcut saves a few satellites some hundred kilometres each for that long. */
    private static final double TYPICAL_KM_SECONDS = 3e5;

    // With real terminals a shortcut displaces links that only one terminal can serve, and each must be acquired again.
    // So fewer are made, and each must earn more, and for longer.
    private static final double REAL_FORESIGHT_SECONDS = 260;
    private static final double REAL_TYPICAL_KM_SECONDS = 1.2e6;

    private static final int OPENING_WORK = 3;

    /** More spare links than this on one node would only add re-pointings. */
    private static final int MOST_SPARED_LINKS = 4;

    private final StreamProblem problem;
    private final boolean isCalm;
    private final boolean isReal;
    private final int mostSparedLinks;
    private final DownLinkForecast forecast;

    public LatencyMoves(StreamProblem problem) {
        this.problem = problem;
        isCalm = problem.isCalm();
        isReal = problem.scenario().tellsTerminalsApart();
        // A terminal that a frail backbone leaves free is, as a rule, waiting for one of its links.
        mostSparedLinks = isCalm && problem.hasFrailBackbone() ? 2 : MOST_SPARED_LINKS;
        forecast = new DownLinkForecast(problem);
    }

    @Override
    public Survey survey(int step, Sightlines lines, Topology ideal) {
        return new Survey(problem, step, lines, ideal);
    }

    @Override
    public double surveyBytes(double pairsPerStep) {
        return (isCalm ? 18 : 4) * pairsPerStep
                + 14.0 * Shortlists.LENGTH * problem.network().linkable();
    }

    @Override
    public FarLayers farLayers() {
        return isCalm
                ? FarLayers.fading(
                        problem.foresightFrames(isReal ? REAL_FORESIGHT_SECONDS : FORESIGHT_SECONDS), FAR_LAYERS, false)
                : FarLayers.NONE;
    }

    @Override
    public double typicalGain() {
        return new RouteCost(problem.network(), problem.scenario().weights(), 0).perKm
                * (isReal ? REAL_TYPICAL_KM_SECONDS : TYPICAL_KM_SECONDS);
    }

    @Override
    public Appraiser appraiser(int step) {
        Network network = problem.network();
        Scorer scorer = new Scorer(problem.scenario().weights());
        Visibility.Probe probe = problem.scenario().visibility().probe(step);
        List<DownLinkForecast.DownLink> all = DownLinkForecast.inView(network, probe);
        List<DownLinkForecast.DownLink> likely = DownLinkForecast.likely(network, all, 1);
        StepLinks ground = new StepLinks(
                        network, problem.scenario().visibility().among(step, new int[0]))
                .terrestrialOnly(network);
        return (pairs, thoroughness) -> {
            Topology topology = Topology.of(network);
            ground.reset(topology);
            (thoroughness < 1 ? likely : all)
                    .forEach(link -> topology.link(link.satellite(), link.station(), Topology.millimetres(link.km())));
            for (int pair : pairs) {
                double km = probe.rangeKm(network, Pair.low(pair), Pair.high(pair));
                if (km >= 0) {
                    topology.link(Pair.low(pair), Pair.high(pair), Topology.millimetres(km));
                }
            }
            double score = scorer.score(topology);
            return thoroughness < 1 ? score : scorer.floor(topology);
        };
    }

    @Override
    public IntStream layersToSurvey(Lookahead ahead) {
        return Arrays.stream(ahead.openLayers());
    }

    @Override
    public boolean usesEveryThread() {
        return false;
    }

    @Override
    public double openingWork() {
        return OPENING_WORK;
    }

    @Override
    public int decide(Mesh mesh, Means<Survey> means) {
        forecast.addTo(mesh);
        int[] open = mesh.ahead.openLayers();
        PricedMesh priced =
                new PricedMesh(mesh, open.length == 0 ? 0 : means.surveys().apply(open[0]).farthestIdealKm);
        Rng rng = new Rng(means.seed());
        int passes = (int) Math.ceil(PASSES * means.effort());
        for (int layer : open) {
            Focus focus = new Focus(priced, layer, means.surveys().apply(layer), rng);
            SecondLinks spares = new SecondLinks(focus);
            Rewiring rewiring = new Rewiring(focus, spares);
            Handovers handovers = new Handovers(focus, rewiring);
            handovers.improve(true);
            rewiring.reconnect();
            spares.fillTo(2);
            secure(focus);
            if (mesh.problem.isSteady()) {
                improveSteady(focus, handovers, rewiring, passes, means.isLate());
            } else {
                improveFreely(handovers, rewiring, passes, means.isLate());
            }
            rewiring.reconnect();
            rewiring.joinStrandedParts(means.isLate());
            for (int links = 2; links <= mostSparedLinks; links++) {
                spares.fillTo(links);
            }
            new Pockets(focus, rewiring).open();
            secure(focus);
        }
        return priced.cutOffNow();
    }

    /** Before the moves for latency, while most terminals can still turn; and after them, for what they could not foresee. */
    private static void secure(Focus focus) {
        if (focus.priced.exposure != null) {
            new SecondRoutes(focus, focus.priced.exposure).run();
        }
    }

    private static void improveFreely(Handovers handovers, Rewiring rewiring, int passes, BooleanSupplier isLate) {
        for (int pass = 0; pass == 0 || (pass < passes && !isLate.getAsBoolean()); pass++) {
            // The last two passes let the routes settle around the stations' new satellites.
            if (pass % 2 == 1 && pass < passes - 1) {
                handovers.improve(false);
            }
            rewiring.shortenRoutes();
        }
    }

    private void improveSteady(
            Focus focus, Handovers handovers, Rewiring rewiring, int passes, BooleanSupplier isLate) {
        boolean waits = waitsForLaterLayer(focus);
        Shortcuts shortcuts = new Shortcuts(focus);
        if (!waits) {
            shortcuts.restoreBackbone();
        }
        // One station's choice changes whom the others' satellites serve.
        boolean changed = true;
        for (int pass = 0; changed && pass < passes && !isLate.getAsBoolean(); pass++) {
            changed = handovers.improve(false);
        }
        if (isCalm && !waits && !isLate.getAsBoolean()) {
            shortcuts.run(problem.tuning().effort());
        }
        // A loose cap leaves some for the moves that look at one layer only.
        for (int pass = 0;
                isCalm && !waits && pass < passes && shortcuts.leavesSome() && !isLate.getAsBoolean();
                pass++) {
            rewiring.shortenRoutes();
        }
    }

    /**
     * A real terminal starts as soon as its slew allows, whichever layer its link is chosen for. An earlier layer would
     * spend the allowance on short slews alone.
     */
    private boolean waitsForLaterLayer(Focus focus) {
        Lookahead ahead = focus.mesh.ahead;
        int types = problem.network().crossTypes() & focus.readyTypes;
        return isReal
                && Arrays.stream(ahead.openLayers())
                        .anyMatch(later -> later > focus.layer && (types & ~ahead.typesReadyAt(later)) == 0);
    }
}
