package org.crosslink.internal.run;

import java.util.function.Consumer;

/** Where a long search saves its work, entry by entry, so that a later run can go on from there. */
public interface Journal {
    Journal NONE = new Journal() {
        @Override
        public void open(long fingerprint, Consumer<byte[]> reader) {}

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public void append(byte[] entry) {}
    };

    /** Reads back the whole entries of an earlier run, if its fingerprint of the problem was the same. */
    void open(long fingerprint, Consumer<byte[]> reader);

    /** Whether enough work has been done since the last entry to be worth saving. */
    boolean isDue();

    void append(byte[] entry);
}
