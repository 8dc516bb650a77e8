package org.crosslink.internal.search.kernel;

import java.util.HashMap;
import java.util.Map;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.rules.Aiming;
import org.jspecify.annotations.Nullable;

/** Follows single links through the steps. It keeps each step's probe until it is told to forget it. */
public final class Sight {
    private final Visibility visibility;

    /** Threads may race to fill an entry: a probe is immutable, and theirs are alike. */
    private final Visibility.@Nullable Probe[] probes;

    private final Map<Integer, Sightlines> terrestrial = new HashMap<>();
    private final @Nullable Aiming aiming;
    private int forgotten;

    public Sight(Scenario scenario) {
        visibility = scenario.visibility();
        aiming = scenario.tellsTerminalsApart() ? new Aiming(scenario) : null;
        probes = new Visibility.Probe[scenario.timeline().steps()];
    }

    public Visibility.Probe at(int step) {
        Visibility.Probe probe = probes[step];
        if (probe == null) {
            probe = visibility.probe(step);
            probes[step] = probe;
        }
        return probe;
    }

    /** Null where terminals are only counted. */
    public @Nullable Aiming aiming() {
        return aiming;
    }

    /** The first step from {@code from} on that no two terminals could keep a link through; at most the limit, and the horizon. */
    public int lostAt(int a, int b, int type, int from, int limit) {
        return lostAt(a, b, type, -1, -1, from, limit);
    }

    /** Likewise, on the link's own terminals. */
    public int lostAt(LiveLink link, int from, int limit) {
        return lostAt(link.a, link.b, link.type, 1L << link.terminalA, 1L << link.terminalB, from, limit);
    }

    private int lostAt(int a, int b, int type, long terminalsOfA, long terminalsOfB, int from, int limit) {
        long atA = terminalsOfA;
        long atB = terminalsOfB;
        int step = from;
        for (; step < Math.min(limit, probes.length); step++) {
            if (aiming == null) {
                if (at(step).rangeKm(a, b, type) < 0) {
                    break;
                }
                continue;
            }
            atA &= aiming.following(a, b, type, step);
            atB &= atA == 0 ? 0 : aiming.following(b, a, type, step);
            if (atB == 0 || !aiming.isClear(a, b, type, step)) {
                break;
            }
        }
        return step;
    }

    /** Lines that include a step's terrestrial links. Only the thread that decides may ask. */
    public Sightlines terrestrial(int step) {
        return terrestrial.computeIfAbsent(step, unused -> visibility.among(step, new int[0]));
    }

    public void forgetBefore(int step) {
        while (forgotten < step) {
            terrestrial.remove(forgotten);
            if (aiming != null) {
                aiming.forget(forgotten);
            }
            probes[forgotten++] = null;
        }
    }
}
