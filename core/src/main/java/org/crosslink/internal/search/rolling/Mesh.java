package org.crosslink.internal.search.rolling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * The links that hold terminals from the present tick on, with their routes in every layer of the window. Removing a
 * link ends its contact now; adding one starts its terminals turning now. Changes are priced, and can be undone.
 */
final class Mesh {
    final Network network;
    final Lookahead window;
    final Links links;
    final Routes[] routes;

    /** The links from this number on are new. */
    private final int firstNew;

    /** The earlier links at each node, which cost nothing to keep. */
    private final int[][] earlierAt;

    private final int[] held;
    private final double[] seconds;
    private final double acquisitionCost;
    private final double leafCost;
    private final double outageCost;
    private final double windowSeconds;

    /** What the logged changes cost apart from routes, in points of score times seconds. */
    private double otherCost;

    // Every change since the last commit, and the state before it.
    private int[] loggedLink = new int[16];
    private double[] loggedOtherCost = new double[16];
    private int[] loggedMark;
    private double[] loggedCost;
    private int logged;

    private int loadCounts;

    /** Takes the links of the decision before. Those that have lost sight by now are left out. */
    Mesh(Scenario scenario, Lookahead window, List<LiveLink> live, double acquisitionCost) {
        this.window = window;
        this.acquisitionCost = acquisitionCost;
        network = scenario.network();
        leafCost = scenario.weights().leaf();
        outageCost = scenario.weights().lostSatellite();
        links = new Links(network.linkable(), window.layers);
        held = new int[network.ports()];
        for (LiveLink earlier : live) {
            int pair = Link.pair(earlier.key());
            int link = create(Pair.low(pair), Pair.high(pair), Link.type(earlier.key()), earlier.startMillis());
            if (links.layers[link] != 0) {
                toggle(link);
            }
        }
        earlierAt = new int[network.linkable()][];
        Arrays.setAll(earlierAt, node -> Arrays.copyOf(links.at[node], links.degree[node]));
        routes = new Routes[window.layers];
        seconds = new double[window.layers];
        for (int layer = 0; layer < window.layers; layer++) {
            addTerrestrial(layer);
        }
        firstNew = links.size;
        for (int layer = 0; layer < window.layers; layer++) {
            RouteCost cost = new RouteCost(network, scenario.weights(), window.frame(layer).farthestIdealKm);
            routes[layer] = new Routes(links, layer, network.mainStation(), cost);
            seconds[layer] = window.seconds(layer);
        }
        windowSeconds = Arrays.stream(seconds).sum();
        loggedMark = new int[loggedLink.length * window.layers];
        loggedCost = new double[loggedMark.length];
    }

    private void addTerrestrial(int layer) {
        Frame frame = window.frame(layer);
        Sightlines lines = frame.lines;
        for (int line = frame.firstTerrestrial(); line < frame.endOfTerrestrial(); line++) {
            if (network.isStation(lines.to(line))) {
                int link = links.between(lines.from(line), lines.to(line));
                if (link == Links.NONE) {
                    link = links.create(lines.from(line), lines.to(line), Links.TERRESTRIAL, 0);
                    links.toggle(link);
                }
                links.setUp(link, layer, lines.rangeKm(line));
            }
        }
    }

    /** A link that is up from its start until it loses sight. */
    private int create(int a, int b, int type, long startMillis) {
        int link = links.create(a, b, type, startMillis);
        for (int layer = window.firstLayer(startMillis); layer < window.layers; layer++) {
            Frame frame = window.frame(layer);
            int line = frame.line(a, b, type);
            if (line < 0) {
                break;
            }
            links.setUp(link, layer, frame.lines.rangeKm(line));
        }
        return link;
    }

    private void toggle(int link) {
        links.toggle(link);
        int change = links.present[link] ? 1 : -1;
        held[network.port(links.from[link], links.type[link])] += change;
        held[network.port(links.to[link], links.type[link])] += change;
    }

    /** Negative while a move has yet to make room. */
    int freeTerminals(int node, int type) {
        return network.terminals(node, type) - held[network.port(node, type)];
    }

    int linksUp(int node, int layer) {
        int count = 0;
        for (int i = 0; i < links.degree[node]; i++) {
            count += (links.layers[links.at[node][i]] >> layer) & 1;
        }
        return count;
    }

    boolean mayJoin(int a, int b, int type, int layer) {
        return links.between(a, b) == Links.NONE && window.lastsMinimum(a, b, type, layer);
    }

    /** Joins two nodes that are not joined, so that they are up in a layer. The caller must then make room. */
    int add(int a, int b, int type, int layer) {
        for (int link : earlierAt[a]) {
            if (links.otherEnd(link, a) == b && links.type[link] == type && links.isUp(link, layer)) {
                return change(link);
            }
        }
        return change(create(a, b, type, window.earliestStart(a, b, type, layer)));
    }

    void remove(int link) {
        change(link);
    }

