package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.Outlook;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.kernel.Tmp;

/** The moves for routes to the main station: connection first, then latency, then spare links. */
public final class LatencyMoves implements MoveSet<Survey> {
    private static final int PASSES = 8;
    private static final int OPENING_WORK = 3;

    /** More spare links than this on one node would only add re-pointings. */
    private static final int MOST_SPARED_LINKS = 4;

    private final StreamProblem problem;
    private final boolean isCalm;
    private final DownLinkForecast forecast;

    public LatencyMoves(StreamProblem problem) {
        this.problem = problem;
        isCalm = problem.isCalm();
        forecast = new DownLinkForecast(problem);
    }

    @Override
    public Survey survey(int step, Sightlines lines, Topology ideal) {
        return new Survey(problem.network(), lines, problem.sight().at(step), ideal, isCalm);
    }

    @Override
    public double surveyBytes(double pairsPerStep) {
        return (isCalm ? 18 : 4) * pairsPerStep
                + 14.0 * Shortlists.LENGTH * problem.network().linkable();
    }

    @Override
    public Outlook outlook() {
        return isCalm
                ? Outlook.fading(1000 * Tmp.d("tau", 120) / problem.ticks().frameMillis(), (int) Tmp.d("far", 7), false)
                : Outlook.NONE;
    }

    @Override
    public double typicalGain() {
        return new RouteCost(problem.network(), problem.scenario().weights(), 0).perKm * 1e6;
    }

    @Override
    public Appraiser appraiser(int step) {
        Network network = problem.network();
        Scorer scorer = new Scorer(problem.scenario().weights());
        Visibility.Probe probe = problem.scenario().visibility().probe(step);
        List<DownLinkForecast.DownLink> likely = DownLinkForecast.of(network, probe, 1);
        List<DownLinkForecast.DownLink> all = DownLinkForecast.of(network, probe, Network.MAX_NODES);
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
            if (mesh.problem.isCalm()) {
                Shortcuts shortcuts = new Shortcuts(focus);
                shortcuts.restoreBackbone();
                for (int pass = 0; pass < Tmp.d("cp", 1) && !means.isLate().getAsBoolean(); pass++) {
                    handovers.improve(false);
                    shortcuts.run(problem.tuning().effort());
                }
            } else {
                for (int pass = 0;
                        pass == 0 || (pass < passes && !means.isLate().getAsBoolean());
                        pass++) {
                    // The last two passes let the routes settle around the stations' new satellites.
                    if (pass % 2 == 1 && pass < passes - 2) {
                        handovers.improve(false);
                    }
                    rewiring.shortenRoutes();
                }
            }
            rewiring.reconnect();
            rewiring.joinStrandedParts();
            for (int links = 2; links <= MOST_SPARED_LINKS; links++) {
                spares.fillTo(links);
            }
        }
        return priced.cutOffNow();
    }
}
