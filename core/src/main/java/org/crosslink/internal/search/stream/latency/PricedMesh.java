package org.crosslink.internal.search.stream.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.jspecify.annotations.Nullable;

/** A mesh with the routes of every layer. Changes are made on trial: they are priced, and then committed or undone. */
final class PricedMesh {
    private static final int LINKS_A_ROUTE_IS_WORTH = 50;

    /** A second in which a node hangs on one satellite costs this many in which it only lacks a link. */
    static final int SHORTAGES_PER_EXPOSURE = 10;

    private static final int SHORTAGES_PER_LOST = 1000;

    /** Less than this many seconds is rounding. */
    private static final double NO_SECONDS = 1e-6;

    /** What the changes on trial do, in the order of rank: to routes, to {@link Exposure}, to its shortage, and to the cost. */
    record Danger(double lostSeconds, double exposedSeconds, double shortSeconds, double cost) {
        boolean isSaferThan(Danger other) {
            return compare(other) < 0;
        }

        boolean isBetterThan(Danger other) {
            return compare(other) == 0 ? cost < other.cost : isSaferThan(other);
        }

        private double compare(Danger other) {
            return DoubleStream.of(
                            lostSeconds - other.lostSeconds,
                            exposedSeconds - other.exposedSeconds,
                            shortSeconds - other.shortSeconds)
                    .filter(more -> Math.abs(more) > NO_SECONDS)
                    .findFirst()
                    .orElse(0);
        }
    }

    /** Null unless the plan is to survive. */
    final @Nullable Exposure exposure;

    final Mesh mesh;
    final RouteCost routeCost;
    final PathTree[] trees;

    /** By layer and node: the weight of the satellites that its route carries, as of the last {@link #countLoads}. */
    final double[][] loads;

    /** By node, how often a link of its own has come or gone, or the loads have been counted. */
    final int[] changes;

    private final Lookahead ahead;
    private final double leafCost;
    private final double roundingError;

    /** What a second without a route costs a satellite. It outweighs any re-pointing. */
    private final double lostCost;

    // What the changes on trial come to. They differ so much in size that one sum would lose the smallest.
    private static final int ROUTES = 0;
    private static final int LOST_SECONDS = 1;
    private static final int PRICE = 2;
    private static final int SHORTAGE = 3;
    private static final int SUMS = 4;
    private final double[] sums = new double[SUMS];

    // Every change on trial, and the state before it.
    private final List<LiveLink> logged = new ArrayList<>();
    private double[] loggedSums = new double[16 * SUMS];
    private int[] loggedMarks;

    PricedMesh(Mesh mesh, double farthestIdealKm) {
        this.mesh = mesh;
        ahead = mesh.ahead;
        Network network = mesh.network;
        Weights weights = mesh.problem.scenario().weights();
        routeCost = new RouteCost(network, weights, farthestIdealKm);
        leafCost = weights.leaf();
        roundingError = 1e-14 * weights.lostSatellite() * network.linkable() * ahead.secondsFrom(0);
        double dearest = IntStream.range(0, network.types().size())
                .mapToDouble(mesh.allowance::price)
                .max()
                .orElse(0);
        double shortest = IntStream.range(0, ahead.nearLayers)
                .mapToDouble(ahead::seconds)
                .filter(seconds -> seconds > 0)
                .min()
                .orElse(1);
        boolean[] relays = network.relayFlags();
        trees = new PathTree[ahead.layers];
        Arrays.setAll(trees, layer -> new PathTree(mesh.graph(layer), network.mainStation(), relays, listener(layer)));
        exposure = mesh.problem.tuning().survive() ? new Exposure(mesh, trees, routeCost) : null;
        lostCost = Math.max(
                Math.max(weights.lostSatellite(), exposure == null ? 0 : SHORTAGES_PER_LOST * exposure.shortageCost),
                weights.disconnected() > 0 ? LINKS_A_ROUTE_IS_WORTH * dearest / shortest : 0);
        loads = new double[trees.length][network.linkable()];
        changes = new int[network.linkable()];
        loggedMarks = new int[loggedSums.length / SUMS * trees.length];
        Arrays.fill(sums, 0);
    }

