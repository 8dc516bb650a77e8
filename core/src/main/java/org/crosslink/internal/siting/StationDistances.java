package org.crosslink.internal.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Components;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * How far each satellite is from each station in one step, by cross links alone. A route to the main station is one such leg,
 * followed by legs between stations, so this serves for every set of them. Stations are numbered from 0 here.
 */
final class StationDistances {
    static final float NO_ROUTE = Float.POSITIVE_INFINITY;

    /** By station and satellite. */
    final float[][] km;
    /** By station, the links that it has terminals for. */
    final DownLine[][] links;
    /** By satellite, its share of the part of the network that it is in. */
    final float[] shareOfPart;
    /** By station and station. */
    final float[][] terrestrialKm;

    private final Network network;

    StationDistances(Scenario scenario, int step, Sightlines lines, float[][] terrestrialKm) {
        network = scenario.network();
        this.terrestrialKm = terrestrialKm;
        int root = network.satellites();
        Adjacency graph = CrossLines.graph(network, lines, CrossLines.thinned(network, lines));
        shareOfPart = new float[root + 1];
        for (int[] part : new Components(root + 1).parts(graph, new int[root + 1])) {
            Arrays.stream(part).forEach(satellite -> shareOfPart[satellite] = 1f / part.length);
        }
        PathTree tree = new PathTree(graph, root, network.relayFlags(), (node, oldKm, newKm) -> {});
        DownLine[][] inSight = DownLine.byStation(scenario, step, lines);
        km = new float[inSight.length][root];
        links = new DownLine[inSight.length][];
        for (int station = 0; station < inSight.length; station++) {
            measure(station, inSight[station], tree);
            tree.undoTo(0);
        }
    }

    /**
     * A plan turns a station's terminals to suit the other stations, so it does better than any links chosen for the station
     * alone, and worse than all links at once. This takes the mean of the two.
     */
    private void measure(int station, DownLine[] inSight, PathTree tree) {
        int root = network.satellites();
        Comparator<DownLine> byGain = Comparator.<DownLine>comparingDouble(
                        line -> tree.km[line.satellite()] - line.km())
                .thenComparingDouble(line -> network.isRelay(line.satellite()) ? -shareOfPart[line.satellite()] : -1)
                .thenComparingDouble(line -> -line.km());
        List<DownLine> rest = new ArrayList<>(Arrays.asList(inSight));
        links[station] = new DownLine[Math.min(inSight.length, network.downTerminals(root + station))];
        for (int i = 0; i < links[station].length; i++) {
            DownLine best = Collections.max(rest, byGain);
            rest.remove(best);
            links[station][i] = best;
            tree.linked(root, best.satellite(), best.km());
        }
        double[] limitedKm = tree.km.clone();
        rest.forEach(line -> tree.linked(root, line.satellite(), line.km()));
        for (int satellite = 0; satellite < root; satellite++) {
            km[station][satellite] = (float) ((limitedKm[satellite] + tree.km[satellite]) / 2);
        }
    }

    /** The shortest leg from one station to another: over the ground, or through satellites. */
    float legKm(int from, int to) {
        float least = terrestrialKm[from][to];
        for (DownLine up : links[from]) {
            float through = (float) up.km() + km[to][up.satellite()];
            least = through < least && network.isRelay(up.satellite()) ? through : least;
        }
        return least;
    }

    static float[][] terrestrialKm(Network network, Sightlines lines) {
        float[][] km = new float[network.stations()][network.stations()];
        Arrays.stream(km).forEach(row -> Arrays.fill(row, NO_ROUTE));
        for (int line = 0; line < lines.size(); line++) {
            if (lines.isTerrestrial(network, line)) {
                int a = lines.from(line) - network.satellites();
                int b = lines.to(line) - network.satellites();
                km[a][b] = (float) lines.rangeKm(line);
                km[b][a] = km[a][b];
            }
        }
        return km;
    }
}
