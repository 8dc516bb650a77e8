package org.crosslink.internal.graph;

import java.util.Arrays;

/** An undirected graph whose links come and go. Each node's arcs lie together in flat arrays, in no particular order. */
public final class Adjacency {
    private static final int FIRST_ROOM = 6;

    private final int[] firstArc;
    private final int[] endArc;
    private final int[] endOfRoom;
    private int[] head;
    private double[] km;
    private int arcsUsed;

    public Adjacency(int nodes) {
        firstArc = new int[nodes];
        Arrays.setAll(firstArc, node -> node * FIRST_ROOM);
        endArc = firstArc.clone();
        endOfRoom = new int[nodes];
        Arrays.setAll(endOfRoom, node -> (node + 1) * FIRST_ROOM);
        arcsUsed = nodes * FIRST_ROOM;
        head = new int[arcsUsed + arcsUsed / 4];
        km = new double[head.length];
    }

    public int nodes() {
        return firstArc.length;
    }

    /** Removes every link. */
    public void clear() {
        System.arraycopy(firstArc, 0, endArc, 0, endArc.length);
    }

    /** Joins two nodes that are not joined. */
    public void link(int a, int b, double lengthKm) {
        addArc(a, b, lengthKm);
        addArc(b, a, lengthKm);
    }

    /** Parts two nodes that are joined. */
    public void unlink(int a, int b) {
        removeArc(a, b);
        removeArc(b, a);
    }

    private void addArc(int from, int to, double lengthKm) {
        if (endArc[from] == endOfRoom[from]) {
            moveToEnd(from);
        }
        head[endArc[from]] = to;
        km[endArc[from]++] = lengthKm;
    }

    private void moveToEnd(int node) {
        int degree = degree(node);
        if (arcsUsed + 2 * degree > head.length) {
            head = Arrays.copyOf(head, 2 * (arcsUsed + degree));
            km = Arrays.copyOf(km, head.length);
        }
        System.arraycopy(head, firstArc[node], head, arcsUsed, degree);
        System.arraycopy(km, firstArc[node], km, arcsUsed, degree);
        firstArc[node] = arcsUsed;
        endArc[node] = arcsUsed + degree;
        arcsUsed += 2 * degree;
        endOfRoom[node] = arcsUsed;
    }

    private void removeArc(int from, int to) {
        int arc = firstArc[from];
        while (head[arc] != to) {
            arc++;
        }
        head[arc] = head[--endArc[from]];
        km[arc] = km[endArc[from]];
    }

    public boolean areLinked(int a, int b) {
        for (int arc = firstArc[a]; arc < endArc[a]; arc++) {
            if (head[arc] == b) {
                return true;
            }
        }
        return false;
    }

    public int degree(int node) {
        return endArc[node] - firstArc[node];
    }

    public int firstArc(int node) {
        return firstArc[node];
    }

    public int endArc(int node) {
        return endArc[node];
    }

    public int head(int arc) {
        return head[arc];
    }

    public double km(int arc) {
        return km[arc];
    }
}
