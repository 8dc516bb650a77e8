package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;

/** The moves for routes to the main station: connection first, then latency, then spare links. */
public final class LatencyMoves implements MoveSet<Survey> {
    private static final int PASSES = 8;
    private static final int OPENING_WORK = 3;

    /** More spare links than this on one node would only add re-pointings. */
    private static final int MOST_SPARED_LINKS = 4;

    private final StreamProblem problem;

    public LatencyMoves(StreamProblem problem) {
        this.problem = problem;
    }

    @Override
    public Survey survey(int step, Sightlines lines, Topology ideal) {
        return new Survey(problem.network(), lines, problem.sight().at(step), ideal);
    }

    @Override
    public double surveyBytes(double pairsPerStep) {
        return 4 * pairsPerStep + 14.0 * Shortlists.LENGTH * problem.network().linkable();
    }

    @Override
    public List<Lookahead.Sample> samples() {
        return List.of();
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
            for (int pass = 0; pass == 0 || (pass < passes && !means.isLate().getAsBoolean()); pass++) {
                // The last two passes let the routes settle around the stations' new satellites.
                if (pass % 2 == 1 && pass < passes - 2) {
                    handovers.improve(false);
                }
                rewiring.shortenRoutes();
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
