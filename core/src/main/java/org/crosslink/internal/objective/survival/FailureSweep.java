package org.crosslink.internal.objective.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.survival.Failure.Cause;
import org.crosslink.internal.objective.survival.SingleLosses.Cut;
import org.crosslink.internal.run.Progress;
import org.jspecify.annotations.Nullable;

/** Walks through every instant of a plan, and joins what each single loss would cut off into failures. */
final class FailureSweep {
    /** What one loss cuts off at one instant, over all needs. */
    private static final class Harm {
        final List<Failure.Victim> named = new ArrayList<>();
        int victims;
        double weight;
        long hash;

        // The victims that the ideal keeps: all, and those that could have a second link.
        int keptByIdeal;
        int keptWithSpareTerminal;

        boolean isOnOnlyWayDown;

        Cause cause() {
            if (keptByIdeal == 0) {
                return Cause.IDEAL;
            }
            return keptWithSpareTerminal == 0 || isOnOnlyWayDown ? Cause.TERMINALS : Cause.PLAN;
        }
    }

    /** A failure that may go on, and the hash of its victims. */
    private record Open(Failure failure, long hash) {}

    private final Scenario scenario;
    private final Network network;
    private final boolean isToMainStation;
    private final List<Need> needs;
    private final Consumer<Failure> listener;
    private final Adjacency graph;
    private final SingleLosses losses;
    private final Tally inSpace;
    private final Tally anywhere;
    private Map<Element, Open> open = new HashMap<>();
    private double exposureSeconds;

    FailureSweep(Scenario scenario, Consumer<Failure> listener) {
        this.scenario = scenario;
        this.listener = listener;
        network = scenario.network();
        isToMainStation = Objective.of(scenario) instanceof LatencyObjective;
        needs = Need.of(scenario);
        graph = new Adjacency(Need.anyStation(network) + 1);
        losses = new SingleLosses(network);
        inSpace = new Tally(scenario.timeline());
        anywhere = new Tally(scenario.timeline());
    }

    Survival through(Plan plan, List<StepBound> bounds, Progress progress) {
        ContactSweep sweep = new ContactSweep(plan.contacts(), scenario.timeline());
        int steps = scenario.timeline().steps();
        for (int step = 0; step < steps && !needs.isEmpty(); step++) {
            addStep(
                    step,
                    sweep.next(),
                    bounds.isEmpty() ? null : bounds.get(step).ideal().criteria());
            progress.report("Survival", step + 1, steps);
        }
        double horizon = (double) scenario.timeline().horizonSeconds();
        closeAll(horizon);
        return new Survival(inSpace.verdict(), anywhere.verdict(), exposureSeconds / horizon);
    }

    /** Leaves a graph with the lines that need no contact: terrestrial links, and the satellites that sites see. */
    static void startGraph(Network network, Sightlines lines, Adjacency graph) {
        graph.clear();
        for (int station = network.satellites(); station < network.linkable(); station++) {
            graph.link(station, Need.anyStation(network), 0);
        }
        boolean hasSites = network.nodes().size() > network.linkable();
        for (int line = lines.size() - 1; line >= 0 && (hasSites || !network.isSatellite(lines.from(line))); line--) {
            if (lines.needsNoContact(network, line)) {
                graph.link(lines.from(line), lines.to(line), 0);
            }
        }
    }

    private void addStep(int step, List<Contact> touching, @Nullable Criteria ideal) {
        int[] pairs = ContactSweep.pairs(touching);
        Sightlines lines = isToMainStation
                ? scenario.visibility().among(step, new int[0])
                : scenario.visibility().at(step);
        StepIdealLosses idealLosses = isToMainStation && showsThatIdealSurvives(lines, pairs, ideal)
                ? new StepIdealLosses()
                : new StepIdealLosses(
                        network, needs, isToMainStation ? scenario.visibility().at(step) : lines, pairs, graph);
        if (!idealLosses.failing.isEmpty()) {
            anywhere.idealFailsIn(step);
        }
        if (idealLosses.failing.stream().anyMatch(lost -> lost.kind(network).isInSpace())) {
            inSpace.idealFailsIn(step);
        }
        SingleWays singleWays = new SingleWays(scenario, step);
        double[] changes = ContactSweep.changesWithin(scenario.timeline(), step, touching);
        startGraph(network, lines, graph);
        for (int i = 0; i + 1 < changes.length; i++) {
            double time = changes[i];
            for (Contact contact : touching) {
                if (i > 0 && contact.endSeconds() == time) {
                    graph.unlink(contact.from(), contact.to());
                }
            }
            for (Contact contact : touching) {
                if (i == 0 ? contact.isUpAt(time) : contact.startSeconds() == time) {
                    graph.link(contact.from(), contact.to(), 0);
                }
            }
            addInstant(harms(idealLosses, singleWays), idealLosses, time, changes[i + 1] - time);
        }
    }

