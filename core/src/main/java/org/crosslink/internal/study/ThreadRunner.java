package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.run.Team;

/** Runs as many jobs at once as there are threads and memory for, and shares any spare threads among them. */
public final class ThreadRunner implements Runner {
    /** A job's estimate is the least that it needs. */
    private static final double HEADROOM = 2;

    private final int threads;

    public ThreadRunner(int threads) {
        this.threads = threads;
    }

    @Override
    public void run(List<Job> jobs, Path out, Listener listener) {
        double largest = jobs.stream().mapToDouble(Job::leastBytes).max().orElse(0);
        double fitting = ProblemSize.usableHeapBytes() / (HEADROOM * largest);
        run(jobs, (int) Math.max(1, Math.min(fitting, Math.min(threads, jobs.size()))), out, listener);
    }

    private void run(List<Job> jobs, int lanes, Path out, Listener listener) {
        List<Job> crowdedOut = new CopyOnWriteArrayList<>();
        try (Team team = new Team(lanes)) {
            team.forEach(jobs.size(), (index, lane) -> {
                Job job = jobs.get(index);
                Path dir = out.resolve(job.trial().folder());
                int share = (threads + lane) / lanes;
                try {
                    job.trial().run(job.fingerprint(), UnaryOperator.identity(), dir, share, listener::warn);
                    // Reading its results takes memory too.
                    listener.done(job);
                } catch (RuntimeException | Error e) {
                    if (e instanceof OutOfMemoryError && lanes > 1) {
                        crowdedOut.add(job);
                    } else {
                        listener.failed(job, Trial.failure(e));
                    }
                }
            });
        }
        // Whether a run fails must not depend on which others ran beside it.
        if (!crowdedOut.isEmpty()) {
            run(crowdedOut, 1, out, listener);
        }
    }
}