    private int change(int link) {
        log(link);
        otherCost -= exposure(link);
        toggle(link);
        otherCost += exposure(link) + (link < firstNew ? 0 : links.present[link] ? acquisitionCost : -acquisitionCost);
        for (int layers = links.layers[link]; layers != 0; layers &= layers - 1) {
            Routes layer = routes[Integer.numberOfTrailingZeros(layers)];
            if (links.present[link]) {
                layer.added(link);
            } else {
                layer.removed(link);
            }
        }
        return link;
    }

    /** What a link's ends cost as leaves, each with a cut link and as a rule a cut satellite. */
    private double exposure(int link) {
        double cost = 0;
        for (int layer = 0; layer < routes.length; layer++) {
            if (links.isUp(link, layer)) {
                int missing = Math.max(0, 2 - linksUp(links.from[link], layer))
                        + Math.max(0, 2 - linksUp(links.to[link], layer));
                cost += missing * leafCost * seconds[layer];
            }
        }
        return cost;
    }

    /** What new leaves would cost if a link were removed, in the layers in which it is too late to mend them. */
    double exposureWithout(int link) {
        double cost = 0;
        for (int layer = 0; layer < window.firstOpenLayer; layer++) {
            if (links.isUp(link, layer)) {
                int leaves =
                        (linksUp(links.from[link], layer) == 2 ? 1 : 0) + (linksUp(links.to[link], layer) == 2 ? 1 : 0);
                cost += leaves * leafCost * seconds[layer];
            }
        }
        return cost;
    }

    /** What it is worth to have no leaf, for as long as a layer lasts. */
    double leafCost(int layer) {
        return leafCost * seconds[layer];
    }

    /** A cost nearer to 0 than this may be nothing but rounding. */
    double roundingError() {
        return 1e-14 * outageCost * network.linkable() * windowSeconds;
    }

    /** How often the loads have been counted. */
    int loadCounts() {
        return loadCounts;
    }

    void countLoads() {
        loadCounts++;
        for (Routes layer : routes) {
            layer.countLoads();
        }
    }

    double seconds(int layer) {
        return seconds[layer];
    }

    private void log(int link) {
        if (logged == loggedLink.length) {
            loggedLink = Arrays.copyOf(loggedLink, 2 * logged);
            loggedOtherCost = Arrays.copyOf(loggedOtherCost, 2 * logged);
            loggedMark = Arrays.copyOf(loggedMark, 2 * logged * routes.length);
            loggedCost = Arrays.copyOf(loggedCost, 2 * logged * routes.length);
        }
        for (int layer = 0; layer < routes.length; layer++) {
            loggedMark[logged * routes.length + layer] = routes[layer].mark();
            loggedCost[logged * routes.length + layer] = routes[layer].cost();
        }
        loggedOtherCost[logged] = otherCost;
        loggedLink[logged++] = link;
    }

    /** What the changes since the last commit cost, in points of score times seconds. */
    double cost() {
        double cost = otherCost;
        for (int layer = 0; layer < routes.length; layer++) {
            cost += seconds[layer] * routes[layer].cost();
        }
        return cost;
    }

    /** The number of changes since the last commit: a point to come back to. */
    int mark() {
        return logged;
    }

    boolean isChanged(int link) {
        for (int i = 0; i < logged; i++) {
            if (loggedLink[i] == link) {
                return true;
            }
        }
        return false;
    }

    void undoTo(int mark) {
        if (mark == logged) {
            return;
        }
        for (int layer = 0; layer < routes.length; layer++) {
            routes[layer].undoTo(loggedMark[mark * routes.length + layer], loggedCost[mark * routes.length + layer]);
        }
        otherCost = loggedOtherCost[mark];
        while (logged > mark) {
            int link = loggedLink[--logged];
            toggle(link);
            if (link == links.size - 1 && link >= firstNew && !links.present[link]) {
                links.size--;
            }
        }
    }

    void commit() {
        logged = 0;
        otherCost = 0;
        for (Routes layer : routes) {
            layer.commit();
        }
    }

    /** The satellites that have no route now. */
    int disconnected() {
        return (int) Arrays.stream(routes[0].distanceKm, 0, network.satellites())
                .filter(km -> km == Routes.NO_ROUTE)
                .count();
    }

    /** Whether the earlier link with this index is still present. */
    boolean keeps(int earlier) {
        return links.present[earlier];
    }

    /** The present links, in the order of their keys. */
    List<LiveLink> live() {
        List<LiveLink> live = new ArrayList<>();
        for (int link = 0; link < links.size; link++) {
            if (links.present[link] && links.type[link] != Links.TERRESTRIAL) {
                long key = Link.of(Pair.of(links.from[link], links.to[link]), links.type[link]);
                live.add(new LiveLink(key, links.startMillis[link]));
            }
        }
        live.sort(Comparator.comparingLong(LiveLink::key));
        return live;
    }
}
