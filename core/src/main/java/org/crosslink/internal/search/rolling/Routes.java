package org.crosslink.internal.search.rolling;

import java.util.Arrays;

/**
 * One layer's shortest routes to the main station, kept up to date as links come and go. A change visits only the nodes
 * whose routes it alters (Ramalingam and Reps, 1996), and is logged so that it can be undone.
 */
final class Routes {
    static final double NO_ROUTE = Double.POSITIVE_INFINITY;

    final double[] distanceKm;

    /** The first link of each node's route. */
    final int[] firstLink;

    /** The weight of the satellites that each node's route carries, as of the last {@link #countLoads}. */
    final double[] load;

    private final Links links;
    private final int layer;
    private final int main;
    private final RouteCost routeCost;

    /** What the logged changes have added to the cost. */
    private double cost;

    private int[] loggedNode = new int[256];
    private double[] loggedKm = new double[256];
    private int[] loggedLink = new int[256];
    private int logged;

    /** A ring that holds each node at most once. */
    private final int[] queue;

    private final boolean[] queued;
    private int head;
    private int tail;
    private final int[] branch;

    /** Routes the links that are present. */
    Routes(Links links, int layer, int main, RouteCost routeCost) {
        this.links = links;
        this.layer = layer;
        this.main = main;
        this.routeCost = routeCost;
        int nodes = links.degree.length;
        distanceKm = new double[nodes];
        firstLink = new int[nodes];
        load = new double[nodes];
        queue = new int[2 * Integer.highestOneBit(Math.max(nodes, 1))];
        queued = new boolean[nodes];
        branch = new int[nodes];
        Arrays.fill(distanceKm, NO_ROUTE);
        Arrays.fill(firstLink, Links.NONE);
        if (main >= 0) {
            shorten(main, 0, Links.NONE);
            spread();
        }
        commit();
    }

    double cost() {
        return cost;
    }

    /** The end of a link whose route begins with it, or a negative number if no route uses it. */
    int dependant(int link) {
        return firstLink[links.from[link]] == link
                ? links.from[link]
                : firstLink[links.to[link]] == link ? links.to[link] : -1;
    }

    void added(int link) {
        relax(links.from[link], link);
        relax(links.to[link], link);
        spread();
    }

    void removed(int link) {
        int top = dependant(link);
        if (top < 0) {
            return;
        }
        int size = collectBranch(top);
        for (int i = 0; i < size; i++) {
            set(branch[i], NO_ROUTE, Links.NONE);
        }
        for (int i = 0; i < size; i++) {
            int node = branch[i];
            for (int j = 0; j < links.degree[node]; j++) {
                int other = links.at[node][j];
                if (links.isUp(other, layer)) {
                    relax(links.otherEnd(other, node), other);
                }
            }
        }
        spread();
    }

    /** Lists a node and all whose routes pass through it, each after the one before it on its route. */
    private int collectBranch(int top) {
        int size = 0;
        branch[size++] = top;
        for (int next = 0; next < size; next++) {
            int node = branch[next];
            for (int i = 0; i < links.degree[node]; i++) {
                int link = links.at[node][i];
                int other = links.otherEnd(link, node);
                if (firstLink[other] == link) {
                    branch[size++] = other;
                }
            }
        }
        return size;
    }

    private void relax(int node, int link) {
        int other = links.otherEnd(link, node);
        double km = distanceKm[node] + links.rangeKm[layer][link];
        if (km < distanceKm[other]) {
            shorten(other, km, link);
        }
    }

    private void shorten(int node, double km, int link) {
        set(node, km, link);
        if (!queued[node]) {
            queued[node] = true;
            queue[tail++ & (queue.length - 1)] = node;
        }
    }

    private void spread() {
        while (head != tail) {
            int node = queue[head++ & (queue.length - 1)];
            queued[node] = false;
            for (int i = 0; i < links.degree[node]; i++) {
                int link = links.at[node][i];
                if (links.isUp(link, layer)) {
                    relax(node, link);
                }
            }
        }
    }

    private void set(int node, double km, int link) {
        if (logged == loggedNode.length) {
            loggedNode = Arrays.copyOf(loggedNode, 2 * logged);
            loggedKm = Arrays.copyOf(loggedKm, 2 * logged);
            loggedLink = Arrays.copyOf(loggedLink, 2 * logged);
        }
        loggedNode[logged] = node;
        loggedKm[logged] = distanceKm[node];
        loggedLink[logged++] = firstLink[node];
        cost += routeCost.of(node, km) - routeCost.of(node, distanceKm[node]);
        distanceKm[node] = km;
        firstLink[node] = link;
    }

    /** A point to come back to. */
    int mark() {
        return logged;
    }

    void undoTo(int mark, double costThen) {
        while (logged > mark) {
            logged--;
            distanceKm[loggedNode[logged]] = loggedKm[logged];
            firstLink[loggedNode[logged]] = loggedLink[logged];
        }
        cost = costThen;
    }

    void commit() {
        logged = 0;
        cost = 0;
    }

    void countLoads() {
        Arrays.setAll(load, node -> routeCost.weight(node, distanceKm[node]));
        for (int i = main < 0 ? 0 : collectBranch(main) - 1; i > 0; i--) {
            load[links.otherEnd(firstLink[branch[i]], branch[i])] += load[branch[i]];
        }
    }
}
