package org.crosslink.internal.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.TerminalPool;
import org.crosslink.internal.run.Rng;

/**
 * Joins the satellites by some of a list of links, within their terminals. With two terminals each, that is a ring.
 *
 * <p>The best links are taken first, as long as they close no loop, which leaves chains whose ends seldom see each
 * other. So an idle terminal takes a busy one's place, which leaves another idle, until two idle ones meet (Pósa, 1976).
 */
public final class Ring {
    /** With this many cross terminals on average, a link can be made before another breaks. */
    private static final int AMPLE_TERMINALS = 3;

    private static final int ATTEMPTS_PER_SATELLITE = 200;

    /** An attempt may visit every satellite, so large networks get fewer. */
    private static final long MOST_VISITS = 200_000_000;

    /** The chance of passing over a satellite's best link for its next, again and again. */
    private static final double CHANCE_OF_NEXT = 0.8;

    private static final long NO_LINK = Long.MIN_VALUE;

    private final Network network;
    private final TerminalPool terminals;

    // By satellite: the links on offer, best first, and those that are taken.
    private final List<List<Long>> offered = new ArrayList<>();
    private final List<List<Long>> taken = new ArrayList<>();
    private final int[] typesOffered;

    // The last search from a satellite: whom it reached, and by which link.
    private final int[] reached;
    private final long[] linkIn;
    private int reachedCount;