    private PathTree.Listener listener(int layer) {
        double seconds = ahead.seconds(layer);
        double mostKm = layer < ahead.nearLayers ? PathTree.NO_ROUTE : routeCost.forecastLostKm;
        int satellites = layer < ahead.nearLayers ? mesh.network.satellites() : 0;
        return (node, oldKm, newKm) -> {
            sums[ROUTES] += seconds
                    * (routeCost.of(node, newKm < mostKm ? newKm : mostKm)
                            - routeCost.of(node, oldKm < mostKm ? oldKm : mostKm));
            if (node < satellites && (oldKm == PathTree.NO_ROUTE) != (newKm == PathTree.NO_ROUTE)) {
                sums[LOST_SECONDS] += newKm == PathTree.NO_ROUTE ? seconds : -seconds;
            }
        };
    }

    /** Adds a link that is not in the mesh, or removes one that is. After adding, the caller must make room. */
    void toggle(LiveLink link) {
        log(link);
        // The ends of a link are leaves without it if they have at most one other.
        double sign = link.isInMesh() ? -1 : 1;
        sums[PRICE] += sign * mesh.price(link);
        sums[ROUTES] -= sign * leavesWithout(link, ahead.layers, 0);
        double shortage = exposure == null ? 0 : exposure.shortageAt(link);
        toggleInMesh(link);
        sums[SHORTAGE] += exposure == null ? 0 : exposure.shortageAt(link) - shortage;
        for (long rest = link.layers(); rest != 0; rest &= rest - 1) {
            int layer = Long.numberOfTrailingZeros(rest);
            if (link.isInMesh()) {
                trees[layer].linked(link.a, link.b, link.km[layer]);
            } else {
                trees[layer].unlinked(link.a, link.b);
            }
        }
    }

    private void toggleInMesh(LiveLink link) {
        mesh.toggle(link);
        if (exposure != null) {
            exposure.toggled(link);
        }
        changes[link.a]++;
        changes[link.b]++;
    }

    /**
     * What a link's ends cost as leaves without it, each with a cut link and as a rule a cut satellite.
     *
     * @param fewestOthers an end with fewer other links than this is not counted
     */
    double leavesWithout(LiveLink link, int endLayer, int fewestOthers) {
        double seconds = 0;
        int own = link.isInMesh() ? 1 : 0;
        for (long rest = link.layers() & ~(-1L << endLayer); rest != 0; rest &= rest - 1) {
            int layer = Long.numberOfTrailingZeros(rest);
            int atA = mesh.graph(layer).degree(link.a) - own;
            int atB = mesh.graph(layer).degree(link.b) - own;
            seconds += ahead.seconds(layer)
                    * ((atA < 2 && atA >= fewestOthers ? 1 : 0) + (atB < 2 && atB >= fewestOthers ? 1 : 0));
        }
        return leafCost * seconds;
    }

    /** What it is worth to have no leaf, for as long as a layer lasts. */
    double leafCost(int layer) {
        return leafCost * ahead.seconds(layer);
    }

    /** A cost nearer to 0 than this may be nothing but rounding. */
    double roundingError() {
        return roundingError;
    }

    void countLoads() {
        Arrays.setAll(changes, node -> changes[node] + 1);
        for (int layer = 0; layer < trees.length; layer++) {
            double[] km = trees[layer].km;
            Arrays.setAll(loads[layer], node -> routeCost.weight(node, km[node]));
            trees[layer].sumOverBranches(loads[layer]);
        }
    }

