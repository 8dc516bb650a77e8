package org.crosslink.internal.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Tells a search to wrap up: at a time limit, or when someone asks. A stopped search still gives a legal plan. */
public final class Stop {
    /** Why a search ended. */
    public enum Reason {
        FINISHED,
        TIME_LIMIT,
        INTERRUPTED
    }

    private final long startNanos = System.nanoTime();
    private final long limitNanos;
    private final @Nullable Stop whole;
    private volatile boolean interrupted;
    private volatile boolean hurried;

    /** Starts the clock; null sets no limit. */
    public Stop(@Nullable Duration limit) {
        this(limit == null ? Long.MAX_VALUE : limit.toNanos(), null);
    }

    private Stop(long limitNanos, @Nullable Stop whole) {
        this.limitNanos = limitNanos;
        this.whole = whole;
    }

    /** For a part of the work, which has the time from now until a share of this limit. If the part is cut short, so is the whole. */
    public Stop until(double share) {
        return new Stop(
                limitNanos == Long.MAX_VALUE ? limitNanos : Math.max(1, (long) ((share - shareSpent()) * limitNanos)),
                this);
    }

    private boolean wasAsked() {
        return interrupted || (whole != null && whole.wasAsked());
    }

    private void hurry() {
        hurried = true;
        if (whole != null) {
            whole.hurry();
        }
    }

    public static Stop never() {
        return new Stop(null);
    }

    public void interrupt() {
        interrupted = true;
    }

    /** Whether the search must wrap up now. */
    public boolean isDue() {
        return isPast(1);
    }

    /** Whether a share of the time limit is spent. A search that asks must cut its work short on a yes. */
    public boolean isPast(double share) {
        boolean past = wasAsked() || isBehind(share);
        if (past) {
            hurry();
        }
        return past;
    }

    /** As {@link #isPast}, for a search that answers an interruption in another way than by hurrying. */
    public boolean isBehind(double share) {
        if (limitNanos != Long.MAX_VALUE && shareSpent() >= share) {
            hurry();
            return true;
        }
        return false;
    }

    /** Whether the search has been told to cut its work short. */
    public boolean wasBehind() {
        return hurried;
    }

    /** A search that asks must end on a yes. */
    public boolean isInterrupted() {
        return wasAsked() && isDue();
    }

    /** The share of the time limit that is spent; all but 0 when there is no limit. */
    public double shareSpent() {
        return (System.nanoTime() - startNanos) / (double) limitNanos;
    }

    /** {@code FINISHED} unless the search was in fact cut short. */
    public Reason reason() {
        if (!hurried) {
            return Reason.FINISHED;
        }
        return wasAsked() ? Reason.INTERRUPTED : Reason.TIME_LIMIT;
    }
}
