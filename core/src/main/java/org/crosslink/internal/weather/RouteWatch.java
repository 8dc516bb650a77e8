package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.weather.ShelteredParts.Change;

/** Goes through one trial, and finds for how long each satellite has no route to the main station. */
final class RouteWatch {
    private static final int[] NOTHING = {};

    /** By satellite: all its time without a route, and the longest stretch of it. */
    final long[] cutOffMillis;

    final long[] longestMillis;

    private final Network network;
    private final int[] partOf;
    private final List<Contact> up = new ArrayList<>();
    private int[] feeds = NOTHING;
    private BitSet reached = new BitSet();

    /** By satellite; NaN while it has a route. */
    private final double[] cutOffSince;

    /**
     * Follows the whole horizon.
     *
     * @param contacts what is left of the exposed ones, in the order of their starts
     */
    RouteWatch(Network network, List<Change> changes, List<Contact> contacts, double horizonSeconds) {
        this.network = network;
        partOf = IntStream.range(0, network.linkable()).toArray();
        cutOffMillis = new long[network.satellites()];
        longestMillis = new long[network.satellites()];
        cutOffSince = new double[network.satellites()];
        int changed = 0;
        int started = 0;
        for (double seconds = 0; seconds < horizonSeconds; ) {
            int[] moved = NOTHING;
            if (changed < changes.size() && changes.get(changed).seconds() <= seconds) {
                moved = apply(changes.get(changed++));
            }
            while (started < contacts.size() && contacts.get(started).startSeconds() <= seconds) {
                up.add(contacts.get(started++));
            }
            double next = Math.min(dropEnded(seconds), horizonSeconds);
            look(seconds, moved);
            next = changed < changes.size()
                    ? Math.min(next, changes.get(changed).seconds())
                    : next;
            seconds = started < contacts.size()
                    ? Math.min(next, contacts.get(started).startSeconds())
                    : next;
        }
        for (int satellite = 0; satellite < cutOffSince.length; satellite++) {
            note(satellite, true, horizonSeconds);
        }
    }

    private int[] apply(Change change) {
        for (int i = 0; i < change.moved().length; i++) {
            partOf[change.moved()[i]] = change.parts()[i];
        }
        feeds = change.feeds();
        return change.moved();
    }

    /** Returns when the next one ends. */
    private double dropEnded(double seconds) {
        up.removeIf(contact -> contact.endSeconds() <= seconds);
        double next = Double.POSITIVE_INFINITY;
        for (Contact contact : up) {
            next = Math.min(next, contact.endSeconds());
        }
        return next;
    }

    private void look(double seconds, int[] moved) {
        BitSet before = reached;
        reached = new BitSet(partOf.length + 1);
        if (network.mainStation() != Network.NONE) {
            reached.set(partOf[network.mainStation()]);
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Contact contact : up) {
                grew |= spread(contact.from(), contact.to());
            }
        }
        for (int pair : feeds) {
            spread(Pair.low(pair), Pair.high(pair));
        }
        boolean isSame = reached.equals(before);
        for (int i = 0; i < (isSame ? moved.length : cutOffSince.length); i++) {
            int node = isSame ? moved[i] : i;
            if (network.isSatellite(node)) {
                note(node, reached.get(partOf[node]), seconds);
            }
        }
    }

    /** Lets a route go on over a link, and says whether that reaches another part. */
    private boolean spread(int a, int b) {
        boolean hasA = reached.get(partOf[a]);
        if (hasA == reached.get(partOf[b]) || !network.isRelay(hasA ? a : b)) {
            return false;
        }
        reached.set(partOf[hasA ? b : a]);
        return true;
    }

    private void note(int satellite, boolean hasRoute, double seconds) {
        double since = cutOffSince[satellite];
        if (hasRoute && !Double.isNaN(since)) {
            long millis = Math.round(1000 * seconds) - Math.round(1000 * since);
            cutOffMillis[satellite] += millis;
            longestMillis[satellite] = Math.max(longestMillis[satellite], millis);
            cutOffSince[satellite] = Double.NaN;
        } else if (!hasRoute && Double.isNaN(since)) {
            cutOffSince[satellite] = seconds;
        }
    }
}
