package org.crosslink;

import java.util.HashSet;
import java.util.Set;
import org.crosslink.internal.run.Stop;

/** Tells the searches that were given it to wrap up. Each still returns a legal plan. Any thread may use it. */
public final class Cancellation {
    private final Set<Stop> running = new HashSet<>();
    private boolean cancelled;

    public Cancellation() {}

    /** Returns at once. It also holds for searches that start later. */
    public synchronized void cancel() {
        cancelled = true;
        running.forEach(Stop::interrupt);
    }

    synchronized void attach(Stop stop) {
        running.add(stop);
        if (cancelled) {
            stop.interrupt();
        }
    }

    synchronized void detach(Stop stop) {
        running.remove(stop);
    }
}
