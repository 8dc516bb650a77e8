package org.crosslink.internal.objective.delivery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.graph.FlowNetwork;
import org.crosslink.internal.objective.delivery.FlowOverTime.Arrival;
import org.crosslink.internal.objective.delivery.FlowOverTime.Stretch;
import org.jspecify.annotations.Nullable;

/** Follows the delivered data from its making to a station. Each satellite sends its oldest first. */
final class Journeys {
    /** The satellites that some data has been on, the latest first. */
    record Trail(int satellite, @Nullable Trail before) {
        List<Integer> to(int station) {
            Deque<Integer> nodes = new ArrayDeque<>(List.of(station));
            for (Trail at = this; at != null; at = at.before) {
                nodes.addFirst(at.satellite);
            }
            return List.copyOf(nodes);
        }
    }

    /** Data that one satellite made at an even rate between two times, and that has kept together. */
    record Parcel(int origin, double firstSeconds, double lastSeconds, double gbit, Trail trail) {
        private Parcel between(double fromShare, double toShare) {
            double seconds = lastSeconds - firstSeconds;
            return new Parcel(
                    origin,
                    firstSeconds + fromShare * seconds,
                    firstSeconds + toShare * seconds,
                    (toShare - fromShare) * gbit,
                    trail);
        }

        private Parcel movedTo(int satellite) {
            return new Parcel(origin, firstSeconds, lastSeconds, gbit, new Trail(satellite, trail));
        }
    }

    /** Hears what became of the data. */
    interface Listener {
        /** The parcels of one arrival. The oldest come first. */
        void arrived(Stretch stretch, int station, List<Parcel> parcels);

        default void stayed(Parcel parcel) {}
    }

    private final FlowOverTime overTime;
    private final FlowNetwork flows;
    private final Listener listener;
    /** By satellite. */
    private final List<PriorityQueue<Parcel>> held;

    private final boolean[] isDone;
    private final Map<Integer, List<Arrival>> arrivalsByNode;

    private Journeys(FlowOverTime overTime, Listener listener) {
        this.overTime = overTime;
        this.listener = listener;
        flows = overTime.flows;
        held = Stream.generate(() -> new PriorityQueue<>(
                        Comparator.comparingDouble(Parcel::lastSeconds).thenComparingDouble(Parcel::firstSeconds)))
                .limit(overTime.lastNode.length)
                .toList();
        isDone = new boolean[overTime.stretches.size()];
        arrivalsByNode = overTime.arrivals.stream().collect(Collectors.groupingBy(Arrival::node));
    }

    /** Takes a flow whose undelivered data has been recalled. It takes out what flows in circles. */
    static void follow(FlowOverTime overTime, Listener listener) {
        Journeys journeys = new Journeys(overTime, listener);
        for (int node = 0; node < journeys.isDone.length; node++) {
            journeys.sendAfterItsSenders(node);
        }
    }

    /** Walks upstream, and has each node send once all that send to it have. */
    private void sendAfterItsSenders(int last) {
        List<Integer> path = new ArrayList<>();
        while (!isDone[last]) {
            int node = path.isEmpty() ? last : flows.head(path.get(path.size() - 1));
            int arc = toWaitingSender(node);
            if (arc == FlowNetwork.NONE) {
                send(node);
                path.subList(Math.max(0, path.size() - 1), path.size()).clear();
            } else {
                path.add(arc);
                cancelCircle(path);
            }
        }
    }

    private int toWaitingSender(int node) {
        int arc = flows.firstArc(node);
        while (arc != FlowNetwork.NONE && !(flows.flow(arc) < -overTime.tolerance && !isDone[flows.head(arc)])) {
            arc = flows.nextArc(arc);
        }
        return arc;
    }

    /** If a path of arcs against the flow has come back to one of its nodes, it ends there again. */
    private void cancelCircle(List<Integer> path) {
        int end = flows.head(path.get(path.size() - 1));
        for (int i = 0; i < path.size(); i++) {
            if (flows.head(path.get(i) ^ 1) == end) {
                List<Integer> circle = path.subList(i, path.size());
                double least = circle.stream()
                        .mapToDouble(arc -> -flows.flow(arc))
                        .min()
                        .orElseThrow();
                circle.forEach(arc -> flows.push(arc, least));
                circle.clear();
            }
        }
    }

    private void send(int node) {
        isDone[node] = true;
        Stretch stretch = overTime.stretches.get(node);
        admit(stretch, flows.excess(node));
        for (Arrival arrival : arrivalsByNode.getOrDefault(node, List.of())) {
            listener.arrived(stretch, arrival.station(), oldest(stretch, arrival.gbit()));
        }
        for (int arc = flows.firstArc(node); arc != FlowNetwork.NONE; arc = flows.nextArc(arc)) {
            int receiver = flows.flow(arc) > overTime.tolerance
                    ? overTime.stretches.get(flows.head(arc)).satellite()
                    : stretch.satellite();
            if (receiver != stretch.satellite()) {
                oldest(stretch, flows.flow(arc))
                        .forEach(parcel -> held.get(receiver).add(parcel.movedTo(receiver)));
            }
        }
    }

    /** An idle satellite keeps what it makes first. One that sends keeps an even share of what it makes. */
    private void admit(Stretch stretch, double stayingGbit) {
        Parcel made = new Parcel(
                stretch.satellite(),
                stretch.startSeconds(),
                stretch.endSeconds(),
                stretch.madeGbit(),
                new Trail(stretch.satellite(), null));
        double share = 1 - stayingGbit / made.gbit();
        if (made.gbit() - stayingGbit > overTime.tolerance) {
            held.get(made.origin()).add(stretch.isLinked() ? thinned(made, share) : made.between(0, share));
        }
        if (made.gbit() > 0 && stayingGbit > overTime.tolerance) {
            listener.stayed(stretch.isLinked() ? thinned(made, 1 - share) : made.between(share, 1));
        }
    }

    private static Parcel thinned(Parcel parcel, double share) {
        return new Parcel(
                parcel.origin(), parcel.firstSeconds(), parcel.lastSeconds(), share * parcel.gbit(), parcel.trail());
    }

    private List<Parcel> oldest(Stretch stretch, double gbit) {
        PriorityQueue<Parcel> queue = held.get(stretch.satellite());
        List<Parcel> taken = new ArrayList<>();
        for (double left = gbit; left > overTime.tolerance && !queue.isEmpty(); ) {
            Parcel parcel = queue.remove();
            if (parcel.gbit() > left + overTime.tolerance) {
                // Rates are steady through a stretch, so what is made in it can only be shared out evenly.
                boolean isFresh = parcel.lastSeconds() > stretch.startSeconds();
                double share = left / parcel.gbit();
                queue.add(isFresh ? thinned(parcel, 1 - share) : parcel.between(share, 1));
                parcel = isFresh ? thinned(parcel, share) : parcel.between(0, share);
            }
            taken.add(parcel);
            left -= parcel.gbit();
        }
        return taken;
    }
}
