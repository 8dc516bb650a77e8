package org.crosslink.internal.objective.latency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.RouteSink;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.rules.Rules;
import org.jspecify.annotations.Nullable;

/** The score of a legal plan, its six criteria, and who is cut off from the main station. */
public final class LatencyEvaluation implements Figures {
    private static final double ROUNDING = 1e-12;

    /** A forced loss is a difference of large sums, and so less exact. */
    private static final double ROUNDING_OF_LOSSES = 1e-9;

    private final Scenario scenario;
    private final Plan plan;

    private final List<StepFigures> steps;
    private final Statistics atStepStarts;
    private final Statistics timeWeighted;
    private final CutOffTimes cutOffTimes;
    private final List<ForcedLoss> forcedLosses;
    private final List<UnavoidableOutage> advice;

    private Criteria mean = Criteria.ZERO;
    private Criteria ideal = Criteria.ZERO;
    private boolean idealIsBound = true;

    // Made on demand, since no candidate within a search needs them.
    private @Nullable Services services;
    private @Nullable Services idealServices;

    /**
     * Evaluates a plan that passes {@link Rules#check}.
     *
     * @param bounds one for each step
     */
    public LatencyEvaluation(Scenario scenario, Plan plan, List<StepBound> bounds) {
        this.scenario = scenario;
        this.plan = plan;

        steps = new ArrayList<>();
        atStepStarts = new Statistics();
        timeWeighted = new Statistics();
        cutOffTimes = new CutOffTimes(scenario, plan);
        forcedLosses = List.of();
        advice = List.of();
        Timeline timeline = scenario.timeline();
        ContactSweep sweep = new ContactSweep(plan.contacts(), timeline);
        Topology topology = Topology.of(scenario.network());
        for (int step = 0; step < timeline.steps(); step++) {
            StepFigures figures = evaluate(step, sweep.next(), bounds.get(step), topology);
            steps.add(figures);
            mean = mean.plus(figures.mean(), 1);
            ideal = ideal.plus(figures.ideal(), 1);
        }
        mean = mean.dividedBy(timeline.steps());
        ideal = ideal.dividedBy(timeline.steps());
    }

    private LatencyEvaluation(
            LatencyEvaluation figures,
            List<StepFigures> steps,
            List<ForcedLoss> forcedLosses,
            List<UnavoidableOutage> advice) {
        scenario = figures.scenario;
        plan = figures.plan;
        this.steps = steps;
        atStepStarts = figures.atStepStarts;
        timeWeighted = figures.timeWeighted;
        cutOffTimes = figures.cutOffTimes;
        mean = figures.mean;
        ideal = figures.ideal;
        idealIsBound = figures.idealIsBound;
        this.forcedLosses = List.copyOf(forcedLosses);
        this.advice = List.copyOf(advice);
    }

    /** The same figures, with what is proved of transitions. The losses are in order, and no two overlap. */
    public LatencyEvaluation withForcedLosses(List<ForcedLoss> losses) {
        return new LatencyEvaluation(this, steps, losses, List.of());
    }

    /** The same figures, with other bounds for the steps. Forced losses lay beyond the old ones, and are dropped. */
    public LatencyEvaluation withBounds(List<StepBound> bounds) {
        List<StepFigures> bounded = new ArrayList<>();
        for (StepFigures step : steps) {
            bounded.add(step.with(provedIfMet(bounds.get(bounded.size()), step.mean())));
        }
        return new LatencyEvaluation(this, bounded, List.of(), List.of());
    }

    public LatencyEvaluation withAdvice(List<UnavoidableOutage> worst) {
        return new LatencyEvaluation(this, steps, forcedLosses, worst);
    }

    private StepFigures evaluate(int step, List<Contact> touching, StepBound bound, Topology topology) {
        int stepSeconds = scenario.timeline().stepSeconds();
        Sightlines sightlines = scenario.visibility().among(step, ContactSweep.pairs(touching));
        StepLinks links = new StepLinks(scenario.network(), sightlines);
        Criteria stepIdeal = bound.ideal().criteria();
        idealIsBound &= bound.ideal().isBound();
        cutOffTimes.startStep(step, bound.ideal(), links);

        Criteria stepMean = Criteria.ZERO;
        double connected = 0;
        RoutedTime routed = new RoutedTime();
        double[] changes = ContactSweep.changesWithin(scenario.timeline(), step, touching);
        for (int i = 0; i + 1 < changes.length; i++) {
            double time = changes[i];
            double seconds = changes[i + 1] - time;
            links.reset(topology);
            for (Contact contact : touching) {
                if (contact.isUpAt(time)) {
                    double rangeKm = sightlines.rangeKm(sightlines.indexOf(contact.pair()));
                    topology.link(contact.from(), contact.to(), Topology.millimetres(rangeKm));
                }
            }
            Criteria found = topology.measure();
            if (i == 0) {
                atStepStarts.add(found, stepIdeal, 1);
            }
            timeWeighted.add(found, stepIdeal, seconds);
            cutOffTimes.add(topology, links, touching, bound.fewestDisconnected(), time, changes[i + 1]);
            stepMean = stepMean.plus(found, seconds / stepSeconds);
            connected += found.disconnected() == stepIdeal.disconnected() ? seconds : 0;
            routed.add(hasRoute(found), seconds);
        }
        return new StepFigures(
                stepMean,
                stepIdeal,
                connected / stepSeconds,
                routed.share(),
                hasRoute(stepIdeal),
                provedIfMet(bound, stepMean));
    }

