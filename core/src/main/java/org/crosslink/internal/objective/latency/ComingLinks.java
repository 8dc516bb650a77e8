package org.crosslink.internal.objective.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.TerminalSchedule;
import org.crosslink.internal.rules.TerminalSchedule.Duty;

/** The links for which terminals are slewing or acquiring, and who would have a route if they were up already. */
final class ComingLinks {
    /** It slews from when the first of its two terminals must begin to turn. */
    private record Coming(Contact contact, double slewSeconds, double acquireSeconds) {}

    /** By satellite: the time in which it waits for links that acquire, and the further time for ones that slew. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Waits(double[] acquisitionSeconds, double[] slewSeconds) {}

    private final int satellites;
    private final List<Coming> bySlew = new ArrayList<>();
    private final List<Coming> begun = new ArrayList<>();
    private final Topology early;
    private int taken;

    /** Takes a legal plan that names its terminals. */
    ComingLinks(Scenario scenario, Plan plan) {
        satellites = scenario.network().satellites();
        early = Topology.of(scenario.network());
        List<Duty> duties = TerminalSchedule.of(scenario, plan);
        for (int i = 0; i < duties.size(); i += 2) {
            Duty one = duties.get(i);
            double slewSeconds = Math.min(one.turnSeconds(), duties.get(i + 1).turnSeconds());
            bySlew.add(new Coming(one.contact(), slewSeconds, one.acquireSeconds()));
        }
        bySlew.sort(Comparator.comparingDouble(Coming::slewSeconds));
    }

    /**
     * Takes spans in the order of time.
     *
     * @param routed the topology that holds through the span
     * @param up its contacts
     */
    Waits within(Topology routed, StepLinks links, List<Contact> up, double fromSeconds, double toSeconds) {
        while (taken < bySlew.size() && bySlew.get(taken).slewSeconds() < toSeconds) {
            begun.add(bySlew.get(taken++));
        }
        begun.removeIf(coming -> coming.contact().startSeconds() <= fromSeconds);
        List<Coming> helping = begun.stream()
                .filter(coming -> !routed.hasRoute(coming.contact().from())
                        || !routed.hasRoute(coming.contact().to()))
                .toList();
        double[] changes = DoubleStream.concat(
                        DoubleStream.of(fromSeconds, toSeconds),
                        helping.stream()
                                .flatMapToDouble(
                                        coming -> DoubleStream.of(coming.slewSeconds(), coming.acquireSeconds())))
                .filter(time -> fromSeconds <= time && time <= toSeconds)
                .sorted()
                .distinct()
                .toArray();
        Waits waits = new Waits(new double[satellites], new double[satellites]);
        for (int i = 0; i + 1 < changes.length && !helping.isEmpty(); i++) {
            double time = changes[i];
            links.reset(early);
            Set<Integer> joined = new HashSet<>();
            up.forEach(contact -> join(contact, joined));
            helping.stream()
                    .filter(coming -> coming.acquireSeconds() <= time)
                    .forEach(coming -> join(coming.contact(), joined));
            early.route();
            boolean[] needsNoSlew = new boolean[satellites];
            for (int satellite = 0; satellite < satellites; satellite++) {
                needsNoSlew[satellite] = early.hasRoute(satellite);
            }
            helping.stream()
                    .filter(coming -> coming.slewSeconds() <= time)
                    .forEach(coming -> join(coming.contact(), joined));
            early.route();
            for (int satellite = 0; satellite < satellites; satellite++) {
                double[] waited = needsNoSlew[satellite] ? waits.acquisitionSeconds() : waits.slewSeconds();
                waited[satellite] += early.hasRoute(satellite) ? changes[i + 1] - time : 0;
            }
        }
        return waits;
    }

    /** A pair can be up on one terminal while another turns to it. */
    private void join(Contact contact, Set<Integer> joined) {
        if (joined.add(contact.pair())) {
            early.link(contact.from(), contact.to(), 0);
        }
    }
}
