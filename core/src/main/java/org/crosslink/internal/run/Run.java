package org.crosslink.internal.run;

import java.util.concurrent.atomic.AtomicInteger;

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
}
