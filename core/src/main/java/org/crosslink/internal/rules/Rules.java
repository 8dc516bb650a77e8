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

    /**
     * What the rules make of a plan.
     *
     * @param plan with real terminals, the same contacts with theirs named, as far as they can be
     * @param violations in the order of their times; none if it is legal. Their contacts are those of the given plan
     */
    public record Verdict(Plan plan, List<Violation> violations) {}

    private Rules(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
    }

    /** The plan's violations in the order of their times; none if it is legal. */
    public static List<Violation> check(Scenario scenario, Plan plan) {
        return judge(scenario, plan).violations();
    }

    /** With real terminals, a plan that does not name them all is legal if some choice of the others makes it so. */
    public static Verdict judge(Scenario scenario, Plan plan) {
        return judge(scenario, plan, TerminalFinder.DEAD_ENDS);
    }

    static Verdict judge(Scenario scenario, Plan plan, int deadEnds) {
        Rules rules = new Rules(scenario);
        List<Contact> wellFormed = new ArrayList<>();
        List<Contact> all = new ArrayList<>();
        for (Contact contact : plan.contacts()) {
            boolean endsFit = rules.checkEnds(contact) && rules.checkNames(contact);
            (rules.checkInterval(contact) && endsFit ? wellFormed : all).add(contact);
        }
        Plan named;
        if (scenario.hasRealTerminals()) {
            List<FollowedContact> tracks = ContactFollower.follow(scenario, wellFormed, rules.found::add);
            // After the limits, since of two breaches at one time, theirs says more.
            rules.checkSight(wellFormed);
            new TerminalFinder(scenario, deadEnds, rules.found::add).name(tracks);
            tracks.forEach(track -> all.add(track.named()));
            named = new Plan(all);
        } else {
            rules.checkSight(wellFormed);
            rules.checkTerminals(wellFormed);
            named = withoutNames(plan);
        }
        rules.checkPairs(wellFormed);
        rules.found.sort(Comparator.comparingDouble(Violation::timeSeconds));
        return new Verdict(named, List.copyOf(rules.found));
    }

    /**
     * Names the real terminals of a plan that need not be legal, nor within the horizon. It leaves out the contacts that
     * get none, so that all the rest have both.
     */
    public static Plan withTerminals(Scenario scenario, Plan plan) {
        if (!scenario.hasRealTerminals()) {
            return withoutNames(plan);
        }
        Rules rules = new Rules(scenario);
        List<Contact> contacts = plan.contacts().stream()
                .filter(contact -> contact.startSeconds() < contact.endSeconds())
                .filter(contact -> rules.checkEnds(contact) && rules.checkNames(contact))
                .toList();
        if (contacts.stream().allMatch(Contact::namesTerminals)) {
            return new Plan(contacts);
        }
        List<FollowedContact> tracks = ContactFollower.follow(scenario, contacts, unused -> {});
        new TerminalFinder(scenario, TerminalFinder.DEAD_ENDS, unused -> {}).name(tracks);
        return new Plan(tracks.stream()
                .map(FollowedContact::named)
                .filter(Contact::namesTerminals)
                .toList());
    }

    /** Without real terminals, names mean nothing and are not checked, so nothing else may rely on them. */
    private static Plan withoutNames(Plan plan) {
        boolean hasNone = plan.contacts().stream()
                .allMatch(contact -> contact.fromTerminal() == Network.NONE && contact.toTerminal() == Network.NONE);
        return hasNone
                ? plan
                : new Plan(plan.contacts().stream()
                        .map(contact -> contact.withTerminals(Network.NONE, Network.NONE))
                        .toList());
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
            if (terminal == Network.NONE || !scenario.hasRealTerminals()) {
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
                    add(Rule.LINE_OF_SIGHT, contact, contact.from(), time, noSight(time, step));
                }
            }
        }
    }

    /** Real terminals are checked at every instant, so a step can fail a contact whose own instants are all clear. */
    private String noSight(double time, int step) {
        String problem = "no line of sight at " + seconds(time);
        Timeline timeline = scenario.timeline();
        return scenario.hasRealTerminals()
                ? problem + " that lasts the whole step, from " + seconds((double) timeline.secondsAt(step)) + " to "
                        + seconds((double) timeline.secondsAt(step + 1))
                : problem;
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
