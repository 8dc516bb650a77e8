package org.crosslink.internal.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The means of one search. Only the seed, and a stop that cuts the search short, may change its plan. */
public record Run(long seed, Team team, Stop stop, Progress progress) {
    /** For work that draws no lots: on the caller's thread, in silence, and to its end. */
    public static Run alone() {
        return new Run(0, new Team(1), Stop.never(), Progress.SILENT);
    }

    /** For a part of the work; see {@link Stop#until}. */
    public Run until(double shareOfTime) {
        return new Run(seed, team, stop.until(shareOfTime), progress);
    }

    /** A parallel loop that reports its progress. */
    public void forEach(String phase, int count, Team.Task task) {
        AtomicInteger done = new AtomicInteger();
        team.forEach(count, (index, member) -> {
            task.run(index, member);
            progress.report(phase, done.incrementAndGet(), count);
        });
    }

    /** Likewise, for tasks of which only so many fit in memory at once. They start in order. */
    public void forEach(String phase, int count, int mostAtOnce, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        team.forEach(Math.min(team.size(), mostAtOnce), (lane, member) -> {
            for (int index; (index = next.getAndIncrement()) < count; ) {
                task.accept(index);
                progress.report(phase, done.incrementAndGet(), count);
            }
        });
    }
}
