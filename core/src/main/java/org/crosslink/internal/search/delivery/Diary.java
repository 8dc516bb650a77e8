package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One terminal's bookings, in order. They do not overlap. */
final class Diary {
    private Booking[] bookings = new Booking[4];
    /** A copy of their ends, which is quicker to search. */
    private long[] endMillis = new long[4];

    private int size;
    /** The last answer of {@link #after}. An edit asks about the same place several times. */
    private int finger;

    int size() {
        return size;
    }

    Booking get(int index) {
        return bookings[index];
    }

    /** Null beyond either end. */
    @Nullable
    Booking find(int index) {
        return index >= 0 && index < size ? bookings[index] : null;
    }

    /** The place of the first booking that ends after a time. */
    int after(long millis) {
        if (finger <= size
                && (finger == 0 || endMillis[finger - 1] <= millis)
                && (finger == size || endMillis[finger] > millis)) {
            return finger;
        }
        int low = 0;
        for (int count = size; count > 0; ) {
            int half = count >> 1;
            low += endMillis[low + half] <= millis ? count - half : 0;
            count = half;
        }
        finger = low;
        return low;
    }

    boolean contains(Booking booking) {
        return booking.equals(find(after(booking.startMillis())));
    }

    /** How much of an interval its bookings fill. */
    long busyMillis(long fromMillis, long toMillis) {
        long busy = 0;
        for (int at = after(fromMillis); at < size && bookings[at].startMillis() < toMillis; at++) {
            busy += Math.min(toMillis, endMillis[at]) - Math.max(fromMillis, bookings[at].startMillis());
        }
        return busy;
    }

    void add(Booking booking) {
        if (size == bookings.length) {
            bookings = Arrays.copyOf(bookings, 2 * size);
            endMillis = Arrays.copyOf(endMillis, 2 * size);
        }
        int at = after(booking.startMillis());
        System.arraycopy(bookings, at, bookings, at + 1, size - at);
        System.arraycopy(endMillis, at, endMillis, at + 1, size - at);
        bookings[at] = booking;
        endMillis[at] = booking.endMillis();
        size++;
    }

    void remove(Booking booking) {
        int at = after(booking.startMillis());
        size--;
        System.arraycopy(bookings, at + 1, bookings, at, size - at);
        System.arraycopy(endMillis, at + 1, endMillis, at, size - at);
    }
}
