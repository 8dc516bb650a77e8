package org.crosslink.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.crosslink.internal.run.Progress;
import org.jspecify.annotations.Nullable;

/** Results on standard output; warnings, errors and, on a terminal only, a progress bar on standard error. */
final class Console implements AutoCloseable {
    private static final int BAR_WIDTH = 78;
    private static final String ERASE_BAR = "\r" + " ".repeat(BAR_WIDTH) + "\r";

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean onTerminal;
    private @Nullable ProgressBar bar;
    private volatile @Nullable String lastWords =
            "interrupted before the command was done. No result is left half written.";

    Console(PrintWriter out, PrintWriter err, boolean onTerminal) {
        this.out = out;
        this.err = err;
        this.onTerminal = onTerminal;
    }

    PrintWriter out() {
        endProgress();
        return out;
    }

    PrintWriter err() {
        // What was printed before comes first, where both go to one place.
        out().flush();
        return err;
    }

    synchronized void warn(String warning) {
        err().println("warning: " + warning);
    }

    synchronized void error(String message) {
        err().println("error: " + message);
    }

    /** Sets the warning for a signal that ends the process from now on; null where none is due. */
    void ifInterrupted(@Nullable String warning) {
        lastWords = warning;
    }

    /** It takes no lock of this console, whose holder may wait for ever on a full pipe. */
    void interrupted() {
        String warning = lastWords;
        if (warning != null) {
            err.println((onTerminal ? ERASE_BAR : "") + "warning: " + warning);
        }
    }

    Progress progress() {
        if (Supervision.isAskedFor()) {
            return new Supervision(err);
        }
        return onTerminal ? this::show : Progress.SILENT;
    }

    private synchronized void show(String phase, long done, long total) {
        if (bar == null || !bar.getTaskName().equals(phase) || bar.getMax() != total) {
            endProgress();
            bar = new ProgressBarBuilder()
                    .setTaskName(phase)
                    .setInitialMax(total)
                    .setRenderer(Console::render)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), BAR_WIDTH))
                    .build();
        }
        bar.stepTo(Math.max(done, bar.getCurrent()));
    }

    /** The library's own renderer needs JLine, which is not shipped, and fails without a word. */
    private static String render(ProgressState state, int width) {
        double share = Math.min(1, state.getNormalizedProgress());
        long seconds = state.getTotalElapsed().toSeconds();
        String line = String.format(
                Locale.ROOT,
                "%-20s %3d%% [%-40s] %d:%02d",
                state.getTaskName(),
                (int) (100 * share),
                "=".repeat((int) (40 * share)),
                seconds / 60,
                seconds % 60);
        return line.substring(0, Math.min(width, line.length()));
    }

    private synchronized void endProgress() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.append(ERASE_BAR).flush();
        }
    }

    @Override
    public void close() {
        out().flush();
        err.flush();
    }
}
