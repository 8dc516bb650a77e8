package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.Ports;
import org.crosslink.internal.rules.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Which real terminals could serve a new link in one decision, and from when. A terminal turns from where its last
 * contact left it: from now if that contact is still up, and else from its end, since the plan is made beforehand. So
 * no answer depends on the moves of this decision, and any thread may ask.
 */
final class Gimbals {
    /** Of terminals that are equally free, the one that keeps its target longest is taken, up to this many steps. */
    private static final int STEPS_FOLLOWED = 40;

    private static final int ANSWERS_PER_NODE = 32;

    /** The terminals at the lower and the higher node. */
    private record Able(long key, long atLow, long atHigh) {}

    private final StreamProblem problem;
    private final Aiming aiming;
    private final Lookahead ahead;
    private final Ports ports;
    private final Turns.Rest[] rests;

    /** By a hash of their keys. Threads may race to fill an entry: an answer is immutable. */
    private final @Nullable Able[] answers;

    /** Takes the rests that ended contacts have left, by port, and the links of the decision before. */
    Gimbals(StreamProblem problem, Aiming aiming, Lookahead ahead, List<Turns.Rest> idle, List<LiveLink> earlier) {
        this.problem = problem;
        this.aiming = aiming;
        this.ahead = ahead;
        ports = problem.ports();
        rests = new Turns.Rest[ports.count()];
        Arrays.setAll(rests, port -> idle.isEmpty() ? Turns.Rest.UNUSED : idle.get(port));
        for (LiveLink link : earlier) {
            if (link.startMillis < ahead.startMillis(0)) {
                Contact cut = link.contact(ahead.startMillis(0));
                rests[ports.of(cut, link.a)] = aiming.turns.after(cut, link.a);
                rests[ports.of(cut, link.b)] = aiming.turns.after(cut, link.b);
            }
        }
        answers = new Able
                [Integer.highestOneBit(ANSWERS_PER_NODE * problem.network().linkable())];
    }

    /** Those of a node's terminals that could have a link up by a layer, through it and for the minimum. None unless the far end has some. */
    long able(int node, int other, int type, int layer) {
        long key = Link.of(Pair.of(node, other), type) << Byte.SIZE | layer;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (answers.length - 1);
        Able able = answers[slot];
        if (able == null || able.key() != key) {
            able = find(key, Math.min(node, other), Math.max(node, other), type, layer);
            answers[slot] = able;
        }
        return node < other ? able.atLow() : able.atHigh();
    }

    private Able find(long key, int low, int high, int type, int layer) {
        long start = ahead.startMillis(layer);
        int endStep = ahead.endOfShortest(type, layer, start);
        long atLow = endStep < 0 ? 0 : ableAtEnd(low, high, type, layer, endStep);
        long atHigh = atLow == 0 ? 0 : ableAtEnd(high, low, type, layer, endStep);
        boolean isClear = atHigh != 0
                && aiming.isClear(low, high, type, start - aiming.turns.acquisitionMillis(type), start)
                && problem.sight().lostAt(low, high, type, ahead.step(layer) + 1, endStep) == endStep;
        return isClear ? new Able(key, atLow, atHigh) : new Able(key, 0, 0);
    }

    private long ableAtEnd(int node, int other, int type, int layer, int endStep) {
        long start = ahead.startMillis(layer);
        long stepStart = ahead.step(layer) * problem.scenario().timeline().stepMillis();
        long terminals = aiming.following(node, other, type, start - aiming.turns.acquisitionMillis(type), stepStart);
        for (int step = ahead.step(layer); step < endStep && terminals != 0; step++) {
            terminals &= aiming.following(node, other, type, step);
        }
        return aiming.turns.ready(
                node, terminals, terminal -> rests[ports.of(node, type, terminal)], other, type, start);
    }

    /** Of some terminals that are {@link #able}, the one that keeps its target longest, and then the one that is ready first. */
    int best(int node, int other, int type, int layer, long terminals) {
        long left = terminals;
        int endStep = Math.min(
                ahead.step(layer) + STEPS_FOLLOWED,
                problem.scenario().timeline().steps());
        boolean differ = !problem.network().nodes().get(node).named().isEmpty();
        for (int step = ahead.step(layer) + 1; differ && step < endStep && Long.bitCount(left) > 1; step++) {
            long following = left & aiming.following(node, other, type, step);
            if (following == 0) {
                break;
            }
            left = following;
        }
        for (int earlier = layer - 1; earlier >= 0 && Long.bitCount(left) > 1; earlier--) {
            long ready = aiming.turns.ready(
                    node,
                    left,
                    terminal -> rests[ports.of(node, type, terminal)],
                    other,
                    type,
                    ahead.startMillis(earlier));
            if (ready == 0) {
                break;
            }
            left = ready;
        }
        return Long.numberOfTrailingZeros(left);
    }

    /** A new contact on terminals that are {@link #able}. It starts at the first tick that its true slews allow. */
    LiveLink fresh(Contact link, int layer) {
        Ticks ticks = problem.ticks();
        int tick = ahead.tick(layer);
        while (tick > ahead.tick(0)
                && canStart(link.duringMillis(ticks.startMillis(tick - 1), ticks.startMillis(tick)), tick - 1)) {
            tick--;
        }
        return ahead.fresh(link.duringMillis(ticks.startMillis(tick), ticks.startMillis(tick)), layer);
    }

    private boolean canStart(Contact contact, int tick) {
        Ticks ticks = problem.ticks();
        int frame = ticks.frame(tick);
        int endStep = ticks.firstStep(frame + 1);
        return aiming.turns.isReady(contact, contact.from(), rests[ports.of(contact, contact.from())])
                && aiming.turns.isReady(contact, contact.to(), rests[ports.of(contact, contact.to())])
                && (frame == ticks.frame(tick + 1)
                        || problem.sight().lostAt(LiveLink.stored(contact), ticks.firstStep(frame), endStep) == endStep)
                && aiming.canAcquire(contact);
    }
}
