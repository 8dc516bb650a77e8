package org.crosslink.internal.objective.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.graph.FlowNetwork;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Connectivity;
import org.crosslink.internal.objective.ContactGaps;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.RouteSink;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.run.Run;

/** The delivery figures of a legal plan, worked out exactly from its contacts alone, whichever method made it. */
public final class DeliveryEvaluation implements Figures {
    /**
     * One satellite's part.
     *
     * @param deliveredGbit of its own data, by any route
     * @param meanWaitSeconds of its own data, where what is never delivered waits until the end; NaN if it has none
     * @param longestGapSeconds the longest time in which it has no contact, the two ends of the horizon included
     */
    public record SatelliteShare(
            int satellite,
            double offeredGbit,
            double deliveredGbit,
            double meanWaitSeconds,
            int contacts,
            double longestGapSeconds) {
        /** NaN if it has no data of its own. */
        public double share() {
            return Math.min(1, deliveredGbit / offeredGbit);
        }
    }

    /**
     * One station's part.
     *
     * @param contactSeconds summed over its terminals
     */
    public record StationShare(int station, double deliveredGbit, int contacts, double contactSeconds) {}

    // For the estimate of memory.
    private static final double TYPICAL_CONTACT_SECONDS = 300;
    private static final double MESH_CHANGES_PER_STEP = 8;
    private static final double BYTES_PER_STRETCH = FlowNetwork.NODE_BYTES + 2 * FlowNetwork.LINK_BYTES + 110;
    private static final double PRICE_BYTES_PER_NODE = 120;

    private final Scenario scenario;
    private final Plan plan;
    private final Delivered delivered;
    private final double boundGbit;
    private final double timeAtIdealConnectivity;
    private final Waits waits = new Waits();
    private final Waits deliveredWaits = new Waits();
    private final Holdings holdings;
    private final List<SatelliteShare> satellites;
    private final List<StationShare> stations;
    /** By station, then by step. */
    private final double[][] arrivingGbit;

    /** Evaluates a plan that passes the rules. */
    public DeliveryEvaluation(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        this.scenario = scenario;
        this.plan = plan;
        Network network = scenario.network();
        FlowOverTime overTime = new FlowOverTime(scenario, plan);
        delivered = Delivered.of(overTime, scenario.timeline());
        arrivingGbit = new double[network.stations()][scenario.timeline().steps()];
        Tally tally = new Tally();
        Journeys.follow(fairly(overTime), tally);
        overTime.keepUndelivered();
        holdings = new Holdings(overTime, scenario.data());
        List<List<Contact>> byNode = Stream.<List<Contact>>generate(ArrayList::new)
                .limit(network.linkable())
                .toList();
        for (Contact contact : plan.contacts()) {
            byNode.get(contact.from()).add(contact);
            byNode.get(contact.to()).add(contact);
        }
        ContactGaps gaps = new ContactGaps(scenario, plan);
        satellites = IntStream.range(0, network.satellites())
                .mapToObj(satellite -> tally.share(satellite, gaps))
                .toList();
        stations = IntStream.range(network.satellites(), network.linkable())
                .mapToObj(station -> share(station, byNode.get(station)))
                .toList();
        timeAtIdealConnectivity = Connectivity.timeAtIdeal(scenario, plan, bounds);
        double bound = DeliveryBound.gbit(scenario, delivered.gbit(), run);
        // Summed in another order, a bound that the plan meets can round to just below it.
        boundGbit = Math.abs(bound - delivered.gbit()) <= 1e-9 * bound ? delivered.gbit() : bound;
    }

    /** An estimate of the heap that it needs: for the network over time, and then for the bound's prices. */
    public static double bytesPerStep(Scenario scenario) {
        Network network = scenario.network();
        double stepSeconds = scenario.timeline().stepSeconds();
        double antennas = Math.min(
                network.satellites(),
                IntStream.range(network.satellites(), network.linkable())
                        .map(station -> network.terminalsOf(station).size())
                        .sum());
        // A satellite with a way down has a node for each change anywhere, and so has all of a mesh.
        double crossLinks = IntStream.range(0, network.satellites())
                        .map(network::crossTerminals)
                        .sum()
                / 2.0;
        double changes = 1 + Math.min(stepSeconds, 2 * (antennas + crossLinks) * stepSeconds / TYPICAL_CONTACT_SECONDS);
        double nodes = crossLinks > 0.75 * network.satellites()
                ? network.satellites() * Math.min(changes, MESH_CHANGES_PER_STEP)
                : antennas * changes + 4 * crossLinks;
        return Math.max(
                nodes * (BYTES_PER_STRETCH + FlowNetwork.LINK_BYTES * crossLinks / Math.max(1, network.satellites())),
                PRICE_BYTES_PER_NODE * network.linkable());
    }

    static FlowOverTime fairly(FlowOverTime overTime) {
        overTime.recallUndelivered();
        FairShares.level(overTime);
        return overTime;
    }

    private double horizon() {
        return (double) scenario.timeline().horizonSeconds();
    }

    private StationShare share(int station, List<Contact> contacts) {
        return new StationShare(
                station,
                Arrays.stream(arrivingGbit[station - scenario.network().satellites()])
                        .sum(),
                contacts.size(),
                contacts.stream()
                        .mapToDouble(contact -> contact.endSeconds() - contact.startSeconds())
                        .sum());
    }

