package org.crosslink;

import java.util.function.Consumer;

/** Turns the many reports of a search's threads into one for each percent, one at a time. */
final class ProgressRelay {
    private final Consumer<? super Progress> listener;
    private String phase = "";
    private long total;
    private long percent;

    ProgressRelay(Consumer<? super Progress> listener) {
        this.listener = listener;
    }

    synchronized void report(String nowPhase, long done, long nowTotal) {
        double fraction = done >= nowTotal ? 1 : (double) done / nowTotal;
        long nowPercent = (long) (100 * fraction);
        if (nowPercent > percent || nowTotal != total || !nowPhase.equals(phase)) {
            phase = nowPhase;
            total = nowTotal;
            percent = nowPercent;
            listener.accept(new Progress(phase, fraction));
        }
    }
}
