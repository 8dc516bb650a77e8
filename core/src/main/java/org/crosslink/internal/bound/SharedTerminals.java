package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.RouteShares.Feed;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Turns;

/**
 * The satellites that a window of steps must lose even if links could share terminals in any fractions. Its work grows only
 * with the links, so it reaches sparse shells whose configurations are far too many for {@link Chains}.
 *
 * <p>Proof. Cut the steps into equal parts, each with its {@link RouteShares}. A link that is up at some instant has held its
 * terminals for a turn before. So in each part it holds them for at least the share in which it feeds a satellite in any part
 * up to a turn later, and the shares that a port holds add up to no more than its terminals. Every legal plan gives values that
 * keep these rows, so it routes no more than the programme's bound.
 */
final class SharedTerminals {
    private static final int MOST_PARTS_PER_STEP = 6;

    /** Of the later parts that a long turn reaches, only so many get rows. */
    private static final int MOST_LEADS = 4;

    /** Between searches for sets that are fed too little, which take as long as some twenty iterations. */
    private static final int ITERATIONS_PER_ROUND = 200;

    /** For each link and part, as measured on sparse shells. */
    private static final int TERMS_PER_LINK = 21;

    private final Scenario scenario;
    private final Network network;
    private final int firstStep;
    private final List<StepBound> bounds;
    private final int partsPerStep;
    private final LinearProgram program = new LinearProgram();
    private final List<RouteShares> parts = new ArrayList<>();

    SharedTerminals(Scenario scenario, List<StepFigures> steps, int firstStep, int endStep) {
        this.scenario = scenario;
        this.firstStep = firstStep;
        network = scenario.network();
        bounds = steps.subList(firstStep, endStep).stream()
                .map(StepFigures::bound)
                .toList();
        partsPerStep = partsPerStep(scenario);
        for (int step = firstStep; step < endStep; step++) {
            StepLinks links = new StepLinks(scenario, step);
            for (int part = 0; part < partsPerStep; part++) {
                parts.add(
                        new RouteShares(program, network, links, steps.get(step).bound()));
            }
        }
        Turns turns = new Turns(scenario);
        long[] partsPerTurn = IntStream.range(0, network.types().size())
                .mapToLong(type -> turns.shortestMillis(type)
                        * partsPerStep
                        / scenario.timeline().stepMillis())
                .toArray();
        for (int part = 0; part < parts.size(); part++) {
            limitTerminals(part, partsPerTurn);
        }
    }

    /** The fewest that no turn is shorter than. A turn that would need too many is taken to need no time. */
    private static int partsPerStep(Scenario scenario) {
        Turns turns = new Turns(scenario);
        return (int) IntStream.range(0, scenario.network().types().size())
                .mapToLong(turns::shortestMillis)
                .filter(millis -> millis > 0)
                .map(millis -> -Math.floorDiv(-scenario.timeline().stepMillis(), millis))
                .filter(count -> count <= MOST_PARTS_PER_STEP)
                .max()
                .orElse(1);
    }

    /** About how many terms each step adds to a programme, which its memory and its work follow. */
    static double termsPerStep(Scenario scenario) {
        int types = Math.max(1, Integer.bitCount(scenario.network().crossTypes()));
        return (1 + ProblemSize.of(scenario).pairsPerStep()) * TERMS_PER_LINK * types * partsPerStep(scenario);
    }

    private void limitTerminals(int part, long[] partsPerTurn) {
        Map<Integer, List<Integer>> holdsByPort = new TreeMap<>();
        for (int type = 0; type < partsPerTurn.length; type++) {
            int lead = (int) Math.min(partsPerTurn[type], parts.size() - 1 - part);
            Map<Long, Integer> holdsByLink = new TreeMap<>();
            for (int later : IntStream.rangeClosed(0, MOST_LEADS)
                    .map(nth -> part + nth * lead / MOST_LEADS)
                    .distinct()
                    .toArray()) {
                holdFor(parts.get(later).feeds(), type, holdsByLink);
            }
            holdsByLink.forEach((link, holds) -> {
                for (int node : new int[] {Pair.low(Link.pair(link)), Pair.high(Link.pair(link))}) {
                    holdsByPort
                            .computeIfAbsent(network.port(node, Link.type(link)), port -> new ArrayList<>())
                            .add(holds);
                }
            });
        }
        holdsByPort.forEach((port, holds) -> {
            if (holds.size() > network.terminalsAt(port)) {
                holds.forEach(variable -> program.term(variable, -1));
                program.atLeast(-network.terminalsAt(port));
            }
        });
    }

    /** Makes each link of a type hold its terminals for as long as it feeds, in both directions together. */
    private void holdFor(List<Feed> feeds, int type, Map<Long, Integer> holdsByLink) {
        for (int at = 0; at < feeds.size(); at++) {
            long link = feeds.get(at).link();
            if (Link.type(link) == type) {
                program.term(feeds.get(at).variable(), -1);
                if (at + 1 == feeds.size() || feeds.get(at + 1).link() != link) {
                    program.term(holdsByLink.computeIfAbsent(link, each -> program.addVariable(0)), 1);
                    program.atLeast(0);
                }
            }
        }
    }

    /** One round toward a tighter bound, which may still leave a looser one. Returns its work, in terms. */
    long improve() {
        parts.forEach(RouteShares::feedSets);
        program.iterate(ITERATIONS_PER_ROUND);
        return (long) ITERATIONS_PER_ROUND * program.terms();
    }

    /** What is proved so far. Either of its figures may be negative. */
    ForcedLoss loss() {
        return lossAt(program.bound());
    }

    /** The points times seconds that the rounds seem to be heading for. It proves nothing. */
    double outlook() {
        return lossAt(program.estimate()).pointSeconds();
    }

    /**
     * An instant that loses more satellites than are proved lost in its step scores their weight and the ideal's components,
     * and one more component where all relay. Any other scores its step's bound. Either way it is above that bound by at least
     * the lost satellites' weight, less what is allowed here.
     */
    private ForcedLoss lossAt(double cost) {
        Weights weights = scenario.weights();
        double lost = (double) network.satellites() * bounds.size() + cost / partsPerStep;
        double lostInIdeal = 0;
        double allowed = 0;
        for (StepBound bound : bounds) {
            double components = bound.ideal().leastComponentsAfterALoss(network);
            lostInIdeal += bound.ideal().criteria().disconnected();
            allowed += Math.max(
                    weights.disconnected() * bound.provedDisconnected(),
                    bound.lowerBound() - weights.components() * components);
        }
        int seconds = scenario.timeline().stepSeconds();
        return new ForcedLoss(
                firstStep,
                firstStep + bounds.size(),
                seconds * (weights.disconnected() * lost - allowed),
                seconds * (lost - lostInIdeal),
                List.of());
    }
}
