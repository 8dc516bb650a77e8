package org.crosslink.internal.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Change;
import org.crosslink.internal.rules.Turns;

/** Some steps as a problem of their own, with a legal plan for them. Like the proofs, it has a free start and no caps. */
record Stretch(Scenario scenario, Plan plan) {
    static Stretch of(Evaluation whole, int firstStep, int endStep) {
        Scenario part = whole.scenario()
                .fromStep(firstStep)
                .withFirstSteps(endStep - firstStep)
                .withCaps(AcquisitionCaps.NONE);
        Plan later = whole.plan().from(firstStep * part.timeline().stepMillis());
        return new Stretch(part, later.within((double) part.timeline().horizonSeconds()));
    }

    /** The steps that a terminal needs to turn and acquire, but for its slew, and one more. */
    static int leadSteps(Scenario scenario) {
        long millis = IntStream.range(0, scenario.network().types().size())
                .mapToLong(new Turns(scenario)::shortestMillis)
                .max()
                .orElse(0);
        long steps = 1 - Math.floorDiv(-millis, scenario.timeline().stepMillis());
        return (int) Math.min(steps, scenario.timeline().steps());
    }

    Stretch with(Change change) {
        return change instanceof Change.OneMoreTerminal more
                ? withTerminal(more)
                : new Stretch(withTime((Change.ShorterTime) change), plan);
    }

    private Scenario withTime(Change.ShorterTime shorter) {
        RealTerminals real = scenario.realTerminals();
        Transitions before = shorter.ofAcquisition() ? real.acquisition() : scenario.transitions();
        // Each type by its own name, since one may be named as its whole family is.
        Map<String, Long> byType = new HashMap<>();
        scenario.network().types().forEach(type -> byType.put(type, before.millis(type)));
        byType.put(scenario.network().types().get(shorter.type()), shorter.millis());
        Transitions after = new Transitions(before.defaultMillis(), byType);
        return shorter.ofAcquisition()
                ? scenario.withRealTerminals(real.withAcquisition(after))
                : scenario.withTransitions(after);
    }

    /** The new terminal is the last of its type, so those of later types move up by one. */
    private Stretch withTerminal(Change.OneMoreTerminal more) {
        Network network = scenario.network();
        List<Terminal> before = network.terminalsOf(more.node());
        Terminal like = before.get(more.like());
        int added = (int) before.stream()
                .filter(each -> each.type().compareTo(like.type()) <= 0)
                .count();
        List<Node> nodes = new ArrayList<>(network.nodes());
        nodes.set(more.node(), withTwin(nodes.get(more.node()), like));
        Scenario changed = scenario.withNetwork(new Network(nodes, network.name(network.mainStation())));
        Pointing pointing = scenario.realTerminals().pointing();
        if (pointing != null) {
            changed = changed.withRealTerminals(
                    scenario.realTerminals().withPointing(new TwinPointing(pointing, more.node(), more.like(), added)));
        }
        return new Stretch(
                changed,
                new Plan(plan.contacts().stream()
                        .map(contact -> contact.withTerminals(
                                moved(contact.fromTerminal(), contact.from() == more.node(), added),
                                moved(contact.toTerminal(), contact.to() == more.node(), added)))
                        .toList()));
    }

    private static int moved(int terminal, boolean isOnNode, int added) {
        return isOnNode && terminal >= added ? terminal + 1 : terminal;
    }

    private static Node withTwin(Node node, Terminal like) {
        Map<String, Integer> counts = new HashMap<>(node.terminals());
        counts.merge(like.type(), 1, Integer::sum);
        List<Terminal> named = new ArrayList<>(node.named());
        if (named.contains(like)) {
            named.add(new Terminal(like.name() + " again", like.type(), like.also(), like.field()));
        }
        return new Node(node.name(), node.kind(), counts, node.relay(), named, node.group());
    }
}