    /**
     * The plan's links of a step are a part of its ideal. If they reach the same satellites, the ideal survives what they
     * do; and its criteria may show that it has no cut link or satellite. So most steps need not be worked out in full.
     */
    private boolean showsThatIdealSurvives(Sightlines lines, int[] pairs, @Nullable Criteria ideal) {
        startGraph(network, lines, graph);
        for (int pair : pairs) {
            Element link = Element.ofPair(pair);
            if (!graph.areLinked(link.node(), link.other())) {
                graph.link(link.node(), link.other(), 0);
            }
        }
        Need need = needs.get(0);
        if (losses.route(graph, need)) {
            return true;
        }
        long lost = Arrays.stream(need.targets())
                .filter(satellite -> !losses.dominators.hasRoute(satellite))
                .count();
        if (ideal == null || lost != (long) ideal.disconnected()) {
            return false;
        }
        boolean hasNoCuts = network.allRelay() && ideal.cutLinks() + ideal.cutSatellites() == 0;
        return losses.cuts(need, node -> true, node -> false).stream()
                .allMatch(cut -> hasNoCuts && cut.lost().kind(network) != Element.Kind.STATION);
    }

    private Map<Element, Harm> harms(StepIdealLosses ideal, SingleWays singleWays) {
        Map<Element, Harm> harms = new HashMap<>();
        IntPredicate hasSpareTerminal = node -> !isToMainStation || !singleWays.hasOneLink(node);
        for (int index = 0; index < needs.size(); index++) {
            Need need = needs.get(index);
            if (losses.route(graph, need)) {
                continue;
            }
            for (Cut cut : losses.cuts(need, node -> true, hasSpareTerminal)) {
                Harm harm = harms.computeIfAbsent(cut.lost(), lost -> new Harm());
                losses.name(need, cut, harm.named);
                harm.victims += cut.victims();
                harm.weight += cut.weight();
                harm.hash += cut.hash();
                harm.keptByIdeal += cut.victims();
                harm.keptWithSpareTerminal += cut.marked();
            }
            // Whoever has a route in the plan, and loses it in the ideal, loses it in the plan too.
            for (Cut cut : ideal.cuts(index, need, losses.dominators::hasRoute, hasSpareTerminal)) {
                Harm harm = harms.computeIfAbsent(cut.lost(), lost -> new Harm());
                harm.keptByIdeal -= cut.victims();
                harm.keptWithSpareTerminal -= cut.marked();
            }
        }
        if (isToMainStation && !harms.isEmpty() && singleWays.hasOneWayDown()) {
            markOnlyWayDown(harms, singleWays.ground());
        }
        return harms;
    }

    private void markOnlyWayDown(Map<Element, Harm> harms, BitSet ground) {
        for (Element lost : harms.keySet()) {
            if (lost.kind(network) == Element.Kind.DOWN_LINK && ground.get(lost.other())) {
                for (Element each : List.of(lost, Element.ofNode(lost.node()), Element.ofNode(lost.other()))) {
                    harms.getOrDefault(each, new Harm()).isOnOnlyWayDown = true;
                }
            }
        }
    }

    private void addInstant(Map<Element, Harm> harms, StepIdealLosses ideal, double time, double seconds) {
        Map<Element, Open> next = new HashMap<>();
        harms.forEach((lost, harm) -> {
            boolean idealSurvives = !ideal.failing.contains(lost);
            Open earlier = open.get(lost);
            if (earlier != null
                    && earlier.hash() == harm.hash
                    && earlier.failure().cause() == harm.cause()
                    && earlier.failure().idealSurvives() == idealSurvives) {
                open.remove(lost);
                next.put(lost, earlier);
            } else {
                harm.named.sort(Comparator.comparingInt(Failure.Victim::from).thenComparingInt(Failure.Victim::to));
                Failure begun = new Failure(
                        lost, time, time, harm.weight, harm.named, harm.victims, idealSurvives, harm.cause());
                next.put(lost, new Open(begun, harm.hash));
            }
            exposureSeconds += lost.kind(network) == Element.Kind.SATELLITE ? harm.weight * seconds : 0;
        });
        closeAll(time);
        open = next;
        addTime(anywhere, false, seconds);
        addTime(inSpace, true, seconds);
    }

    private void addTime(Tally tally, boolean onlyInSpace, double seconds) {
        open.values().stream()
                .map(Open::failure)
                .filter(failure -> !onlyInSpace || failure.lost().kind(network).isInSpace())
                .map(Failure::cause)
                .max(Comparator.naturalOrder())
                .ifPresent(cause -> tally.addTime(cause, seconds));
    }

    private void closeAll(double time) {
        open.values().stream()
                .map(each -> each.failure().until(time))
                .sorted(Comparator.comparing(Failure::lost))
                .forEach(failure -> {
                    anywhere.add(failure);
                    if (failure.lost().kind(network).isInSpace()) {
                        inSpace.add(failure);
                    }
                    listener.accept(failure);
                });
    }
}
