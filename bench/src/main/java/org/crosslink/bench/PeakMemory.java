package org.crosslink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Watches the resident memory of the programs that a benchmark starts. It needs Linux's /proc. */
final class PeakMemory implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong peakKb = new AtomicLong();

    @SuppressWarnings("FutureReturnValueIgnored") // A look cannot fail.
    PeakMemory() {
        timer.scheduleAtFixedRate(
                () -> ProcessHandle.current().children().forEach(this::look), 0, 250, TimeUnit.MILLISECONDS);
    }

    private void look(ProcessHandle child) {
        try {
            Files.readAllLines(Path.of("/proc/" + child.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .forEach(line -> peakKb.accumulateAndGet(Long.parseLong(line.replaceAll("\\D", "")), Math::max));
        } catch (IOException ended) {
            // It has just ended, or this is not Linux.
        }
    }

    /** In megabytes, as text; a dash if nothing could be seen. */
    String megabytes() {
        return peakKb.get() == 0 ? "-" : Long.toString(peakKb.get() / 1024);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
