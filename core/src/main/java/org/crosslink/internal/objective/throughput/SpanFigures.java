package org.crosslink.internal.objective.throughput;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Interruptions;
import org.crosslink.internal.objective.Latencies;
import org.crosslink.internal.objective.RouteSink;

/** The figures of one span of {@link PlanFlows}. */
final class SpanFigures {
    /** Of all steps together. */
    static final long MOST_LOADS_KEPT = 600_000;

    /** A route for a time, in little memory. */
    static final class Route {
        private final double startSeconds;
        private final double endSeconds;
        private final char[] nodes;
        private final double mbps;

        Route(PlanFlows.Stretch stretch, int route) {
            startSeconds = stretch.startSeconds();
            endSeconds = stretch.endSeconds();
            nodes = stretch.flow().routes.nodes(route);
            mbps = stretch.flow().routes.mbps(route);
        }

        void tell(RouteSink sink) {
            sink.accept(
                    startSeconds,
                    endSeconds,
                    IntStream.range(0, nodes.length)
                            .mapToObj(i -> (int) nodes[i])
                            .toList(),
                    mbps);
        }
    }

    final List<StepThroughput> steps = new ArrayList<>();
    final Loads loads = new Loads();
    final Latencies latencies = Latencies.binned();
    /** By commodity: the times in which it gets nothing. */
    final Interruptions interruptions;
    /** By commodity. */
    final double[] servedMbit;
    /** Empty if they were too many to keep. */
    final List<Route> routes = new ArrayList<>();

    double siteRangeKm;

    private final PlanFlows flows;
    private final ThroughputBound bound;
    private long routesLeft;

    SpanFigures(PlanFlows flows, ThroughputBound bound, int span, long mostRoutes) {
        this.flows = flows;
        this.bound = bound;
        routesLeft = mostRoutes;
        servedMbit = new double[flows.commodities.size()];
        interruptions = new Interruptions(servedMbit.length);
        flows.visit(span, Step::new);
    }

    boolean hasAllRoutes() {
        return routesLeft >= 0;
    }

    /** Adds up a step's stretches. */
    private final class Step implements Consumer<PlanFlows.Stretch> {
        private final double stepSeconds = flows.scenario.timeline().stepSeconds();
        private final double endSeconds;
        private final double boundMbps;
        private final Loads own = new Loads();
        private double carriedMbit;
        private double planBoundMbit;
        private double delayMbitMs;
        private double fullLinkSeconds;

        Step(int step, Sightlines lines, Channels standing) {
            siteRangeKm = Math.max(siteRangeKm, lines.siteRangeKm(flows.scenario.network()));
            endSeconds = (double) flows.scenario.timeline().secondsAt(step + 1);
            boundMbps = bound.mbps(step, lines, standing);
        }

        @Override
        public void accept(PlanFlows.Stretch stretch) {
            Routes found = stretch.flow().routes;
            double seconds = stretch.seconds();
            carriedMbit += found.totalMbps() * seconds;
            planBoundMbit += Math.min(boundMbps, stretch.flow().boundMbps()) * seconds;
            fullLinkSeconds += own.add(found, seconds) * seconds;
            for (int commodity = 0; commodity < servedMbit.length; commodity++) {
                servedMbit[commodity] += found.servedMbps[commodity] * seconds;
                if (found.servedMbps[commodity] == 0) {
                    interruptions.add(commodity, stretch.startSeconds(), stretch.endSeconds());
                }
            }
            routesLeft -= found.size();
            if (!hasAllRoutes()) {
                routes.clear();
            }
            for (int route = 0; route < found.size(); route++) {
                double ms = found.km(route) / Light.KM_PER_MS;
                latencies.add(ms, found.mbps(route) * seconds);
                delayMbitMs += ms * found.mbps(route) * seconds;
                if (hasAllRoutes()) {
                    routes.add(new Route(stretch, route));
                }
            }
            if (stretch.endSeconds() == endSeconds) {
                loads.addAll(own);
                steps.add(new StepThroughput(
                        carriedMbit / stepSeconds / 1000,
                        planBoundMbit / stepSeconds / 1000,
                        boundMbps / 1000,
                        delayMbitMs / carriedMbit,
                        fullLinkSeconds / stepSeconds,
                        own.fullest(MOST_LOADS_KEPT / flows.scenario.timeline().steps())));
            }
        }
    }
}
