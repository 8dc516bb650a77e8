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
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.Geodesy;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.Trajectories;
import org.jspecify.annotations.Nullable;

/** The inputs of Hypatia's satgenpy, for the cross links that last through one run. */
final class HypatiaFolder {
    private static final Pattern NOT_IN_A_WORD = Pattern.compile("^[=+\\-@]|[\\p{Z}\\p{Cc},;\"]");

    private final StoredResult result;
    private final Network network;
    private final HypatiaRun run;
    /** The satellites that stay in orbit, then the stations: a node's place here is its id in Hypatia. */
    private final int[] nodes;

    /** Hypatia's traffic runs between its ground stations, so a demand's sites are among them. */
    private final int endOfGround;

    private final HypatiaCrossLinks links;
    private final @Nullable HypatiaTles tles;
    private final HypatiaLengths lengths;

    HypatiaFolder(StoredResult result, HypatiaRun run) {
        this.result = result;
        this.run = run;
        network = result.network();
        endOfGround = result.siteRangeKm() > 0 ? network.nodes().size() : network.linkable();
        Trajectories positions = locatesAll() ? result.positions() : null;
        int[] kept = IntStream.range(0, endOfGround)
                .filter(node -> positions == null || lastsTheRun(positions, node))
                .toArray();
        nodes = kept;
        if (nodes.length == groundNodes()) {
            throw Place.option("--at")
                    .error(
                            "no satellite has a position for " + run.plannedSeconds() + " s from " + run.startSeconds()
                                    + " s",
                            "Choose another time, or a shorter --duration.");
        }
        links = new HypatiaCrossLinks(result, run, node -> Arrays.binarySearch(kept, node) >= 0);
        tles = positions == null
                ? null
                : new HypatiaTles(result, Arrays.copyOf(nodes, nodes.length - groundNodes()), run);
        lengths = new HypatiaLengths(result, run, links, nodes, tles);
    }

    private int groundNodes() {
        return endOfGround - network.satellites();
    }

    private boolean locatesAll() {
        Trajectories positions = result.positions();
        IntStream linked = Arrays.stream(result.contactsUpAt(run.step()))
                .mapToObj(result.plan().contacts()::get)
                .filter(contact -> network.isSatellite(contact.to()))
                .flatMapToInt(contact -> IntStream.of(contact.from(), contact.to()));
        return positions != null
                && result.timeline().start() != null
                && IntStream.concat(linked, IntStream.range(network.satellites(), endOfGround))
                        .allMatch(node -> positions.locates(node, run.step()));
    }

    private boolean lastsTheRun(Trajectories positions, int node) {
        return IntStream.rangeClosed(run.step(), run.endStep()).allMatch(step -> positions.locates(node, step));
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
        files.put("description.txt", lengths::write);
        files.put("node_numbers.csv", out -> NodeNumbers.write(network, nodes, 0, out));
        files.forEach(folder::write);
        return List.copyOf(files.keySet());
    }

    /** What the user must know before a simulation can be trusted. */
    void warn(Consumer<String> warnings) {
        if (tles == null) {
            warnings.accept("these results hold no positions, so tles.txt and ground_stations.txt are not written."
                    + " Supply them in the order of node_numbers.csv, and keep max_gsl_length_m within the horizon of"
                    + " the lowest satellite. Or plan from a scenario file with orbits.");
        } else {
            tles.warn(warnings);
        }
        if (nodes.length < endOfGround) {
            warnings.accept("satellites that have no position for some of this time are left out: "
                    + (endOfGround - nodes.length) + " of them.");
        }
        if (run.plannedSeconds() < run.seconds()) {
            warnings.accept("the plan ends after " + run.plannedSeconds() + " s of Hypatia's usual " + run.seconds()
                    + " s, so simulate no longer than that.");
        }
        if (links.leftOut() > 0) {
            warnings.accept("Hypatia's cross links never change, so those that the plan takes down within "
                    + run.plannedSeconds() + " s are left out: " + links.leftOut() + " of "
                    + (links.leftOut() + links.pairs().length) + ". A shorter --duration keeps more.");
        }
        lengths.warn(warnings);
        warnOfMissingAntennas(warnings);
    }

    private void warnOfMissingAntennas(Consumer<String> warnings) {
        long withoutAntenna = Arrays.stream(nodes)
                .filter(node -> network.isSatellite(node)
                        && network.terminalsOf(node).stream()
                                .noneMatch(terminal -> Family.of(terminal.type()) == Family.DOWN))
                .count();
        if (withoutAntenna > 0 && network.linkable() > network.satellites()) {
            warnings.accept("Hypatia links stations to any satellite in range, even to those with no down terminal: "
                    + withoutAntenna + " of them.");
        }
    }

    /** For how long the files stand for the plan, in sentences. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Cross links that last for " + run.plannedSeconds() + " s from " + run.startSeconds() + " s: "
                + links.pairs().length + ". Hypatia keeps them for good; the plan keeps them all for "
                + (long) (links.untilSeconds() - run.startSeconds()) + " s.");
        notes.addAll(lengths.notes());
        if (tles != null) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The element sets stay within %.1f km of the plan's positions for %d s.",
                    Math.ceil(10 * tles.worstKm()) / 10,
                    run.plannedSeconds()));
        }
        return notes;
    }

    private void isls(Writer out) throws IOException {
        for (int pair : links.pairs()) {
            out.write(Arrays.binarySearch(nodes, Pair.low(pair)) + " " + Arrays.binarySearch(nodes, Pair.high(pair))
                    + "\n");
        }
    }

    private void groundStations(Writer out) throws IOException {
        for (int id = 0; id < groundNodes(); id++) {
            int station = network.satellites() + id;
            double[] km = Objects.requireNonNull(result.positions()).earthFixedKm(station, run.step());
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

    /** Hypatia splits its lines at spaces or commas and knows no quotes, so a name must be one plain word. */
    static String word(String name) {
        return NOT_IN_A_WORD.matcher(name).replaceAll("_");
    }
}
