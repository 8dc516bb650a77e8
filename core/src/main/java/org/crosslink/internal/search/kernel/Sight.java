package org.crosslink.internal.search.kernel;

import java.util.HashMap;
import java.util.Map;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/** Follows single links through the steps. It keeps each step's probe until it is told to forget it. */
public final class Sight {
    private final Visibility visibility;

    /** Threads may race to fill an entry: a probe is immutable, and theirs are alike. */
    private final Visibility.@Nullable Probe[] probes;

    private final Map<Integer, Sightlines> terrestrial = new HashMap<>();
    private int forgotten;

    public Sight(Scenario scenario) {
        visibility = scenario.visibility();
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

    /** The first step from {@code from} on in which a link is out of sight; at most the limit, and the horizon. */
    public int lostAt(int a, int b, int type, int from, int limit) {
        int step = from;
        while (step < Math.min(limit, probes.length) && at(step).rangeKm(a, b, type) >= 0) {
            step++;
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
            probes[forgotten++] = null;
        }
    }
}
