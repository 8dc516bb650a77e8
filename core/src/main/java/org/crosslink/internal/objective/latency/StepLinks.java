package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/**
 * The links that could be up in one step: each visible pair, once for each type that it can use. They are numbered in
 * the order of their {@link Link} keys, so the types of one pair are neighbours.
 */
public final class StepLinks {
    private final long[] keys;
    private final int[] from;
    private final int[] to;
    private final int[] fromPort;
    private final int[] toPort;
    private final int[] firstOfPair;
    private final long[] lengthMm;
    private final Sightlines sightlines;
    private final int[] terrestrial;
    private final Network network;
    private final @Nullable Pointing pointing;
    private final double startSeconds;
    private final double endSeconds;

    /** Two for each link, made on demand. Threads may race to make them, and theirs are alike. */
    private volatile long @Nullable [] terminals;

    public StepLinks(Scenario scenario, int step) {
        this(
                scenario.network(),
                scenario.visibility().at(step),
                scenario.realTerminals().pointing(),
                (double) scenario.timeline().secondsAt(step),
                (double) scenario.timeline().secondsAt(step + 1));
    }

    /** It takes no account of where terminals can point. */
    public StepLinks(Network network, Sightlines sightlines) {
        this(network, sightlines, null, 0, 0);
    }

    private StepLinks(
            Network network,
            Sightlines sightlines,
            @Nullable Pointing pointing,
            double startSeconds,
            double endSeconds) {
        this.network = network;
        this.pointing = pointing;
        this.startSeconds = startSeconds;
        this.endSeconds = endSeconds;
        this.sightlines = sightlines;
        int count = 0;
        int terrestrialCount = 0;
        for (int line = 0; line < sightlines.size(); line++) {
            count += Integer.bitCount(sightlines.usableTypes(network, line));
            terrestrialCount += sightlines.isTerrestrial(network, line) ? 1 : 0;
        }
        keys = new long[count];
        from = new int[count];
        to = new int[count];
        fromPort = new int[count];
        toPort = new int[count];
        firstOfPair = new int[count];
        lengthMm = new long[count];
        terrestrial = new int[terrestrialCount];
        int link = 0;
        for (int line = 0; line < sightlines.size(); line++) {
            if (sightlines.isTerrestrial(network, line)) {
                terrestrial[--terrestrialCount] = line;
            }
            int first = link;
            for (int types = sightlines.usableTypes(network, line); types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                keys[link] = Link.of(sightlines.pair(line), type);
                from[link] = sightlines.from(line);
                to[link] = sightlines.to(line);
                fromPort[link] = network.port(from[link], type);
                toPort[link] = network.port(to[link], type);
                firstOfPair[link] = first;
                lengthMm[link++] = Topology.millimetres(sightlines.rangeKm(line));
            }
        }
    }

    public int size() {
        return keys.length;
    }

    public long key(int link) {
        return keys[link];
    }

    /** The number of the link with this key, or a negative number if it cannot be up in this step. */
    public int indexOf(long key) {
        return Arrays.binarySearch(keys, key);
    }

    public int from(int link) {
        return from[link];
    }

    public int to(int link) {
        return to[link];
    }

    public int fromPort(int link) {
        return fromPort[link];
    }

    public int toPort(int link) {
        return toPort[link];
    }

    /** The terminals at one end that may serve a link in some part of the step, as in {@link Network#serving}. */
    public long terminalsAt(int node, int link) {
        long[] known = terminals;
        if (known == null) {
            known = new long[2 * keys.length];
            for (int each = 0; each < keys.length; each++) {
                known[2 * each] = reaching(from[each], to[each], Link.type(keys[each]));
                known[2 * each + 1] = reaching(to[each], from[each], Link.type(keys[each]));
            }
            terminals = known;
        }
        return known[2 * link + (node == from[link] ? 0 : 1)];
    }

    private long reaching(int node, int other, int type) {
        return pointing == null || network.nodes().get(node).named().isEmpty()
                ? network.serving(node, type)
                : pointing.glimpsing(node, other, type, startSeconds, endSeconds);
    }

    /** The lowest link between the same two nodes, which stands for their pair. */
    public int firstOfPair(int link) {
        return firstOfPair[link];
    }

    public long lengthMm(int link) {
        return lengthMm[link];
    }

    public int terrestrialLinks() {
        return terrestrial.length;
    }

    public int terrestrialPair(int index) {
        return sightlines.pair(terrestrial[index]);
    }

    int[] sortedTerrestrialPairs() {
        return Arrays.stream(terrestrial).map(sightlines::pair).sorted().toArray();
    }

    public long terrestrialLengthMm(int index) {
        return Topology.millimetres(sightlines.rangeKm(terrestrial[index]));
    }

    /** The same step without its satellites' links, to keep where the whole would take too much memory. */
    public StepLinks terrestrialOnly(Network network) {
        Sightlines.Builder lines = new Sightlines.Builder();
        for (int line : terrestrial) {
            lines.add(sightlines.from(line), sightlines.to(line), sightlines.rangeKm(line));
        }
        return new StepLinks(network, lines.build());
    }

    /** Leaves a topology with only this step's terrestrial links. */
    public void reset(Topology topology) {
        topology.clear();
        for (int index = 0; index < terrestrial.length; index++) {
            int line = terrestrial[index];
            topology.link(sightlines.from(line), sightlines.to(line), terrestrialLengthMm(index));
        }
    }

    public void addTo(Topology topology, int link) {
        topology.link(from[link], to[link], lengthMm[link]);
    }

    /** Makes a topology the ideal configuration (report, section 4.1): every pair up that could be. */
    public void loadIdeal(Topology topology) {
        reset(topology);
        for (int link = 0; link < keys.length; link++) {
            if (firstOfPair[link] == link) {
                addTo(topology, link);
            }
        }
    }
}
