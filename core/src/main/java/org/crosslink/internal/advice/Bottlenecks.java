package org.crosslink.internal.advice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.rules.TerminalUse;

/**
 * Guesses which ports keep a plan's lost satellites from their routes: the full ones at the ends of the links that would lead
 * from those with a route to those without. Only planning again says whether a guess is right.
 */
final class Bottlenecks {
    /** A link whose other end is full too needs more than one more terminal, or else a detour. */
    private static final double IF_BOTH_ARE_FULL = 0.25;

    private final Evaluation evaluation;
    private final Network network;
    private final double[] blameByPort;

    Bottlenecks(Evaluation evaluation, List<Integer> steps) {
        this.evaluation = evaluation;
        network = evaluation.scenario().network();
        blameByPort = new double[network.ports()];
        steps.forEach(this::blame);
    }

    private void blame(int step) {
        int first = Math.max(0, step - Stretch.leadSteps(evaluation.scenario()));
        Stretch before = Stretch.of(evaluation, first, step + 1);
        Scenario scenario = before.scenario();
        TerminalUse use = new TerminalUse(scenario, before.plan());
        double startSeconds = (double) scenario.timeline().secondsAt(step - first);
        List<Contact> touching = before.plan().contacts().stream()
                .filter(contact -> contact.endSeconds() > startSeconds)
                .toList();
        StepLinks links = new StepLinks(scenario, step - first);
        Topology topology = Topology.of(network);
        double inIdeal = evaluation.steps().get(step).ideal().disconnected();
        double[] changes = ContactSweep.changesWithin(scenario.timeline(), step - first, touching);
        for (int i = 0; i + 1 < changes.length; i++) {
            links.reset(topology);
            for (Contact contact : touching) {
                if (contact.isUpAt(changes[i])) {
                    topology.link(contact.from(), contact.to(), 0);
                }
            }
            topology.route();
            double loss = (topology.disconnected() - inIdeal) * (changes[i + 1] - changes[i]);
            for (int link = 0; loss > 0 && link < links.size(); link++) {
                if (leadsOn(topology, links.from(link), links.to(link))
                        || leadsOn(topology, links.to(link), links.from(link))) {
                    double from = fullness(use, links.fromPort(link), scenario);
                    double to = fullness(use, links.toPort(link), scenario);
                    blameByPort[links.fromPort(link)] += loss * from * (1 - (1 - IF_BOTH_ARE_FULL) * to);
                    blameByPort[links.toPort(link)] += loss * to * (1 - (1 - IF_BOTH_ARE_FULL) * from);
                }
            }
        }
    }

    private boolean leadsOn(Topology topology, int from, int to) {
        return topology.hasRoute(from) && network.isRelay(from) && !topology.hasRoute(to);
    }

    /** From 0 to 1. Where terminals differ, the free one may not be the one that is needed. */
    private double fullness(TerminalUse use, int port, Scenario scenario) {
        double seconds = scenario.tellsTerminalsApart()
                ? use.heldSeconds(port) / network.terminalsAt(port)
                : use.fullSeconds(port);
        return Math.min(1, seconds / (double) scenario.timeline().horizonSeconds());
    }

    /** The likeliest first. */
    List<Integer> ports() {
        return ranked(IntStream.range(0, blameByPort.length)
                .filter(port -> blameByPort[port] > 0)
                .boxed()
                .toList());
    }

    /** Of two that are as likely, a station's comes first: it is the easier to add to. */
    List<Integer> ranked(List<Integer> ports) {
        return ports.stream()
                .sorted(Comparator.<Integer>comparingDouble(port -> -blameByPort[port])
                        .thenComparing(port -> network.isSatellite(network.nodeOf(port))))
                .toList();
    }
}
