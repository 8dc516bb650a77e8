package org.crosslink.internal.rules;

import static org.crosslink.internal.rules.Violation.seconds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.rules.Violation.Rule;

/** Checks a plan against the rules of a legal plan, and finds every contact that breaks one. */
public final class Rules {
    private final Scenario scenario;
    private final Network network;
    private final List<Violation> found = new ArrayList<>();

    private Rules(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
    }

    /** The plan's violations in the order of their times; none if it is legal. */
    public static List<Violation> check(Scenario scenario, Plan plan) {
        Rules rules = new Rules(scenario);
        List<Contact> wellFormed = new ArrayList<>();
        for (Contact contact : plan.contacts()) {
            boolean endsFit = rules.checkEnds(contact) && rules.checkNames(contact);
            if (rules.checkInterval(contact) && endsFit) {
                wellFormed.add(contact);
            }
        }
        rules.checkSight(wellFormed);
        if (scenario.hasRealTerminals()) {
            Tracks.follow(scenario, wellFormed, rules.found::add);
            new TurnRule(scenario).check(wellFormed, rules.found::add);
        }
        if (!scenario.hasRealTerminals() || !wellFormed.stream().allMatch(Contact::namesTerminals)) {
            rules.checkTerminals(wellFormed);
        }
        rules.checkPairs(wellFormed);
        rules.found.sort(Comparator.comparingDouble(Violation::timeSeconds));
        return List.copyOf(rules.found);
    }

    private boolean checkEnds(Contact contact) {
        if ((network.sharedTypes(contact.from(), contact.to()) >> contact.type() & 1) != 0) {
            return true;
        }
        if (network.isSatellite(contact.to()) && !network.isRelay(contact.from()) && !network.isRelay(contact.to())) {
            add(
                    Rule.TERMINAL_TYPE,
                    contact,
                    contact.from(),
                    contact.startSeconds(),
                    "two satellites that do not relay have no link");
            return false;
        }
        String type = network.types().get(contact.type());
        int lacking = network.terminals(contact.from(), contact.type()) == 0 ? contact.from() : contact.to();
        String problem = network.terminals(lacking, contact.type()) == 0
                ? network.name(lacking) + " carries no " + type + " terminal"
                : "a " + type + " link joins "
                        + (network.family(contact.type()) == Family.CROSS
                                ? "two satellites"
                                : "a satellite and a station");
        add(Rule.TERMINAL_TYPE, contact, lacking, contact.startSeconds(), problem);
        return false;
    }

    private boolean checkNames(Contact contact) {
        boolean fit = true;
        String type = network.types().get(contact.type());
        for (int node : new int[] {contact.from(), contact.to()}) {
            int terminal = contact.terminalAt(node);
            if (terminal == Network.NONE) {
                continue;
            }
            boolean exists =
                    terminal >= 0 && terminal < network.terminalsOf(node).size();
            if (!exists || !network.terminalsOf(node).get(terminal).serves(type)) {
                String problem = exists
                        ? Violation.terminal(network, node, terminal) + " does not serve " + type + " links"
                        : network.name(node) + " has no such terminal";
                add(Rule.TERMINAL_NAME, contact, node, contact.startSeconds(), problem);
                fit = false;
            }
        }
        return fit;
    }

    private boolean checkInterval(Contact contact) {
        long horizon = scenario.timeline().horizonSeconds();
        if (!(contact.startSeconds() < contact.endSeconds())) {
            add(Rule.INTERVAL, contact, contact.from(), contact.startSeconds(), "it does not end after it starts");
            return false;
        }
        if (contact.startSeconds() < 0 || contact.endSeconds() > horizon) {
            double time = contact.startSeconds() < 0 ? contact.startSeconds() : contact.endSeconds();
            add(Rule.INTERVAL, contact, contact.from(), time, "it leaves the horizon, 0 to " + horizon + " s");
            return false;
        }
        return true;
    }

    private void checkSight(List<Contact> contacts) {
        Timeline timeline = scenario.timeline();
        ContactSweep sweep = new ContactSweep(contacts, timeline);
        Set<Contact> blind = new HashSet<>();
        for (int step = 0; step < timeline.steps(); step++) {
            List<Contact> touching = sweep.next();
            Sightlines sightlines = touching.isEmpty()
                    ? Sightlines.EMPTY
                    : scenario.visibility().among(step, ContactSweep.pairs(touching));
            for (Contact contact : touching) {
                if (!sightlines.sees(contact.pair(), contact.type()) && blind.add(contact)) {
                    double time = Math.max(contact.startSeconds(), (double) timeline.secondsAt(step));
                    add(Rule.LINE_OF_SIGHT, contact, contact.from(), time, "no line of sight at " + seconds(time));
                }
            }
        }
    }

    /** The contacts of a port share a transition time, so they claim its terminals in the order of their starts. */
    private void checkTerminals(List<Contact> contacts) {
        long[] transitionMillis = scenario.transitions().millisByType(network);
        Map<Integer, PriorityQueue<Double>> releases = new HashMap<>();
        for (Contact contact : contacts) {
            double claim = contact.claimSeconds(transitionMillis[contact.type()]);
            for (int node : new int[] {contact.from(), contact.to()}) {
                int port = network.port(node, contact.type());
                PriorityQueue<Double> held = releases.computeIfAbsent(port, unused -> new PriorityQueue<>());
                while (!held.isEmpty() && held.element() <= claim) {
                    held.remove();
                }
                held.add(contact.releaseSeconds());
                if (held.size() > network.terminalsAt(port)) {
                    String problem = network.name(node) + " holds " + held.size() + " "
                            + network.types().get(contact.type()) + " terminals at " + seconds(claim)
                            + (transitionMillis[contact.type()] > 0 ? ", counting those that turn," : "")
                            + " but has " + network.terminalsAt(port);
                    add(Rule.TERMINAL_COUNT, contact, node, claim, problem);
                }
            }
        }
    }

    private void checkPairs(List<Contact> contacts) {
        Map<Integer, Double> upUntil = new HashMap<>();
        for (Contact contact : contacts) {
            double start = contact.startSeconds();
            if (start < upUntil.getOrDefault(Pair.scattered(contact.pair()), 0.0)) {
                String problem = "the pair has another contact up at " + seconds(start);
                add(Rule.ONE_CONTACT_PER_PAIR, contact, contact.from(), start, problem);
            }
            upUntil.merge(Pair.scattered(contact.pair()), contact.endSeconds(), Math::max);
        }
    }

    private void add(Rule rule, Contact contact, int node, double timeSeconds, String problem) {
        found.add(Violation.of(network, rule, contact, node, timeSeconds, problem));
    }
}
