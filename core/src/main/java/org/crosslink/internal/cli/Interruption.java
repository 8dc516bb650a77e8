package org.crosslink.internal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.crosslink.internal.run.Stop;

/** While it is open, Ctrl-C stops the search, and the process waits for the best plan so far to be written. */
final class Interruption implements AutoCloseable {
    /** Java hears no second Ctrl-C while it shuts down, so the wait has an end of its own. */
    private static final long LONGEST_WAIT_SECONDS = 60;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Stop stop, Console console) {
        hook = new Thread(
                () -> {
                    stop.interrupt();
                    if (!awaitClose()) {
                        console.ifInterrupted("interrupted, and the search did not stop within " + LONGEST_WAIT_SECONDS
                                + " s, so its plan was not written.");
                        console.interrupted();
                    }
                },
                "crosslink-interruption");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The signal came just before, and the user has been told that nothing is written.
            new CompletableFuture<Boolean>().join();
        }
        console.ifInterrupted(null);
    }

    private boolean awaitClose() {
        try {
            return closed.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been let go.
        }
    }
}