    /** Sums up the journeys. */
    private final class Tally implements Journeys.Listener {
        // By the satellite that made the data.
        private final double[] deliveredGbit = new double[scenario.network().satellites()];
        private final double[] gbitSeconds = new double[deliveredGbit.length];

        @Override
        public void arrived(FlowOverTime.Stretch stretch, int station, List<Journeys.Parcel> parcels) {
            double gbit = parcels.stream().mapToDouble(Journeys.Parcel::gbit).sum();
            int step = (int) (stretch.startSeconds() / scenario.timeline().stepSeconds());
            arrivingGbit[station - scenario.network().satellites()][step] += gbit;
            double seconds = stretch.endSeconds() - stretch.startSeconds();
            double next = stretch.startSeconds();
            for (Journeys.Parcel parcel : parcels) {
                // The older ones come down in turn, and then all that were made meanwhile, side by side.
                boolean isFresh = parcel.lastSeconds() > stretch.startSeconds();
                double first = next;
                double last = isFresh ? stretch.endSeconds() : first + seconds * parcel.gbit() / gbit;
                next = isFresh ? next : last;
                deliveredWaits.add(
                        parcel.origin(), first - parcel.firstSeconds(), last - parcel.lastSeconds(), parcel.gbit());
                deliveredGbit[parcel.origin()] += parcel.gbit();
                waitedUntil(first, last, parcel);
            }
        }

        @Override
        public void stayed(Journeys.Parcel parcel) {
            waitedUntil(horizon(), horizon(), parcel);
        }

        private void waitedUntil(double first, double last, Journeys.Parcel parcel) {
            waits.add(parcel.origin(), first - parcel.firstSeconds(), last - parcel.lastSeconds(), parcel.gbit());
            gbitSeconds[parcel.origin()] +=
                    parcel.gbit() * (first - parcel.firstSeconds() + last - parcel.lastSeconds()) / 2;
        }

        SatelliteShare share(int satellite, ContactGaps gaps) {
            double offered = scenario.data().store(satellite).offeredGbit(horizon());
            return new SatelliteShare(
                    satellite,
                    offered,
                    deliveredGbit[satellite],
                    Math.max(0, gbitSeconds[satellite] / offered),
                    gaps.contacts(satellite),
                    gaps.longestSeconds(satellite));
        }
    }

    /** Each route is timed by when its data arrives, and has the rate at which it does. They are worked out anew. */
    @Override
    public void routes(RouteSink sink) {
        Journeys.follow(fairly(new FlowOverTime(scenario, plan)), (stretch, station, parcels) -> {
            Map<List<Integer>, Double> gbitByRoute = new LinkedHashMap<>();
            parcels.forEach(parcel -> gbitByRoute.merge(parcel.trail().to(station), parcel.gbit(), Double::sum));
            double seconds = stretch.endSeconds() - stretch.startSeconds();
            gbitByRoute.forEach((nodes, gbit) ->
                    sink.accept(stretch.startSeconds(), stretch.endSeconds(), nodes, 1000 * gbit / seconds));
        });
    }

    @Override
    public <T> T match(
            Function<LatencyEvaluation, T> latency,
            Function<TrafficEvaluation, T> traffic,
            Function<DeliveryEvaluation, T> delivery,
            Function<ThroughputEvaluation, T> throughput) {
        return delivery.apply(this);
    }

    /** Nothing comes before the volume. */
    @Override
    public double shortfall() {
        return 0;
    }

    /** The volume that is not delivered, in Gbit. */
    @Override
    public double score() {
        return delivered.undeliveredGbit();
    }

    @Override
    public double lowerBound() {
        return Math.max(0, delivered.offeredGbit() - boundGbit);
    }

    @Override
    public double timeAtIdealConnectivity() {
        return timeAtIdealConnectivity;
    }

    /** The mean wait of what is delivered. */
    @Override
    public double meanLatencyMs() {
        return 1000 * deliveredWaits.meanSeconds();
    }

    public Delivered delivered() {
        return delivered;
    }

    /** No legal plan delivers more. */
    public double boundGbit() {
        return boundGbit;
    }

    /** The least that full storage loses. The rest of what is not delivered is on board at the end. */
    public double lostGbit() {
        return IntStream.range(0, satellites.size())
                .mapToDouble(satellite -> holdings.lostGbit(satellite, horizon()))
                .sum();
    }

    public double onBoardGbit() {
        return IntStream.range(0, satellites.size())
                .mapToDouble(satellite -> holdings.heldGbit(satellite, horizon()))
                .sum();
    }

    /** Of all data. What is never delivered waits until the end. */
    public Waits waits() {
        return waits;
    }

    public Waits deliveredWaits() {
        return deliveredWaits;
    }

    public Holdings holdings() {
        return holdings;
    }

    /** By id. */
    public List<SatelliteShare> satellites() {
        return satellites;
    }

    public List<StationShare> stations() {
        return stations;
    }

    /** What a station, by its node's id, takes down in a step. */
    public double arrivingGbit(int station, int step) {
        return arrivingGbit[station - satellites.size()][step];
    }
}
