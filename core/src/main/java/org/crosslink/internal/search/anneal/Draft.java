package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.search.anneal.Passes.Pass;
import org.crosslink.internal.search.kernel.Ticks;

/** A plan in the making: whether each pass is up in each of its ticks. Threads may change different ticks. */
final class Draft {
    private final Ticks ticks;
    private final Passes passes;
    private final boolean[] up;

    /** A plan without contacts. */
    Draft(Ticks ticks, Passes passes) {
        this.ticks = ticks;
        this.passes = passes;
        up = new boolean[passes.slots()];
    }

    /** Each step's best configuration. It is legal only where steps are independent. */
    static Draft ofOptima(Ticks ticks, Passes passes, StepOptima optima) {
        Draft draft = new Draft(ticks, passes);
        for (Pass pass : passes.all()) {
            for (int tick = pass.firstTick; tick < pass.endTick; tick++) {
                draft.up[pass.slot(tick)] =
                        Arrays.binarySearch(optima.keys(ticks.firstStep(ticks.frame(tick))), pass.key) >= 0;
            }
        }
        return draft;
    }

    /** The ticks that a plan's contacts fill. It need not be legal, since transitions are rounded up to ticks. */
    static Draft roughly(Ticks ticks, Passes passes, Plan plan) {
        Draft draft = new Draft(ticks, passes);
        Map<Long, List<Pass>> byKey = passes.all().stream().collect(Collectors.groupingBy(pass -> pass.key));
        for (Contact contact : plan.contacts()) {
            int first = ticks.firstAtOrAfter(0, contact.startMillis());
            long endMillis = contact.endMillis();
            for (Pass pass : byKey.getOrDefault(contact.link(), List.of())) {
                for (int tick = Math.max(first, pass.firstTick);
                        tick < pass.endTick
                                && ticks.startMillis(tick + 1) <= endMillis
                                && pass.fromTerminal == contact.fromTerminal()
                                && pass.toTerminal == contact.toTerminal();
                        tick++) {
                    draft.up[pass.slot(tick)] = true;
                }
            }
        }
        return draft;
    }

    /** Makes some ticks those of another draft. That is legal only where steps are independent. */
    void adopt(Draft other, IntPredicate chosen) {
        for (Pass pass : passes.all()) {
            for (int tick = pass.firstTick; tick < pass.endTick; tick++) {
                if (chosen.test(tick)) {
                    up[pass.slot(tick)] = other.up[pass.slot(tick)];
                }
            }
        }
    }

    Draft copy() {
        Draft copy = new Draft(ticks, passes);
        System.arraycopy(up, 0, copy.up, 0, up.length);
        return copy;
    }

    /** The 64 ticks from {@code firstTick}, one bit each. */
    long read(Pass pass, int firstTick) {
        long mask = 0;
        int end = Math.min(pass.endTick, firstTick + Long.SIZE);
        for (int tick = Math.max(pass.firstTick, firstTick); tick < end; tick++) {
            mask |= (up[pass.slot(tick)] ? 1L : 0L) << (tick - firstTick);
        }
        return mask;
    }

    /** Turns over those of the 64 ticks from {@code firstTick} whose bits are set. */
    void flip(Pass pass, int firstTick, long mask) {
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            up[pass.slot(firstTick + Bits.first(rest))] ^= true;
        }
    }

    Plan toPlan() {
        List<Contact> contacts = new ArrayList<>();
        for (Pass pass : passes.all()) {
            int start = pass.firstTick;
            for (int tick = start; tick <= pass.endTick; tick++) {
                if (tick == pass.endTick || !up[pass.slot(tick)]) {
                    if (tick > start) {
                        contacts.add(pass.contact(ticks.startMillis(start), ticks.startMillis(tick)));
                    }
                    start = tick + 1;
                }
            }
        }
        return new Plan(contacts);
    }
}
