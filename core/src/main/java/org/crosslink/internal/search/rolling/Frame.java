package org.crosslink.internal.search.rolling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.Topology;

/** What the search knows of one frame: the links that it may use throughout, and the ideal of the whole graph. */
final class Frame {
    private static final double KM_PER_MM = 1e-6;

    /** The ideal of each of the frame's steps. */
    final List<StepIdeal> ideals = new ArrayList<>();

    /** Each node's distance to the main station in the first step's ideal; infinite if it has no route. */
    final double[] idealKm;

    /** The distance of the farthest satellite that has a route. */
    final double farthestIdealKm;

    /** The nodes, nearest to the main station first. */
    final int[] nearestFirst;

    final Sightlines lines;

    private final Network network;
    /** Where the lines begin whose lower end is each node. */
    private final int[] firstLine;

    private final Shortlists shortlists;
    private final Neighbours[] ofHubs;

    /**
     * Computes the steps from {@code firstStep} up to {@code endStep}.
     *
     * @param topology scratch space
     */
    Frame(Scenario scenario, int firstStep, int endStep, Backbone backbone, Topology topology) {
        network = scenario.network();
        Scorer scorer = new Scorer(scenario.weights());
        Sightlines whole = scenario.visibility().at(firstStep);
        ideals.add(StepIdeal.of(network, scorer, whole, topology));
        idealKm = new double[network.linkable()];
        Arrays.setAll(
                idealKm, node -> topology.hasRoute(node) ? topology.distanceMm(node) * KM_PER_MM : Routes.NO_ROUTE);
        farthestIdealKm = Arrays.stream(idealKm, 0, network.satellites())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        nearestFirst = IntStream.range(0, idealKm.length)
                .mapToLong(node -> Shortlists.entry(idealKm[node], node))
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
        Sightlines usable = backbone.restrict(network, whole);
        for (int step = firstStep + 1; step < endStep; step++) {
            Sightlines later = scenario.visibility().at(step);
            ideals.add(StepIdeal.of(network, scorer, later, topology));
            usable = common(usable, later);
        }
        lines = usable;
        firstLine = new int[network.linkable() + 1];
        int line = 0;
        for (int node = 0; node < firstLine.length; node++) {
            while (line < lines.size() && lines.from(line) < node) {
                line++;
            }
            firstLine[node] = line;
        }
        shortlists = new Shortlists(network, lines, idealKm);
        ofHubs = Neighbours.ofSatellitesInView(network, lines);
    }

    private static Sightlines common(Sightlines first, Sightlines later) {
        Sightlines.Builder common = new Sightlines.Builder(first.size());
        int other = 0;
        for (int line = 0; line < first.size(); line++) {
            while (other < later.size() && later.pair(other) < first.pair(line)) {
                other++;
            }
            if (other < later.size() && later.pair(other) == first.pair(line)) {
                common.add(
                        first.from(line), first.to(line), first.rangeKm(line), first.types(line) & later.types(other));
            }
        }
        return common.build();
    }

    /** The line between two nodes, or a negative number. */
    int line(int a, int b) {
        int pair = Pair.of(a, b);
        int low = firstLine[Math.min(a, b)];
        int high = firstLine[Math.min(a, b) + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines.pair(middle) < pair) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < lines.size() && lines.pair(low) == pair ? low : -1;
    }

    /** The line between two nodes if it is visible for a type, else a negative number. */
    int line(int a, int b, int type) {
        int line = line(a, b);
        return line >= 0 && ((lines.types(line) >> type) & 1) != 0 ? line : -1;
    }

    /** The first line between two stations; they go on to {@link #endOfTerrestrial}, among lines to sites. */
    int firstTerrestrial() {
        return firstLine[network.satellites()];
    }

    int endOfTerrestrial() {
        return firstLine[network.linkable()];
    }

    /** The neighbours through which a node could have its shortest routes, best first. */
    Neighbours shortlist(int node) {
        return shortlists.of(node);
    }

    /** All the neighbours of a satellite that a station sees, in any order. Some may share no type with it. */
    Neighbours ofHub(int satellite) {
        return ofHubs[satellite];
    }

    /** All of a node's neighbours, in the order of its shortlist. */
    Neighbours everyNeighbour(int node) {
        return shortlists.whole(node, this);
    }
}
