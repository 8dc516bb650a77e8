package org.crosslink.internal.search.delivery;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.rules.Grain;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.finish.Finish;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;

/**
 * The search for the delivery objective; docs/maintainers/data.md describes it.
 *
 * @param streams whether the lines of sight are too many to hold
 */
public record DeliveryMethod(Tuning tuning, boolean streams) implements Method {
    public static final String NAME = "delivery";

    /** The share of a time limit for the search. The rest is for the bound. */
    private static final double SEARCH_SHARE = 0.75;

    private static final double MESH_SHARE = 0.35;

    // The work grows with the steps of all opportunities: in proportion while
    // they are few, then by a root, up to a limit.
    private static final double LEAST_WORK = 2e5;
    private static final double WORK_PER_STEP = 1e4;
    private static final double WORK_PER_ROOT = 1.2e6;
    private static final double ROOT = 0.4;
    private static final double MOST_WORK = 9e7;

    private static final int MANY_CROSS_OPPORTUNITIES = 2000;
    private static final int FEWEST_INSTANTS_PER_STEP = 4;
    private static final int MOST_INSTANTS_PER_STEP = 12;

    /** An opportunity of a typical length, with its places in {@link Openings}, for each of its steps. */
    private static final double BYTES_PER_PAIR_STEP = 14;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Map<String, Object> options() {
        return tuning.options();
    }

    @Override
    public double leastBytes(Scenario scenario) {
        ProblemSize size = ProblemSize.of(scenario);
        double own = (streams ? 0 : size.sightBytes())
                + BYTES_PER_PAIR_STEP * size.pairSteps()
                + ProblemSize.figureBytes(scenario)
                + ProblemSize.geometryBytes(scenario);
        return isMesh(scenario.network()) ? Math.max(own, rolling(scenario).leastBytes(scenario)) : own;
    }

    /** Whether most satellites could be part of a network that is always connected. */
    private static boolean isMesh(Network network) {
        return 2
                        * IntStream.range(0, network.satellites())
                                .filter(each -> network.isRelay(each) && network.crossTerminals(each) > 1)
                                .count()
                > network.satellites();
    }

    /**
     * With many cross links, every instant of change costs an evaluation a node for each satellite. Their contacts then keep to
     * a few instants in each step, if every turn is a whole number of those.
     */
    private static long grainMillis(Scenario scenario, Openings openings) {
        Network network = scenario.network();
        Turns turns = new Turns(scenario);
        long stepMillis = scenario.timeline().stepMillis();
        boolean hasMany = openings.all.stream()
                        .filter(each -> network.isSatellite(each.to))
                        .count()
                > MANY_CROSS_OPPORTUNITIES;
        return IntStream.rangeClosed(FEWEST_INSTANTS_PER_STEP, hasMany ? MOST_INSTANTS_PER_STEP : 0)
                .filter(parts -> scenario.timeline().stepSeconds() % parts == 0)
                .mapToLong(parts -> stepMillis / parts)
                .filter(grain -> IntStream.range(0, network.types().size())
                        .allMatch(type -> turns.longestMillis(type) == turns.shortestMillis(type)
                                && turns.shortestMillis(type) % grain == 0
                                && turns.acquisitionMillis(type) % grain == 0))
                .findFirst()
                .orElse(Grain.SECOND.millis());
    }

    private StreamMethod rolling(Scenario scenario) {
        return StreamMethod.rolling(scenario, new Tuning(1, tuning.repointing()), Journal.NONE);
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        List<StepBound> bounds = Ideals.bounds(scenario, run);
        Openings openings = new Openings(scenario, Opportunity.all(scenario, Sightlines.ALL_TYPES, run));
        DeliveryProblem problem = new DeliveryProblem(
                scenario, tuning.repointing(), openings, new Spacing(scenario, grainMillis(scenario, openings)));
        Plan pins = Finish.of(scenario, tuning.repointing(), new Plan(List.of()));
        if (!(problem.offeredGbit() > 0)) {
            return new Outcome(pins, bounds);
        }

        List<Plan> plans = new ArrayList<>();
        if (isMesh(scenario.network())) {
            plans.add(connected(problem, run));
        }
        Stop stop = run.stop();
        double first = stop.shareSpent();
        double steps = openings.all.stream().mapToDouble(Opportunity::steps).sum();
        double work = tuning.effort()
                * Math.min(
                        Math.min(LEAST_WORK + WORK_PER_STEP * steps, WORK_PER_ROOT * StrictMath.pow(steps, ROOT)),
                        MOST_WORK);
        DeliverySearch search = new DeliverySearch(problem, problem.pinned(pins), run, () -> stop.isPast(SEARCH_SHARE));
        List<Booking> annealed = search.search(work, done -> stop.isBehind(first + done * (SEARCH_SHARE - first)));
        plans.add(problem.plan(annealed));
        // An arrival counts at the middle of the time between two changes, so an idle end adds to the wait.
        List<Booking> trimmed = search.trimmed();
        if (!trimmed.equals(annealed)
                && Rules.check(scenario, problem.asBooked(trimmed)).isEmpty()) {
            plans.add(problem.asBooked(trimmed));
        }
        return new Outcome(best(scenario, plans), bounds);
    }

    /**
     * The annealing gives each contact one direction, which suits a mesh badly: its links last, and carry data now this way and
     * now that. So a mesh is also planned to be connected, and then given every pass that its stations have time for.
     */
    private Plan connected(DeliveryProblem problem, Run run) {
        Scenario scenario = problem.scenario();
        Scenario toAnyStation = scenario.withVisibility(new OneGround(scenario.network(), scenario.visibility()));
        Plan plan = rolling(scenario).firstPlan(toAnyStation, run, MESH_SHARE);
        return problem.plan(new DeliverySearch(problem, problem.pinned(plan), run, () -> false).fill());
    }

    private Plan best(Scenario scenario, List<Plan> plans) {
        IdentityHashMap<Plan, Merit> merits = new IdentityHashMap<>();
        Function<Plan, Merit> merit = plan -> merits.computeIfAbsent(
                plan, unused -> Merit.of(Delivered.of(scenario, plan), scenario, plan, tuning.repointing()));
        return plans.stream()
                .reduce((one, other) -> merit.apply(other).beats(merit.apply(one)) ? other : one)
                .orElseThrow();
    }
}
