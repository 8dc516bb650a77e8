package org.crosslink.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.score.Cause;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.StepFigures;
import org.crosslink.internal.score.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Replays the steps in which somebody is cut off, and tells who and why, by the rules of {@link
 * org.crosslink.internal.score.Outages}. It looks only at the lines of sight of those who are cut off.
 */
final class CutOffSweep {
    /** Past this many pairs a step is not searched, and all who are cut off share its causes equally. */
    private static final int MAX_PAIRS = 200_000;

    /** Told of every span in which the links stay the same, in order. */
    interface Listener {
        /** Puts some of the coming span, in which a satellite has no route, down to a cause. */
        void blame(int satellite, Cause cause, double seconds);

        /** Ends a span, in which exactly these satellites, in rising order, have no route. */
        void span(double startSeconds, double endSeconds, int[] cutOff);
    }

    private final Evaluation evaluation;
    private final Scenario scenario;
    private final Network network;
    private final Listener listener;
    private final Topology topology;
    private final boolean typesAlwaysMatch;
    private final List<Contact> touching = new ArrayList<>();

    CutOffSweep(Evaluation evaluation, Listener listener) {
        this.evaluation = evaluation;
        this.listener = listener;
        scenario = evaluation.scenario();
        network = scenario.network();
        topology = Topology.of(network);
        typesAlwaysMatch = evaluation.outages().satelliteSeconds(Cause.NO_SHARED_TYPE) == 0;
    }

    void run() {
        List<Contact> contacts = evaluation.plan().contacts();
        int started = 0;
        for (int step = 0; step < evaluation.steps().size(); step++) {
            double start = (double) scenario.timeline().secondsAt(step);
            double end = (double) scenario.timeline().secondsAt(step + 1);
            while (started < contacts.size() && contacts.get(started).startSeconds() < end) {
                touching.add(contacts.get(started++));
            }
            if (evaluation.steps().get(step).mean().disconnected() == 0) {
                listener.span(start, end, new int[0]);
            } else {
                touching.removeIf(contact -> contact.endSeconds() <= start);
                replay(step, start, end);
            }
        }
    }

    private void replay(int step, double start, double end) {
        StepFigures figures = evaluation.steps().get(step);
        int beyondIdeal = (int) figures.ideal().disconnected();
        Sightlines ground = scenario.visibility().among(step, new int[0]);
        @Nullable Cause @Nullable [] unreachable = null;
        for (double time = start, next; time < end; time = next) {
            next = Math.min(end, load(ground, time));
            int[] cutOff = withoutRoute();
            if (time == start) {
                unreachable = unreachable(step, cutOff, beyondIdeal);
            }
            int lost = cutOff.length - beyondIdeal;
            double forced =
                    lost <= 0 ? 0 : Math.min(1, (figures.bound().fewestDisconnected() - beyondIdeal) / (double) lost);
            for (int satellite : cutOff) {
                Cause cause = unreachable == null ? Cause.NO_LINE_OF_SIGHT : unreachable[satellite];
                double share = unreachable == null ? beyondIdeal / (double) cutOff.length : cause == null ? 0 : 1;
                if (cause != null) {
                    listener.blame(satellite, cause, share * (next - time));
                }
                listener.blame(satellite, Cause.TOO_FEW_TERMINALS, (1 - share) * forced * (next - time));
                listener.blame(satellite, Cause.TRANSITIONS, (1 - share) * (1 - forced) * (next - time));
            }
            listener.span(time, next, cutOff);
        }
    }

    /** Loads the links that are up at a time, and returns when they next change. */
    private double load(Sightlines ground, double time) {
        topology.clear();
        for (int line = ground.size() - 1; line >= 0 && !network.isSatellite(ground.from(line)); line--) {
            if (network.isStation(ground.to(line))) {
                topology.link(ground.from(line), ground.to(line), 0);
            }
        }
        double next = Double.MAX_VALUE;
        for (Contact contact : touching) {
            if (contact.startSeconds() > time) {
                next = Math.min(next, contact.startSeconds());
            } else if (contact.endSeconds() > time) {
                next = Math.min(next, contact.endSeconds());
                topology.link(contact.from(), contact.to(), 0);
            }
        }
        topology.route();
        return next;
    }

    private int[] withoutRoute() {
        int[] satellites = new int[topology.disconnected()];
        for (int satellite = 0, count = 0; count < satellites.length; satellite++) {
            if (!topology.hasRoute(satellite)) {
                satellites[count++] = satellite;
            }
        }
        return satellites;
    }

    /**
     * For each satellite, why even the ideal leaves it out of this step, or null if it does not. Null as a whole if
     * there is no need or no time to tell them apart. The topology must hold an instant of the step, and is spoiled.
     */
    private @Nullable Cause @Nullable [] unreachable(int step, int[] cutOff, int beyondIdeal) {
        @Nullable Cause[] causes = new Cause[network.satellites()];
        if (beyondIdeal == 0) {
            return causes;
        }
        if (cutOff.length == beyondIdeal && typesAlwaysMatch) {
            return null;
        }
        boolean[] routed = new boolean[network.relays()];
        long strays = 0;
        for (int node = 0; node < routed.length; node++) {
            routed[node] = topology.hasRoute(node);
            strays += routed[node] ? 0 : 1;
        }
        if (strays * routed.length > MAX_PAIRS) {
            return null;
        }
        Sightlines lines = scenario.visibility().among(step, pairsOfStrays(routed, (int) strays));
        for (Cause cause : List.of(Cause.NO_SHARED_TYPE, Cause.NO_LINE_OF_SIGHT)) {
            routeStrays(routed, lines, cause == Cause.NO_SHARED_TYPE);
            for (int satellite : withoutRoute()) {
                causes[satellite] = cause;
            }
        }
        return causes;
    }

    private static int[] pairsOfStrays(boolean[] routed, int strays) {
        int[] pairs = new int[strays * routed.length];
        int count = 0;
        for (int stray = 0; stray < routed.length; stray++) {
            for (int other = 0; !routed[stray] && other < routed.length; other++) {
                if (routed[other] || other > stray) {
                    pairs[count++] = Pair.of(stray, other);
                }
            }
        }
        return Arrays.copyOf(pairs, count);
    }

    /** Routes the nodes without a route over their lines of sight, to any node that has one. */
    private void routeStrays(boolean[] routed, Sightlines lines, boolean needType) {
        topology.clear();
        for (int node = 0; node < routed.length; node++) {
            if (routed[node] && node != network.mainStation()) {
                topology.link(node, network.mainStation(), 0);
            }
        }
        for (int line = 0; line < lines.size(); line++) {
            int from = lines.from(line);
            int to = lines.to(line);
            if (to < routed.length
                    && !(routed[from] && routed[to])
                    && (!needType
                            || network.isStation(from)
                            || (lines.types(line) & network.sharedTypes(from, to)) != 0)) {
                topology.link(from, to, 0);
            }
        }
        topology.route();
    }
}
