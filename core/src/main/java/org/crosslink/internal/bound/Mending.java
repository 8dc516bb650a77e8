package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.Windows.Window;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.run.Run;

/**
 * Puts into a plan the cheapest chains of the windows in which it loses satellites, where they lose fewer. A chain has only
 * the links that it needs and those that cost nothing, and knows nothing of the plan on either side. So what comes out need
 * not be legal at the windows' ends, and is for a search to start from.
 */
public final class Mending {
    /** In about nanoseconds. */
    private static final double WORK_PER_STEP = 2e6;

    private static final int MARGIN = 10;
    private static final int MOST_STEPS = 400;

    private Mending() {}

    /** The plan itself if no window does better, or if a chain could not be flown: all terminals must be alike in their turns. */
    public static Plan of(
            Scenario scenario, Plan plan, List<StepBound> bounds, double effort, Run run, BooleanSupplier mustStop) {
        Network network = scenario.network();
        Turns turns = new Turns(scenario);
        Sampling sampling = Sampling.of(scenario.timeline(), network.types().isEmpty() ? 0 : turns.shortestMillis(0))
                .joined();
        if (network.linkable() > TransitionBound.MOST_NODES
                || network.mainStation() == Network.NONE
                || scenario.tellsTerminalsApart()
                || !IntStream.range(0, network.types().size())
                        .allMatch(type -> sampling.isExactFor(turns.shortestMillis(type)))) {
            return plan;
        }
        Chains chains = new Chains(
                scenario, new LatencyEvaluation(scenario, plan, bounds).steps(), Chains.Kind.LOST_SATELLITES, true);
        List<Window> windows =
                Windows.over(chains, bounds.size(), chains::losesSatellites, MARGIN * sampling.reach(), MOST_STEPS);
        List<List<long[]>> found = new ArrayList<>(Collections.nCopies(windows.size(), List.of()));
        List<NextInstant> searches = run.team().perMember(NextInstant::new);
        run.forEach("Windows", windows.size(), (index, member) -> {
            Window window = windows.get(index);
            found.set(
                    index,
                    chains.cheapest(
                            window.firstStep(),
                            window.endStep(),
                            (long) (effort * WORK_PER_STEP * window.steps()),
                            searches.get(member),
                            mustStop));
        });
        List<Contact> contacts = plan.contacts();
        for (int index = 0; index < windows.size(); index++) {
            contacts = found.get(index).isEmpty()
                    ? contacts
                    : spliced(scenario, contacts, windows.get(index), found.get(index), sampling);
        }
        return new Plan(contacts);
    }

    private static List<Contact> spliced(
            Scenario scenario, List<Contact> contacts, Window window, List<long[]> chain, Sampling sampling) {
        long stepMillis = scenario.timeline().stepMillis();
        long start = window.firstStep() * stepMillis;
        long end = window.endStep() * stepMillis;
        List<Contact> all = new ArrayList<>();
        for (Contact contact : contacts) {
            all.add(contact.duringMillis(contact.startMillis(), Math.min(start, contact.endMillis())));
            all.add(contact.duringMillis(Math.max(end, contact.startMillis()), contact.endMillis()));
        }
        all.removeIf(contact -> contact.endMillis() <= contact.startMillis());
        for (int instant = 0; instant < chain.size(); instant++) {
            long from = start + instant * sampling.weightMillis();
            for (long link : chain.get(instant)) {
                // A link that is back within a turn keeps its terminals meanwhile.
                boolean staysUp = sampling.span() > 1
                        && instant + 2 < chain.size()
                        && Arrays.binarySearch(chain.get(instant + 2), link) >= 0;
                all.add(Link.contact(link, from, from + (staysUp ? 2 : 1) * sampling.weightMillis()));
            }
        }
        return all;
    }
}
