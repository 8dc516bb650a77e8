package org.crosslink.internal.io.csv;

import java.util.function.Supplier;
import org.crosslink.internal.io.table.Table;
import org.crosslink.internal.io.text.InputException;
import org.crosslink.internal.io.text.Place;

/** Refuses input that would fill the heap, while there is still room to say so. */
public final class MemoryBudget {
    private final long heapBytes = Runtime.getRuntime().maxMemory();
    private long bytesLeft = heapBytes / 4 * 3;

    void spend(int bytes, Table table) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw tooLarge(table.place());
        }
    }

    /** Counts bytes that are kept. */
    public void spend(long bytes, Supplier<Place> place) {
        reserve(bytes, place);
        bytesLeft -= bytes;
    }

    /** Checks that there is room for bytes that are needed only for a while. */
    public void reserve(long bytes, Supplier<Place> place) {
        if (bytes > bytesLeft) {
            throw tooLarge(place.get());
        }
    }

    private InputException tooLarge(Place place) {
        return place.error(
                "the input is too large for " + (heapBytes >> 20) + " MB of memory",
                "Use a shorter file, or allow more memory, as in JAVA_OPTS=-Xmx8g.");
    }
}