    private Ring(Network network, long[] links) {
        this.network = network;
        terminals = new TerminalPool(network);
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            offered.add(new ArrayList<>());
            taken.add(new ArrayList<>());
        }
        reached = new int[network.satellites()];
        linkIn = new long[network.satellites()];
        Arrays.fill(linkIn, NO_LINK);
        typesOffered = new int[network.satellites()];
        for (long link : links) {
            for (int end : new int[] {low(link), high(link)}) {
                offered.get(end).add(link);
                typesOffered[end] |= 1 << Link.type(link);
            }
        }
    }

    /**
     * Rings of links that last, for a network that has no terminal to spare; else none. Latency depends on how often a
     * ring passes the stations, which its length does not tell, so there are up to two.
     */
    public static List<int[]> candidates(Scenario scenario, long seed) {
        List<int[]> rings = new ArrayList<>();
        for (long[] links :
                isThin(scenario.network()) ? LastingLinks.of(scenario).toList() : List.<long[]>of()) {
            int[] pairs = of(scenario.network(), links, seed);
            if (pairs.length > 0 && rings.stream().noneMatch(earlier -> Arrays.equals(earlier, pairs))) {
                rings.add(pairs);
            }
        }
        return rings;
    }

    /** A ring for such a network to start from, whether or not its links last. */
    public static int[] ofFirstStep(Scenario scenario, long seed) {
        return candidates(scenario.withFirstSteps(1), seed).stream().findFirst().orElse(new int[0]);
    }

    private static boolean isThin(Network network) {
        long terminals = IntStream.range(0, network.satellites())
                .mapToLong(network::crossTerminals)
                .sum();
        return terminals > 0 && terminals < (long) AMPLE_TERMINALS * network.satellites();
    }

    /**
     * The pairs that are joined, in order; none if the links could not join even half of the satellites.
     *
     * @param links {@link Link} keys, best first
     */
    static int[] of(Network network, long[] links, long seed) {
        Ring ring = new Ring(network, links);
        int joinable = ring.largestPart();
        if (links.length == 0 || 2 * joinable < network.satellites()) {
            return new int[0];
        }
        for (long link : links) {
            if (ring.isFree(low(link), Link.type(link)) && ring.isFree(high(link), Link.type(link))) {
                ring.search(ring.taken, low(link));
                if (ring.linkIn[high(link)] == NO_LINK) {
                    ring.take(link);
                }
            }
        }
        return ring.rotate(joinable, new Rng(seed));
    }

    private int largestPart() {
        boolean[] seen = new boolean[reached.length];
        int largest = 0;
        for (int root = 0; root < seen.length; root++) {
            if (!seen[root]) {
                search(offered, root);
                Arrays.stream(reached, 0, reachedCount).forEach(satellite -> seen[satellite] = true);
                largest = Math.max(largest, reachedCount);
            }
        }
        return largest;
    }

    /** Returns the pairs as of the last link that was gained, since rotations alone only make the links longer. */
    private int[] rotate(int joinable, Rng rng) {
        int satellites = network.satellites();
        int[] pairs = pairs();
        long attempts = Math.min((long) ATTEMPTS_PER_SATELLITE * satellites, MOST_VISITS / satellites);
        for (long attempt = 0; attempt < attempts; attempt++) {
            int near = nextIdle(rng.nextInt(satellites));
            if (near == Network.NONE) {
                break;
            }
            List<Long> links = offered.get(near);
            int rank = 0;
            while (rng.nextDouble() < CHANCE_OF_NEXT) {
                rank++;
            }
            if (gains(near, links.get(rank % links.size()), joinable, rng)) {
                pairs = pairs();
            }
        }
        return pairs;
    }

    private int nextIdle(int from) {
        for (int passed = 0; passed < reached.length; passed++) {
            int satellite = (from + passed) % reached.length;
            if (isIdle(satellite)) {
                return satellite;
            }
        }
        return Network.NONE;
    }

    private boolean isIdle(int satellite) {
        for (int types = typesOffered[satellite]; types != 0; types &= types - 1) {
            if (isFree(satellite, Integer.numberOfTrailingZeros(types))) {
                return true;
            }
        }
        return false;
    }

    /** Takes a link if that splits nothing, and says whether it took idle terminals at both ends. */
    private boolean gains(int near, long link, int joinable, Rng rng) {
        int far = low(link) ^ high(link) ^ near;
        if (!isFree(near, Link.type(link))
                || taken.get(near).stream().anyMatch(other -> Link.pair(other) == Link.pair(link))) {
            return false;
        }
        search(taken, near);
        boolean loops = linkIn[far] != NO_LINK;
        if (isFree(far, Link.type(link))) {
            // A loop that leaves anyone out would have no end to go on from.
            boolean helps = !loops || reachedCount == joinable;
            if (helps) {
                take(link);
            }
            return helps;
        }
        long victim = loops
                ? linkIn[far]
                : taken.get(far).get(rng.nextInt(taken.get(far).size()));
        if (Link.type(victim) == Link.type(link)) {
            taken.get(low(victim)).remove(victim);
            taken.get(high(victim)).remove(victim);
            terminals.hold(low(victim), high(victim), Link.type(victim), -1);
            take(link);
        }
        return false;
    }

    private void search(List<List<Long>> links, int root) {
        for (int i = 0; i < reachedCount; i++) {
            linkIn[reached[i]] = NO_LINK;
        }
        reached[0] = root;
        reachedCount = 1;
        for (int next = 0; next < reachedCount; next++) {
            for (long link : links.get(reached[next])) {
                int other = low(link) ^ high(link) ^ reached[next];
                if (other != root && linkIn[other] == NO_LINK) {
                    linkIn[other] = link;
                    reached[reachedCount++] = other;
                }
            }
        }
    }

    private boolean isFree(int satellite, int type) {
        return terminals.free(satellite, type) > 0;
    }

    private void take(long link) {
        taken.get(low(link)).add(link);
        taken.get(high(link)).add(link);
        terminals.hold(low(link), high(link), Link.type(link), 1);
    }

    private int[] pairs() {
        return taken.stream()
                .flatMap(List::stream)
                .mapToInt(Link::pair)
                .sorted()
                .distinct()
                .toArray();
    }

    private static int low(long link) {
        return Pair.low(Link.pair(link));
    }

    private static int high(long link) {
        return Pair.high(Link.pair(link));
    }
}
