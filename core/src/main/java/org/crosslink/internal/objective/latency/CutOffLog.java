package org.crosslink.internal.objective.latency;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/** Groups the times without a route into {@link CutOff}s, and keeps the worst. */
public final class CutOffLog {
    private static final int MAX_KEPT = 500;
    private static final int MAX_NAMED = 6;

    private static final Comparator<CutOff> LEAST_FIRST = Comparator.comparingDouble(CutOff::seconds)
            .thenComparingInt(CutOff::satellites)
            .thenComparingDouble(each -> -each.startSeconds());

    private final PriorityQueue<CutOff> worst = new PriorityQueue<>(LEAST_FIRST);
    private final BitSet cutOff = new BitSet();

    /** For each satellite that is cut off: since when, and that time by cause. */
    private final double[] sinceSeconds;

    private final CauseTimes times;
    private int count;
    private double anyCutOffSeconds;

    CutOffLog(int satellites) {
        sinceSeconds = new double[satellites];
        times = new CauseTimes(satellites);
    }

    /** Puts some of a satellite's present time without a route down to a cause. */
    void blame(int satellite, Cause cause, double seconds) {
        times.add(satellite, cause, seconds);
    }

    /** Takes the next span of time, in which a routed topology holds. */
    void add(Topology topology, double startSeconds, double endSeconds) {
        end(topology::hasRoute, startSeconds);
        if (topology.disconnected() == 0) {
            return;
        }
        anyCutOffSeconds += endSeconds - startSeconds;
        for (int satellite = 0; satellite < sinceSeconds.length; satellite++) {
            if (!topology.hasRoute(satellite) && !cutOff.get(satellite)) {
                cutOff.set(satellite);
                sinceSeconds[satellite] = startSeconds;
            }
        }
    }

    /** Ends the cut-offs of those satellites that pass the test. */
    void end(IntPredicate ends, double seconds) {
        Map<Double, List<Integer>> bySince = new HashMap<>();
        for (int satellite = cutOff.nextSetBit(0); satellite >= 0; satellite = cutOff.nextSetBit(satellite + 1)) {
            if (ends.test(satellite)) {
                cutOff.clear(satellite);
                bySince.computeIfAbsent(sinceSeconds[satellite], unused -> new ArrayList<>())
                        .add(satellite);
            }
        }
        bySince.forEach((since, satellites) -> keep(satellites, since, seconds));
    }

    private void keep(List<Integer> satellites, double startSeconds, double endSeconds) {
        Map<Cause, Double> byCause = new EnumMap<>(Cause.class);
        for (Cause cause : Cause.values()) {
            double seconds = 0;
            for (int satellite : satellites) {
                seconds += times.take(satellite, cause);
            }
            if (seconds > 0) {
                byCause.put(cause, seconds);
            }
        }
        List<Integer> named = List.copyOf(satellites.subList(0, Math.min(MAX_NAMED, satellites.size())));
        worst.add(new CutOff(startSeconds, endSeconds, satellites.size(), named, byCause));
        if (++count > MAX_KEPT) {
            worst.remove();
        }
    }

    /** Of all the cut-offs, kept or not. */
    public int count() {
        return count;
    }

    /** The time in which at least one satellite has no route. */
    public double anyCutOffSeconds() {
        return anyCutOffSeconds;
    }

    /** The longest first; of equally long ones the larger, and then the earlier. */
    public List<CutOff> worst() {
        return worst.stream().sorted(LEAST_FIRST.reversed()).toList();
    }
}
