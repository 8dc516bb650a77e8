package org.crosslink.internal.input.text;

import java.util.function.Supplier;

/** Refuses input that would fill the heap, while there is still room to say so. */
public final class MemoryBudget {
    private final long heapBytes = Runtime.getRuntime().maxMemory();
    private long bytesLeft = heapBytes / 4 * 3;

    /** Counts bytes that are kept. */
    public void spend(long bytes, Supplier<Place> place) {
        reserve(bytes, place);
        bytesLeft -= bytes;
    }

    /** Checks that there is room for bytes that are needed only for a while. */
    public void reserve(long bytes, Supplier<Place> place) {
        if (bytes > bytesLeft) {
            throw place.get()
                    .error(
                            "the input is too large for " + (heapBytes >> 20) + " MB of memory",
                            "Use a shorter file, or allow more memory, as in JAVA_OPTS=-Xmx8g.");
        }
    }
}
