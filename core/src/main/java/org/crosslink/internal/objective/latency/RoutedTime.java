package org.crosslink.internal.objective.latency;

/** Adds up the time with a route and without, apart, so that always is exactly 1 and never is exactly 0. */
public final class RoutedTime {
    private double with;
    private double without;

    public void add(boolean hasRoute, double time) {
        if (hasRoute) {
            with += time;
        } else {
            without += time;
        }
    }

    public void add(RoutedTime other) {
        with += other.with;
        without += other.without;
    }

    public double share() {
        return with / (with + without);
    }
}
