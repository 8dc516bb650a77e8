package org.crosslink.internal.model;

import java.util.List;

/** The geometry of the rest of a horizon. */
record LaterPointing(Pointing whole, double shiftSeconds) implements Pointing {
    @Override
    public boolean isClear(int a, int b, int type, double fromSeconds, double toSeconds) {
        return whole.isClear(a, b, type, shiftSeconds + fromSeconds, shiftSeconds + toSeconds);
    }

    @Override
    public long following(int node, int other, int type, double fromSeconds, double toSeconds) {
        return whole.following(node, other, type, shiftSeconds + fromSeconds, shiftSeconds + toSeconds);
    }

    @Override
    public long glimpsing(int node, int other, int type, double fromSeconds, double toSeconds) {
        return whole.glimpsing(node, other, type, shiftSeconds + fromSeconds, shiftSeconds + toSeconds);
    }

    @Override
    public double cacheBytes() {
        return whole.cacheBytes();
    }

    @Override
    public ViewLimits viewLimits(int node, int type) {
        return whole.viewLimits(node, type);
    }

    @Override
    public Direction direction(int node, int other, double seconds) {
        return whole.direction(node, other, shiftSeconds + seconds);
    }

    @Override
    public List<Measure> measures(int a, int b, int type, double seconds) {
        return whole.measures(a, b, type, shiftSeconds + seconds);
    }
}
