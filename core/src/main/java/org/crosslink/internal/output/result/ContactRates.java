package org.crosslink.internal.output.result;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/** The scenario's rate for each contact of a plan: an entry for its first step, and one for each change. */
public final class ContactRates {
    /** The contact's index and the step as ints, then Mbit/s as a double. */
    static final int BYTES_PER_ENTRY = 16;

    /** The contact in the high half and the step in the low, ascending. */
    private final long[] keys;

    private final double[] mbps;

    /** Makes room for the entries, which a file then fills in. */
    ContactRates(int entries) {
        keys = new long[entries];
        mbps = new double[entries];
    }

    /**
     * Null if no contact has a limit.
     *
     * @param ranges if they are known already
     */
    static @Nullable ContactRates of(Scenario scenario, Plan plan, @Nullable Ranges ranges) {
        LinkRates rates = scenario.data().rates();
        if (rates.equals(LinkRates.UNLIMITED)) {
            return null;
        }
        ContactSweep sweep = new ContactSweep(plan.contacts(), scenario.timeline());
        double[] latest = new double[plan.contacts().size()];
        Arrays.fill(latest, Double.NaN);
        LongStream.Builder keys = LongStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            List<Contact> touching = sweep.next();
            Sightlines lines =
                    ranges != null ? Sightlines.EMPTY : scenario.visibility().among(step, ContactSweep.pairs(touching));
            for (int i = 0; i < touching.size(); i++) {
                Contact contact = touching.get(i);
                int index = sweep.indexAt(i);
                double km = ranges != null ? ranges.km(index, step) : lines.rangeKm(lines.indexOf(contact.pair()));
                double rate = rates.mbps(step, contact.pair(), contact.type(), km);
                if (rate != latest[index]) {
                    latest[index] = rate;
                    keys.add(key(index, step));
                    values.add(rate);
                }
            }
        }
        double[] found = values.build().toArray();
        return Arrays.stream(found).allMatch(Double::isInfinite)
                ? null
                : sorted(keys.build().toArray(), found);
    }

    private static ContactRates sorted(long[] keys, double[] mbps) {
        ContactRates sorted = new ContactRates(keys.length);
        System.arraycopy(keys, 0, sorted.keys, 0, keys.length);
        Arrays.sort(sorted.keys);
        for (int i = 0; i < keys.length; i++) {
            sorted.mbps[Arrays.binarySearch(sorted.keys, keys[i])] = mbps[i];
        }
        return sorted;
    }

    private static long key(int contact, int step) {
        return (long) contact << Integer.SIZE | step;
    }

    /** The rate of the plan's contact with this index, in a step that it touches; infinite if it has no limit. */
    public double mbps(int contact, int step) {
        int entry = entryAfter(contact, step) - 1;
        return entry < 0 ? Double.POSITIVE_INFINITY : mbps[entry];
    }

    /** The first later step in which the contact has another rate, or {@link Integer#MAX_VALUE}. */
    public int nextChange(int contact, int step) {
        int entry = entryAfter(contact, step);
        return entry < keys.length && keys[entry] >> Integer.SIZE == contact ? (int) keys[entry] : Integer.MAX_VALUE;
    }

    private int entryAfter(int contact, int step) {
        int found = Arrays.binarySearch(keys, key(contact, step));
        return found >= 0 ? found + 1 : -found - 1;
    }

    int entries() {
        return keys.length;
    }

    /** Fills the buffer, from this entry on. */
    void put(int first, ByteBuffer bytes) {
        for (int entry = first; bytes.hasRemaining(); entry++) {
            bytes.putInt((int) (keys[entry] >> Integer.SIZE))
                    .putInt((int) keys[entry])
                    .putDouble(mbps[entry]);
        }
    }

    /** Takes all the entries of the buffer. */
    void get(int first, ByteBuffer bytes) {
        for (int entry = first; bytes.hasRemaining(); entry++) {
            keys[entry] = key(bytes.getInt(), bytes.getInt());
            mbps[entry] = bytes.getDouble();
        }
    }
}
