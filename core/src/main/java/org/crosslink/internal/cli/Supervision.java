package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.crosslink.internal.run.Progress;

/**
 * For a program that runs the command, and sets {@code CROSSLINK_SUPERVISED=1}. It gets progress as lines of text, and
 * stops the command by closing its standard input. Unlike a signal, that works on every system, and also when the program dies.
 */
final class Supervision implements Progress {
    /** As after Ctrl-C. */
    private static final int INTERRUPTED = 130;

    private final PrintWriter err;
    private String lastPhase = "";
    private long lastPercent;

    Supervision(PrintWriter err) {
        this.err = err;
    }

    static boolean isAskedFor() {
        return "1".equals(System.getenv("CROSSLINK_SUPERVISED"));
    }

    /** Exiting runs the same hooks as Ctrl-C does. */
    static void stopAtTheEndOfInput() {
        Thread watcher = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException broken) {
                        // An input that fails has ended too.
                    }
                    System.exit(INTERRUPTED);
                },
                "crosslink-supervision");
        watcher.setDaemon(true);
        watcher.start();
    }

    @Override
    public synchronized void report(String phase, long done, long total) {
        long percent = Math.min(100, 100 * done / Math.max(1, total));
        if (!phase.equals(lastPhase) || percent != lastPercent) {
            lastPhase = phase;
            lastPercent = percent;
            err.println("progress: " + percent + "% " + phase);
        }
    }
}
