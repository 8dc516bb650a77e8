package org.crosslink.internal.failure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.RoutedTime;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.run.Run;

/** Ranks the satellites and stations, or the links, by what their loss does to the others' routes, instant by instant. */
final class LossRanking {
    /** The horizon is cut into this many parts whatever the number of threads, so that sums keep their order. */
    private static final int MOST_PARTS = 48;

    /**
     * The losses, the most harmful first.
     *
     * @param timeWithRoute the share of the time in which the plan, with no loss, has any route
     */
    record Result(List<Loss> losses, double timeWithRoute) {}

    private final Scenario scenario;
    private final InstantLossMeasure measure;
    private final Detours detours;
    private final Map<Element, Loss> losses = new HashMap<>();
    private final RoutedTime routed = new RoutedTime();

    private LossRanking(InstantLossMeasure measure, boolean ofLinks) {
        this.measure = measure;
        scenario = measure.scenario();
        detours = new Detours(scenario.network(), ofLinks);
    }

    /** Every satellite and station of a legal plan. It needs a demand or a main station. */
    static Result of(InstantLossMeasure measure, Plan plan, Run run) {
        return of(measure, Element.nodes(measure.scenario().network()), false, plan, run);
    }

    static Result ofLinks(InstantLossMeasure measure, Plan plan, Run run) {
        return of(measure, Element.links(measure.scenario(), plan), true, plan, run);
    }

    private static Result of(InstantLossMeasure measure, List<Element> all, boolean ofLinks, Plan plan, Run run) {
        long steps = measure.scenario().timeline().steps();
        LossRanking[] parts = new LossRanking[(int) Math.min(MOST_PARTS, steps)];
        run.forEach(
                ofLinks ? "Losses of links" : "Losses",
                parts.length,
                (part, member) -> parts[part] = new LossRanking(measure, ofLinks)
                        .through((int) (part * steps / parts.length), (int) ((part + 1) * steps / parts.length), plan));
        LossRanking total = parts[0];
        for (int part = 1; part < parts.length; part++) {
            total.routed.add(parts[part].routed);
            parts[part].losses.values().forEach(loss -> total.add(loss, 1));
        }
        Comparator<Loss> byHarm = measure.byHarm();
        return new Result(all.stream().map(total::sum).sorted(byHarm.reversed()).toList(), total.routed.share());
    }

    private Loss sum(Element lost) {
        return losses.getOrDefault(lost, Loss.harmless(lost));
    }

    private void add(Loss loss, double share) {
        losses.put(loss.lost(), sum(loss.lost()).plus(loss, share));
    }

    private LossRanking through(int firstStep, int endStep, Plan plan) {
        List<Contact> contacts = ContactSweep.touching(plan.contacts(), seconds(firstStep), seconds(endStep));
        for (int step = firstStep; step < endStep; step++) {
            addStep(step, ContactSweep.touching(contacts, seconds(step), seconds(step + 1)));
        }
        return this;
    }

    private void addStep(int step, List<Contact> contacts) {
        Sightlines lines = measure.lines(step, contacts);
        int[] standing = IntStream.range(0, lines.size())
                .filter(line -> lines.needsNoContact(scenario.network(), line))
                .toArray();
        double[] changes = ContactSweep.changesWithin(scenario.timeline(), step, contacts);
        for (int i = 0; i + 1 < changes.length; i++) {
            detours.clear();
            Arrays.stream(standing).forEach(line -> link(lines, line));
            ContactSweep.touching(contacts, changes[i], changes[i + 1])
                    .forEach(up -> link(lines, lines.indexOf(up.pair())));
            double share =
                    (changes[i + 1] - changes[i]) / (double) scenario.timeline().horizonSeconds();
            routed.add(measure.forEach(detours, loss -> add(loss, share)), share);
        }
    }

    private void link(Sightlines lines, int line) {
        detours.link(lines.from(line), lines.to(line), lines.rangeKm(line));
    }

    private double seconds(int step) {
        return (double) scenario.timeline().secondsAt(step);
    }
}
