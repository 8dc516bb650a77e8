package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;

/**
 * A scenario with only a plan's own lines of sight, which are worked out once for many evaluations of its delivery.
 *
 * @param deliveriesAtOnce how many of those fit in the heap; at least 1
 * @param size the plan's links, summed over the stretches between its changes
 */
public record HeldLines(Scenario scenario, int deliveriesAtOnce, double size) {
    /** An evaluation's node and arcs for one link between two changes, with the room that growing arrays leave. */
    private static final double BYTES_PER_LINK_AND_STRETCH = 300;

    public static HeldLines of(Scenario scenario, Plan plan) {
        List<Sightlines> lines = new ArrayList<>();
        double size = 1;
        ContactSweep sweep = new ContactSweep(plan.contacts(), scenario.timeline());
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            List<Contact> touching = sweep.next();
            lines.add(linesOf(scenario, touching, step));
            size += (double) touching.size()
                    * (ContactSweep.changesWithin(scenario.timeline(), step, touching).length - 1);
        }
        return new HeldLines(
                scenario.withVisibility(Visibility.of(lines)),
                (int) Math.max(1, ProblemSize.usableHeapBytes() / (BYTES_PER_LINK_AND_STRETCH * size)),
                size);
    }

    private static Sightlines linesOf(Scenario scenario, List<Contact> touching, int step) {
        int[] pairs = ContactSweep.pairs(touching);
        Sightlines all = scenario.visibility().among(step, pairs);
        Sightlines.Builder own = new Sightlines.Builder(pairs.length + 1);
        Arrays.stream(pairs)
                .distinct()
                .map(all::indexOf)
                .forEach(line -> own.add(all.from(line), all.to(line), all.rangeKm(line), all.types(line)));
        return own.build();
    }
}
