package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.Inheritance;
import org.crosslink.internal.rules.Ports;
import org.crosslink.internal.search.kernel.Ticks;
import org.jspecify.annotations.Nullable;

/** Every unbroken stretch of ticks in which a link could be up. Each contact lies within one such pass. Where terminals differ, each two that could serve a link have passes of their own. */
final class Passes {
    private static final int TICKS_PER_BUCKET = Long.SIZE;
    private static final int[] UNNAMED = {Network.NONE};

    /** One link's pass. Its ticks have the consecutive slots from {@link #slot} in a {@link Draft}. */
    static final class Pass {
        final long key;

        // As in a contact.
        final int fromTerminal;
        final int toTerminal;

        int firstTick;
        private final int firstFrame;
        int endTick;
        private int firstSlot;
        private long[] lengthMm = new long[4];

        private Pass(long key, int fromTerminal, int toTerminal, int firstFrame, int firstTick) {
            this.key = key;
            this.fromTerminal = fromTerminal;
            this.toTerminal = toTerminal;
            this.firstFrame = firstFrame;
            this.firstTick = firstTick;
        }

        private void extend(int frame, int newEndTick, long mm) {
            if (frame - firstFrame == lengthMm.length) {
                lengthMm = Arrays.copyOf(lengthMm, 2 * lengthMm.length);
            }
            lengthMm[frame - firstFrame] = mm;
            endTick = newEndTick;
        }

        /** Its link and terminals, at a time. */
        Contact contact(long startMillis, long endMillis) {
            return Link.contact(key, startMillis, endMillis).withTerminals(fromTerminal, toTerminal);
        }

        private boolean isBefore(long otherKey, int atFrom, int atTo) {
            return key != otherKey
                    ? key < otherKey
                    : fromTerminal != atFrom ? fromTerminal < atFrom : toTerminal < atTo;
        }

        private boolean reaches(int tick, long otherKey, int atFrom, int atTo) {
            return endTick == tick && key == otherKey && fromTerminal == atFrom && toTerminal == atTo;
        }

        long lengthMm(int frame) {
            return lengthMm[frame - firstFrame];
        }

        int slot(int tick) {
            return firstSlot + tick - firstTick;
        }
    }

    private final List<Pass> all = new ArrayList<>();
    private final List<List<Pass>> byBucket = new ArrayList<>();
    private final StepLinks[] terrestrial;
    private final @Nullable Aiming aiming;
    private int slots;

    Passes(Scenario scenario, Stage stage) {
        Ticks ticks = stage.ticks();
        terrestrial = new StepLinks[ticks.frames()];
        aiming = scenario.tellsTerminalsApart() ? new Aiming(scenario) : null;
        List<Pass> open = List.of();
        for (int frame = 0; frame < ticks.frames(); frame++) {
            open = scan(scenario, stage, frame, open);
        }
        if (aiming != null) {
            waitForAcquisitions(scenario, stage, aiming);
        }
        all.sort(Comparator.comparingLong(pass -> pass.key));
        for (int tick = 0; tick < ticks.count(); tick += TICKS_PER_BUCKET) {
            byBucket.add(new ArrayList<>());
        }
        for (Pass pass : all) {
            pass.firstSlot = slots;
            slots = Math.addExact(slots, pass.endTick - pass.firstTick);
            for (int bucket = pass.firstTick / TICKS_PER_BUCKET; bucket * TICKS_PER_BUCKET < pass.endTick; bucket++) {
                byBucket.get(bucket).add(pass);
            }
        }
    }