    /** A plan that meets a step's bound proves it, whatever the search knew. */
    private StepBound provedIfMet(StepBound bound, Criteria stepMean) {
        return !bound.proved() && stepMean.score(scenario.weights()) <= bound.lowerBound() * (1 + ROUNDING)
                ? new StepBound(
                        bound.ideal(), bound.lowerBound(), true, bound.fewestDisconnected(), bound.provedDisconnected())
                : bound;
    }

    private boolean hasRoute(Criteria instant) {
        return instant.disconnected() < scenario.network().satellites();
    }

    @Override
    public <T> T match(
            Function<LatencyEvaluation, T> latency,
            Function<TrafficEvaluation, T> traffic,
            Function<DeliveryEvaluation, T> delivery,
            Function<ThroughputEvaluation, T> throughput) {
        return latency.apply(this);
    }

    /** The mean number of satellites that are cut off although the ideal reaches them. */
    @Override
    public double shortfall() { // Unlike the difference of the two means, this is exactly 0 if no satellite is lost.
        return (cutOffTimes.satelliteSeconds(Cause.TOO_FEW_TERMINALS)
                        + cutOffTimes.satelliteSeconds(Cause.TRANSITIONS)
                        + cutOffTimes.satelliteSeconds(Cause.SLEW)
                        + cutOffTimes.satelliteSeconds(Cause.ACQUISITION))
                / (double) scenario.timeline().horizonSeconds();
    }

    @Override
    public double meanLatencyMs() {
        return latency().meanMs();
    }

    @Override
    public void routes(RouteSink sink) {
        StationRoutes.follow(scenario, plan, sink);
    }

    @Override
    public Optional<Service> service() {
        return Optional.of(services().whole());
    }

    /** The first call follows the plan through the horizon once more. */
    public synchronized Services services() {
        if (services == null) {
            services = ServiceTally.of(scenario, plan);
        }
        return services;
    }

    public synchronized Services idealServices() {
        if (idealServices == null) {
            idealServices = ServiceTally.ofIdeal(
                    scenario, steps.stream().map(step -> step.bound().ideal()).toList());
        }
        return idealServices;
    }

    public List<StepFigures> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The plan's criteria, weighted by time over the horizon. */
    public Criteria mean() {
        return mean;
    }

    public Criteria ideal() {
        return ideal;
    }

    public RoutedLatency latency() {
        return RoutedLatency.of(
                mean, steps.stream().mapToDouble(StepFigures::timeWithRoute).sum() / steps.size());
    }

    /** Over the ideal's own time with a route, which may be longer than the plan's. */
    public RoutedLatency idealLatency() {
        return RoutedLatency.of(
                ideal,
                (double) steps.stream().filter(StepFigures::idealHasRoute).count() / steps.size());
    }

    @Override
    public double score() {
        return mean.score(scenario.weights());
    }

    public double idealScore() {
        return ideal.score(scenario.weights());
    }

    /** Whether these weights make the ideal's score a lower bound. Under some, a plan gains by dropping links. */
    public boolean idealIsBound() {
        return idealIsBound;
    }

    /** No plan scores less, at any transition time. */
    @Override
    public double lowerBound() {
        double bound =
                steps.stream().mapToDouble(step -> step.bound().lowerBound()).sum() / steps.size();
        // The two means are summed in different orders, so a plan that meets the bound can round to just below it.
        double score = score();
        return Math.abs(bound - score) <= ROUNDING * score ? score : bound;
    }

    /** Only rounding is taken for the score: a bound that is further above it is false, and must show. */
    @Override
    public double boundWithTransitions() {
        double pointSeconds =
                forcedLosses.stream().mapToDouble(ForcedLoss::pointSeconds).sum();
        double bound =
                lowerBound() + pointSeconds / (double) scenario.timeline().horizonSeconds();
        double score = score();
        return pointSeconds > 0 && Math.abs(bound - score) <= ROUNDING_OF_LOSSES * score ? score : bound;
    }

    public List<ForcedLoss> forcedLosses() {
        return forcedLosses;
    }

    public LostTime lostTime() {
        return LostTime.of(this, scenario.timeline());
    }

    /** The worst of the outages of {@link #lostTime}, in that order. */
    public List<UnavoidableOutage> advice() {
        return advice;
    }

    /** The time without a route in some steps, in satellite-seconds beyond the ideal's. */
    public double lostSatelliteSeconds(int firstStep, int endStep) {
        return LostTime.rounded(scenario.timeline().stepSeconds()
                * steps.subList(firstStep, endStep).stream()
                        .mapToDouble(step ->
                                step.mean().disconnected() - step.ideal().disconnected())
                        .sum());
    }

    public int stepsProvedOptimal() {
        return (int) steps.stream().filter(step -> step.bound().proved()).count();
    }

    @Override
    public double timeAtIdealConnectivity() {
        return timeWeighted.atMaxConnectivity() / timeWeighted.total();
    }

    /** The report's view: one sample of weight 1 at the start of each step. It misses short transitions. */
    public Statistics atStepStarts() {
        return atStepStarts;
    }

    /** Every instant, weighted in seconds. */
    public Statistics timeWeighted() {
        return timeWeighted;
    }

    public CutOffTimes cutOffTimes() {
        return cutOffTimes;
    }
}
