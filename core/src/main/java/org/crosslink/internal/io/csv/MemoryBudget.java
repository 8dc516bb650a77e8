package org.crosslink.internal.io.csv;

import org.crosslink.internal.io.table.Table;

/** Refuses a table that would fill the heap, while there is still room to say so. */
final class MemoryBudget {
    private final long heapBytes = Runtime.getRuntime().maxMemory();
    private long bytesLeft = heapBytes / 4 * 3;

    void spend(int bytes, Table table) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw table.place()
                    .error(
                            "the table is too large for " + (heapBytes >> 20) + " MB of memory",
                            "Use a shorter table, or give Java more memory with -Xmx.");
        }
    }
}
