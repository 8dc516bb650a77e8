package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.Geodesy;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.Ranges;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.Trajectories;
import org.jspecify.annotations.Nullable;

/** The inputs of Hypatia's satgenpy, for the cross links that are up at the start of one step. */
final class HypatiaFolder {
    private static final Pattern NOT_IN_A_WORD = Pattern.compile("^[=+\\-@]|[\\p{Z}\\p{Cc},;\"]");
    /** Hypatia stops if a cross link outgrows its limit, so the limit leaves room for its own propagator. */
    private static final double LENGTH_MARGIN = 1.01;

    private final StoredResult result;
    private final Network network;
    private final int step;
    /** The satellites that are still in orbit, then the stations: a node's place here is its id in Hypatia. */
    private final int[] nodes;

    private final int[] crossContacts;
    /** Hypatia's traffic runs between its ground stations, so a demand's sites are among them. */
    private final int endOfGround;

    private final @Nullable HypatiaTles tles;

    HypatiaFolder(StoredResult result, int step) {
        this.result = result;
        this.step = step;
        network = result.network();
        endOfGround = result.siteRangeKm() > 0 ? network.nodes().size() : network.linkable();
        crossContacts = Arrays.stream(result.contactsUpAt(step))
                .filter(index -> network.isSatellite(contact(index).to()))
                .toArray();
        Trajectories positions = locatesAll() ? result.positions() : null;
        nodes = IntStream.range(0, endOfGround)
                .filter(node -> positions == null || lastsTheStep(positions, node))
                .toArray();
        tles = positions == null
                ? null
                : new HypatiaTles(result, Arrays.copyOf(nodes, nodes.length - groundNodes()), step);
    }

    private int groundNodes() {
        return endOfGround - network.satellites();
    }

    private Contact contact(int index) {
        return result.plan().contacts().get(index);
    }

    private boolean locatesAll() {
        Trajectories positions = result.positions();
        IntStream linked = Arrays.stream(crossContacts)
                .flatMap(index ->
                        IntStream.of(contact(index).from(), contact(index).to()));
        return positions != null
                && result.timeline().start() != null
                && IntStream.concat(linked, IntStream.range(network.satellites(), endOfGround))
                        .allMatch(node -> lastsTheStep(positions, node));
    }

    private boolean lastsTheStep(Trajectories positions, int node) {
        return positions.locates(node, step) && positions.locates(node, step + 1);
    }

    /** Stages the files, and returns their names. */
    List<String> write(OutputFolder folder) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        if (tles != null) {
            files.put("tles.txt", tles::write);
            files.put("ground_stations.txt", this::groundStations);
        }
        files.put("isls.txt", this::isls);
        files.put("gsl_interfaces_info.txt", this::interfaces);
        files.put("description.txt", this::description);
        files.put("node_numbers.csv", out -> NodeNumbers.write(network, nodes, 0, out));
        files.forEach(folder::write);
        return List.copyOf(files.keySet());
    }

    /** What the user must know before a simulation can be trusted. */
    void warn(Consumer<String> warnings) {
        if (tles == null) {
            warnings.accept("these results hold no positions, so tles.txt and ground_stations.txt are not written."
                    + " Supply them in the order of node_numbers.csv, or plan from a scenario file with orbits.");
            return;
        }
        if (!tles.fittedBriefly().isEmpty()) {
            warnings.accept("no element set follows these satellites for long, so theirs hold only for this step: "
                    + tles.fittedBriefly().stream().map(Place::quote).collect(Collectors.joining(", ")) + ".");
        }
        if (nodes.length < endOfGround) {
            warnings.accept("satellites that have no position at this time are left out: "
                    + (endOfGround - nodes.length) + " of them.");
        }
    }

    /** For how long the files stand for the plan, in sentences. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        long seconds = result.timeline().secondsAt(step);
        double until = Arrays.stream(crossContacts)
                .mapToDouble(index -> contact(index).endSeconds())
                .min()
                .orElse((double) result.timeline().horizonSeconds());
        notes.add("Cross links up at " + seconds + " s: " + crossContacts.length + ". Hypatia keeps them for good; the"
                + " plan keeps them all for " + (long) (until - seconds) + " s.");
        if (tles != null) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The element sets are within %.1f km of the plan's positions over the arc that they were fitted to.",
                    Math.ceil(10 * tles.worstKm()) / 10));
        }
        return notes;
    }

    private void isls(Writer out) throws IOException {
        for (int pair : Arrays.stream(crossContacts)
                .map(index -> contact(index).pair())
                .sorted()
                .toArray()) {
            out.write(Arrays.binarySearch(nodes, Pair.low(pair)) + " " + Arrays.binarySearch(nodes, Pair.high(pair))
                    + "\n");
        }
    }

    private void groundStations(Writer out) throws IOException {
        for (int id = 0; id < groundNodes(); id++) {
            int station = network.satellites() + id;
            double[] km = Objects.requireNonNull(result.positions()).earthFixedKm(station, step);
            Location location = Geodesy.locationOf(km);
            out.write(String.format(
                    Locale.ROOT,
                    "%d,%s,%.6f,%.6f,%.3f,%.3f,%.3f,%.3f\n",
                    id,
                    word(network.name(station)),
                    location.latitudeDeg(),
                    location.longitudeDeg(),
                    Math.round(1e6 * location.altitudeKm()) / 1000.0,
                    1000 * km[0],
                    1000 * km[1],
                    1000 * km[2]));
        }
    }

    /** An interface of Hypatia's serves every peer in range, and its usual routing requires exactly one on each node. */
    private void interfaces(Writer out) throws IOException {
        for (int id = 0; id < nodes.length; id++) {
            out.write(id + ",1,1.0\n");
        }
    }

    private void description(Writer out) throws IOException {
        IntStream downContacts = IntStream.range(0, result.plan().contacts().size())
                .filter(index -> network.isStation(contact(index).to()));
        out.write("max_gsl_length_m=" + lengthLimitM(downContacts, result.siteRangeKm()) + ".0\n");
        out.write("max_isl_length_m=" + lengthLimitM(Arrays.stream(crossContacts), 0) + ".0\n");
    }

    private long lengthLimitM(IntStream contacts, double leastKm) {
        double longestKm = contacts.mapToDouble(index -> Math.max(result.longestRangeKm(index), rangeAtEndKm(index)))
                .reduce(leastKm, Math::max);
        return (long) Math.ceil(1000 * (longestKm * LENGTH_MARGIN + (tles == null ? 0 : 2 * tles.worstKm())));
    }

    /** A step's range is the one at its start, but Hypatia also meets the one at the end of a contact's last step. */
    private double rangeAtEndKm(int index) {
        Trajectories positions = result.positions();
        Contact contact = contact(index);
        double km = positions == null
                ? 0
                : positions.distanceKm(contact.from(), contact.to(), Ranges.endStep(contact, result.timeline()));
        return Double.isNaN(km) ? 0 : km;
    }

    /** Hypatia splits its lines at spaces or commas and knows no quotes, so a name must be one plain word. */
    static String word(String name) {
        return NOT_IN_A_WORD.matcher(name).replaceAll("_");
    }
}