    private void log(LiveLink link) {
        int at = logged.size();
        if (at * SUMS == loggedSums.length) {
            loggedSums = Arrays.copyOf(loggedSums, 2 * at * SUMS);
            loggedMarks = Arrays.copyOf(loggedMarks, 2 * at * trees.length);
        }
        for (int layer = 0; layer < trees.length; layer++) {
            loggedMarks[at * trees.length + layer] = trees[layer].mark();
        }
        System.arraycopy(sums, 0, loggedSums, at * SUMS, SUMS);
        logged.add(link);
    }

    /** What the changes on trial cost, in points of score times seconds. */
    double cost() {
        return sums[ROUTES] + lostCost * sums[LOST_SECONDS] + sums[PRICE] + sums[SHORTAGE];
    }

    /** The part of that which is for re-pointings. */
    double price() {
        return sums[PRICE];
    }

    /** The number of changes on trial: a point to come back to. */
    int mark() {
        return logged.size();
    }

    boolean isOnTrial(LiveLink link) {
        return logged.contains(link);
    }

    void undoTo(int mark) {
        if (mark < logged.size()) {
            rewind(mark);
            if (mark == 0) {
                mesh.audit("undo", this::figures);
            }
        }
    }

    private void rewind(int mark) {
        if (mark == logged.size()) {
            return;
        }
        for (int layer = 0; layer < trees.length; layer++) {
            trees[layer].undoTo(loggedMarks[mark * trees.length + layer]);
        }
        System.arraycopy(loggedSums, mark * SUMS, sums, 0, SUMS);
        while (logged.size() > mark) {
            toggleInMesh(logged.remove(logged.size() - 1));
        }
    }

    /** The changes on trial from a mark on, which can be undone and made again. */
    List<LiveLink> changesSince(int mark) {
        return List.copyOf(logged.subList(mark, logged.size()));
    }

    /** For a plan that is to survive. It undoes the changes on trial to compare, and makes them again. */
    Danger danger() {
        Exposure measure = Objects.requireNonNull(exposure);
        List<LiveLink> changed = changesSince(0);
        int[] after = measure.atEnds(changed);
        rewind(0);
        int[] before = measure.atEnds(changed);
        changed.forEach(this::toggle);
        return new Danger(
                sums[LOST_SECONDS], measure.rise(before, after), sums[SHORTAGE] / measure.shortageCost, cost());
    }

    /** Whether the changes on trial fit in the caps of the whole horizon. */
    boolean keepsCaps() {
        return logged.stream().noneMatch(mesh::exceedsCap);
    }

    /** Commits the changes on trial if they cost less than a limit, and else undoes them. */
    boolean settle(String move, double limit) {
        // Only a route for a satellite may take more than the caps allow, or come before survival.
        boolean connects = sums[LOST_SECONDS] < -NO_SECONDS;
        if (!(cost() < limit) || (!connects && (logged.stream().anyMatch(mesh::overdraws) || exposes()))) {
            undoTo(0);
            return false;
        }
        commit(move);
        return true;
    }

    private boolean exposes() {
        return exposure != null && !exposure.isNoneAfter(logged) && danger().exposedSeconds() > NO_SECONDS;
    }

    /** Keeps the changes on trial, at any cost. */
    void commit(String move) {
        logged.clear();
        Arrays.fill(sums, 0);
        for (PathTree tree : trees) {
            tree.commit();
        }
        mesh.audit(move, this::figures);
    }

    private DoubleStream routedKm(int layer) {
        return Arrays.stream(trees[layer].km, 0, mesh.network.satellites()).filter(Double::isFinite);
    }

    int cutOffNow() {
        return mesh.network.satellites() - (int) routedKm(0).count();
    }

    private Map<String, Double> figures(int layer) {
        return Map.of(
                "disconnected",
                        (double) (mesh.network.satellites() - routedKm(layer).count()),
                "max_latency_ms", routedKm(layer).max().orElse(0) / Light.KM_PER_MS,
                "avg_latency_ms", routedKm(layer).average().orElse(0) / Light.KM_PER_MS);
    }
}
