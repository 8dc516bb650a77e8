package org.crosslink.internal.spark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.study.Job;
import org.crosslink.internal.study.Runner;

/**
 * The driver's side. Each run is a Spark job of one task, so that its result is saved as soon as it ends, and a run
 * that kills its executors fails alone. Spark itself gives a lost executor's task to another.
 */
record Dispatch(JavaSparkContext spark, Path out, Runner.Listener listener) {
    /** Each waits on a thread of the driver. */
    private static final int MOST_AT_ONCE = 1000;

    void run(List<Job> jobs) {
        Map<List<Path>, Broadcast<Parcel>> inputs = new HashMap<>();
        List<RemoteRun> runs = jobs.stream()
                .map(job -> RemoteRun.of(
                        job, inputs.computeIfAbsent(job.files(), unused -> spark.broadcast(RemoteRun.inputs(job)))))
                .toList();
        ExecutorService waiters = Executors.newFixedThreadPool(Math.min(MOST_AT_ONCE, jobs.size()));
        try {
            CompletableFuture<?>[] ends = new CompletableFuture<?>[jobs.size()];
            for (int i = 0; i < ends.length; i++) {
                Job job = jobs.get(i);
                RemoteRun run = runs.get(i);
                ends[i] = CompletableFuture.runAsync(() -> run(job, run), waiters);
            }
            await(CompletableFuture.allOf(ends));
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            waiters.shutdownNow();
        }
    }

    /** A job that is submitted while Spark gives up on its master never ends, so the context is watched too. */
    private void await(CompletableFuture<?> all) {
        while (!all.thenApply(unused -> true)
                .completeOnTimeout(false, 1, TimeUnit.SECONDS)
                .join()) {
            if (spark.sc().isStopped()) {
                throw SparkCluster.unusable(spark.master(), "Spark has stopped");
            }
        }
    }

    private void run(Job job, RemoteRun run) {
        RemoteRun.Outcome outcome;
        try {
            spark.setJobDescription(job.trial().toString());
            outcome = spark.parallelize(List.of(run), 1)
                    .map(RemoteRun::call)
                    .collect()
                    .get(0);
        } catch (Exception e) { // Scala declares none of its checked exceptions.
            if (spark.sc().isStopped()) {
                throw SparkCluster.unusable(spark.master(), SparkCluster.reason(e));
            }
            listener.failed(job, "Spark gave it up: " + SparkCluster.reason(e));
            return;
        }
        outcome.warnings().forEach(listener::warn);
        String failure = outcome.failure();
        if (failure != null) {
            listener.failed(job, failure);
            return;
        }
        try {
            outcome.results().commitTo(out.resolve(job.trial().folder()));
        } catch (InputException e) {
            listener.failed(job, String.valueOf(e.getMessage()));
            return;
        }
        listener.done(job);
    }
}
