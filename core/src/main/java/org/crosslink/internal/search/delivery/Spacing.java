package org.crosslink.internal.search.delivery;

import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.Inheritance;
import org.crosslink.internal.rules.Ports;
import org.crosslink.internal.rules.Turns;
import org.jspecify.annotations.Nullable;

/** How close two bookings of one terminal may be. Times that it works out fall on the grain. Any thread may ask. */
final class Spacing {
    /** A target moves while the terminal turns to it, so a slew's time is found by repetition. */
    private static final int REPEATS = 4;

    final long grainMillis;
    /** No two bookings need be farther apart. */
    final long widestMillis;

    private final Turns turns;
    private final Ports ports;
    /** Null unless the plan takes over real terminals from another. */
    private final @Nullable Inheritance inheritance;

    Spacing(Scenario scenario, long grainMillis) {
        this.grainMillis = grainMillis;
        turns = new Turns(scenario);
        ports = new Ports(scenario);
        inheritance = scenario.tellsTerminalsApart() && scenario.realTerminals().inherited() != null
                ? new Inheritance(scenario, turns)
                : null;
        widestMillis = grainMillis
                + IntStream.range(0, scenario.network().types().size())
                        .mapToLong(turns::longestMillis)
                        .max()
                        .orElse(0);
    }

    long floor(long millis) {
        return Math.floorDiv(millis, grainMillis) * grainMillis;
    }

    long ceiling(long millis) {
        return -floor(-millis);
    }

    /** With no angle to turn through. */
    long shortestMillis(int type) {
        return turns.shortestMillis(type);
    }

    /** The start of the later of two bookings at a node, put off as far as the earlier needs. */
    long startAfter(Booking earlier, Booking later, int node) {
        long start = later.startMillis();
        long safe = earlier.endMillis() + turns.longestMillis(later.type());
        for (int repeat = 0; start < safe; repeat++) {
            long ready = repeat == REPEATS
                    ? safe
                    : earlier.endMillis() + neededMillis(earlier, earlier.endMillis(), later, start, node);
            if (ready <= start) {
                break;
            }
            start = ceiling(ready);
        }
        return start;
    }

    /** The end of the earlier of two bookings at a node, brought forward as far as the later needs. */
    long endBefore(Booking earlier, Booking later, int node) {
        long end = earlier.endMillis();
        long safe = later.startMillis() - turns.longestMillis(later.type());
        for (int repeat = 0; end > safe; repeat++) {
            long latest = repeat == REPEATS
                    ? safe
                    : later.startMillis() - neededMillis(earlier, end, later, later.startMillis(), node);
            if (latest >= end) {
                break;
            }
            end = floor(latest);
        }
        return end;
    }

    private long neededMillis(Booking earlier, long endMillis, Booking later, long startMillis, int node) {
        int type = later.type();
        if (startMillis - endMillis < turns.shortestMillis(type)
                || turns.shortestMillis(type) == turns.longestMillis(type)) {
            return turns.shortestMillis(type);
        }
        return turns.neededMillis(
                node,
                later.seat().terminalAt(node),
                type,
                turns.aim(node, earlier.opportunity().otherEnd(node), endMillis),
                turns.aim(node, later.opportunity().otherEnd(node), startMillis - turns.acquisitionMillis(type)));
    }

    /** The earliest start that an earlier plan leaves to a booking. */
    long startAfterTakeover(Booking booking) {
        if (inheritance == null || booking.startMillis() >= 2 * widestMillis) {
            return 0;
        }
        Contact contact = booking.contact();
        long promised = inheritance.promisedMillis(contact);
        long freeMillis = Math.max(
                inheritance.rest(ports.of(contact, contact.from())).millis(),
                inheritance.rest(ports.of(contact, contact.to())).millis());
        return promised >= 0 && booking.startMillis() <= promised
                ? promised
                : ceiling(freeMillis + turns.longestMillis(contact.type()));
    }
}
