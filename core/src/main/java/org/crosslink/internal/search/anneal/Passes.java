package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.search.kernel.Ticks;

/** Every unbroken stretch of frames in which a link could be up. Each contact lies within one such pass. */
final class Passes {
    private static final int TICKS_PER_BUCKET = Long.SIZE;

    /** One link's pass. Its ticks have the consecutive slots from {@link #slot} in a {@link Draft}. */
    static final class Pass {
        final long key;
        final int firstTick;
        private final int firstFrame;
        int endTick;
        private int firstSlot;
        private long[] lengthMm = new long[4];

        private Pass(long key, int firstFrame, int firstTick) {
            this.key = key;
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
    private int slots;

    Passes(Scenario scenario, Stage stage) {
        Ticks ticks = stage.ticks();
        terrestrial = new StepLinks[ticks.frames()];
        List<Pass> open = List.of();
        for (int frame = 0; frame < ticks.frames(); frame++) {
            open = scan(scenario, stage, frame, open);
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
        List<Pass> now = new ArrayList<>();
        int next = 0;
        for (int link = 0; link < links.size(); link++) {
            long key = links.key(link);
            if (!later.isEmpty()
                    && !stage.sketches(Link.type(key))
                    && !later.stream().allMatch(lines -> lines.sees(Link.pair(key), Link.type(key)))) {
                continue;
            }
            while (next < before.size() && before.get(next).key < key) {
                next++;
            }
            boolean continues = next < before.size() && before.get(next).key == key;
            Pass pass = continues ? before.get(next) : new Pass(key, frame, frame * ticks.perFrame());
            if (!continues) {
                all.add(pass);
            }
            pass.extend(frame, (frame + 1) * ticks.perFrame(), links.lengthMm(link));
            now.add(pass);
        }
        return now;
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