    /** Continues the passes of the frame before, which are sorted by key, and returns this frame's. */
    private List<Pass> scan(Scenario scenario, Stage stage, int frame, List<Pass> before) {
        Ticks ticks = stage.ticks();
        int firstStep = ticks.firstStep(frame);
        StepLinks links = new StepLinks(scenario, firstStep);
        terrestrial[frame] = links.terrestrialOnly(scenario.network());
        List<Sightlines> later = new ArrayList<>();
        for (int step = firstStep + 1; step < ticks.firstStep(frame + 1); step++) {
            later.add(scenario.visibility().at(step));
        }
        // A slow slew cannot be mended in a later stage, so no satellite may hang on a link that ends within the frame,
        // unless none of its type lasts.
        int glimpsedTypes = stage.sketchedTypes();
        for (int link = 0; aiming != null && glimpsedTypes != 0 && link < links.size(); link++) {
            glimpsedTypes &= lasts(links.key(link), later) ? ~(1 << Link.type(links.key(link))) : -1;
        }
        List<Pass> now = new ArrayList<>();
        int next = 0;
        for (int link = 0; link < links.size(); link++) {
            long key = links.key(link);
            boolean isGlimpsed = (glimpsedTypes >> Link.type(key) & 1) != 0;
            if (!isGlimpsed && !lasts(key, later)) {
                continue;
            }
            int low = links.from(link);
            int high = links.to(link);
            int endStep = isGlimpsed ? firstStep + 1 : ticks.firstStep(frame + 1);
            long[] atLow = following(ticks, frame, low, high, Link.type(key), endStep);
            long[] atHigh = following(ticks, frame, high, low, Link.type(key), endStep);
            int[] toTerminals = inAnyTick(atHigh);
            for (int atFrom : inAnyTick(atLow)) {
                for (int atTo : toTerminals) {
                    while (next < before.size() && before.get(next).isBefore(key, atFrom, atTo)) {
                        next++;
                    }
                    Pass pass = next < before.size() ? before.get(next) : null;
                    for (int part = 0; part < ticks.perFrame(); part++) {
                        int tick = frame * ticks.perFrame() + part;
                        if ((atLow[part] >>> atFrom & atHigh[part] >>> atTo & 1) == 0) {
                            continue;
                        }
                        if (pass == null || !pass.reaches(tick, key, atFrom, atTo)) {
                            pass = new Pass(key, atFrom, atTo, frame, tick);
                            all.add(pass);
                        }
                        pass.extend(frame, tick + 1, links.lengthMm(link));
                        if (part == ticks.perFrame() - 1) {
                            now.add(pass);
                        }
                    }
                }
            }
        }
        return now;
    }

    private static boolean lasts(long key, List<Sightlines> steps) {
        return steps.isEmpty() || steps.stream().allMatch(lines -> lines.sees(Link.pair(key), Link.type(key)));
    }

    /** By tick of a frame, the terminals of a node that follow another. Some may where others have the step listed. */
    private long[] following(Ticks ticks, int frame, int node, int other, int type, int endStep) {
        long whole = -1;
        for (int step = ticks.firstStep(frame); aiming != null && step < endStep; step++) {
            whole &= aiming.following(node, other, type, step);
        }
        long[] byTick = new long[ticks.perFrame()];
        Arrays.fill(byTick, whole);
        if (aiming != null && byTick.length > 1 && aiming.othersGlimpse(node, other, type, endStep - 1, whole)) {
            for (int part = 0; part < byTick.length; part++) {
                int tick = frame * byTick.length + part;
                byTick[part] |=
                        aiming.following(node, other, type, ticks.startMillis(tick), ticks.startMillis(tick + 1));
            }
        }
        return byTick;
    }

    private int[] inAnyTick(long[] terminals) {
        return aiming == null
                ? UNNAMED
                : BitSet.valueOf(new long[] {Arrays.stream(terminals).reduce(0, (one, other) -> one | other)}).stream()
                        .toArray();
    }

    /** Begins each pass when its terminals can first have acquired, so that a contact may start anywhere in it. */
    private void waitForAcquisitions(Scenario scenario, Stage stage, Aiming aiming) {
        Ticks ticks = stage.ticks();
        Ports ports = new Ports(scenario);
        Inheritance inheritance = new Inheritance(scenario, aiming.turns);
        for (Pass pass : all) {
            for (; pass.firstTick < pass.endTick && !stage.sketches(Link.type(pass.key)); pass.firstTick++) {
                Contact first = pass.contact(ticks.startMillis(pass.firstTick), ticks.startMillis(pass.firstTick + 1));
                long promised = inheritance.promisedMillis(first);
                if ((promised >= 0
                                && promised <= first.startMillis()
                                && pass.firstFrame <= promised / ticks.frameMillis())
                        || (IntStream.of(first.from(), first.to())
                                        .allMatch(node -> aiming.turns.isReady(
                                                first, node, inheritance.rest(ports.of(first, node))))
                                && aiming.canAcquire(first))) {
                    break;
                }
            }
        }
        all.removeIf(pass -> pass.firstTick == pass.endTick);
    }

    /** By key, then by time. */
    List<Pass> all() {
        return all;
    }

    int slots() {
        return slots;
    }

    /** The passes that touch a range of ticks, by key. */
    Pass[] touching(int firstTick, int endTick) {
        List<Pass> found = new ArrayList<>();
        int first = Math.max(0, firstTick) / TICKS_PER_BUCKET;
        for (int bucket = first; bucket < byBucket.size() && bucket * TICKS_PER_BUCKET < endTick; bucket++) {
            for (Pass pass : byBucket.get(bucket)) {
                boolean isNew = bucket == first || pass.firstTick >= bucket * TICKS_PER_BUCKET;
                if (isNew && pass.firstTick < endTick && pass.endTick > firstTick) {
                    found.add(pass);
                }
            }
        }
        found.sort(Comparator.comparingLong(pass -> pass.key));
        return found.toArray(Pass[]::new);
    }

    /** Leaves a topology with only a frame's terrestrial links. */
    void reset(Topology topology, int frame) {
        terrestrial[frame].reset(topology);
    }
}
