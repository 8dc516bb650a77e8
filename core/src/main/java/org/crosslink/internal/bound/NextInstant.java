package org.crosslink.internal.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.graph.NodeQueue;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a dynamic programme: from the ways in which a chain can have ended, to those one instant later. It is a
 * best-first search that takes an edge or rules it out. A node's key is its appraisal plus the cheapest history that leaves it
 * the terminals for its taken edges, and so no configuration below it costs less. Wherever the search ends, all that is still
 * open costs at least the lowest key, and goes on as one history that holds nothing. One instance serves one thread.
 */
final class NextInstant {
    // A node's four words.
    private static final int TAKEN_LOW = 0;
    private static final int TAKEN_HIGH = 1;
    private static final int POSSIBLE_LOW = 2;
    private static final int POSSIBLE_HIGH = 3;
    private static final int WORDS = 4;

    /** Some 50 MB of them. */
    private static final int MOST_NODES = 600_000;

    /** In about nanoseconds, over all stages so far. */
    long work;

    private final NodeQueue queue = new NodeQueue();
    // By node.
    private int nodes;
    private long[] sets = new long[64 * WORDS];
    private double[] excess = new double[64];
    private int[] history = new int[64];
    private int[] branch = new int[64];

    /** One stage's means. */
    private final class Stage {
        final Appraisal appraisal;
        final Moment moment;
        final Histories before;
        final LongPredicate mayGoOn;
        /** By limit, then by its taken edges: the histories that leave too few terminals for them. */
        final List<Map<Long, long[]>> blocked;

        final long[][] scratch;
        /** By limit, how often it has ruled out a node's history. */
        final int[] refusals;

        Stage(Appraisal appraisal, Histories before, LongPredicate mayGoOn) {
            this.appraisal = appraisal;
            this.before = before;
            this.mayGoOn = mayGoOn;
            moment = appraisal.moment();
            blocked = Stream.<Map<Long, long[]>>generate(HashMap::new)
                    .limit(moment.limits.size())
                    .toList();
            scratch = new long[moment.limits.size()][];
            refusals = new int[moment.limits.size()];
        }

        long @Nullable [] blockedAt(int number, long takenLow, long takenHigh) {
            Moment.Limit limit = moment.limits.get(number);
            long low = takenLow & limit.low();
            long high = takenHigh & limit.high();
            if ((low | high) == 0) {
                return null;
            }
            // A node's edges in the two words have one name only if they do not fall on the same bits.
            boolean hasName = (limit.low() & limit.high()) == 0;
            long[] known = hasName ? blocked.get(number).get(low | high) : null;
            if (known == null) {
                known = before.holdingMore(
                        limit.port(), limit.terminals() - Long.bitCount(low) - Long.bitCount(high), link -> {
                            int edge = moment.edgeOf(link);
                            return edge >= 0 && Moment.has(low, high, edge) && mayGoOn.test(link);
                        });
                blocked.get(number).put(low | high, known);
                work += 200 + 10L * known.length;
            }
            return known;
        }

        /** The first history, from one on, that leaves room for the taken edges. All but the newest had room after that one. */
        int firstFitting(int from, int newest, long takenLow, long takenHigh) {
            boolean fits = true;
            for (int end = 2 * newest; end < 2 * newest + 2; end++) {
                int number = moment.limitAt[end];
                long[] bits = number == Moment.FREE ? null : blockedAt(number, takenLow, takenHigh);
                if (bits != null && (bits[from / Long.SIZE] >>> from & 1) != 0) {
                    fits = false;
                    refusals[number]++;
                }
            }
            if (fits) {
                return from;
            }
            int count = 0;
            for (int number = 0; number < scratch.length; number++) {
                long[] bits = blockedAt(number, takenLow, takenHigh);
                if (bits != null) {
                    scratch[count++] = bits;
                }
            }
            work += 8L * scratch.length;
            for (int word = from / Long.SIZE; ; word++) {
                long fitting = word == from / Long.SIZE ? -1L << from : -1L;
                for (int i = count - 1; i >= 0 && fitting != 0; i--) {
                    fitting &= ~scratch[i][word];
                }
                work += count / 2;
                if (fitting != 0) {
                    return word * Long.SIZE + Long.numberOfTrailingZeros(fitting);
                }
            }
        }
    }

    /**
     * Searches one instant.
     *
     * @param mayGoOn whether a link could have stayed up since the instant before
     * @param enough histories that cost this much need not be told apart
     * @param isLast whether only the cheapest is wanted
     * @param shortPorts hears of each port by how often it stood in the way, if the cheapest history has become dearer
     */
    Histories search(
            Appraisal appraisal,
            Histories before,
            LongPredicate mayGoOn,
            double enough,
            long mostWork,
            boolean isLast,
            Map<Integer, Integer> shortPorts) {
        Stage stage = new Stage(appraisal, before, mayGoOn);
        Moment moment = stage.moment;
        Histories after = new Histories(moment);
        long workLimit = work + mostWork;
        nodes = 0;
        queue.clear();
        int edges = moment.edges();
        long all = edges >= Long.SIZE ? -1 : (1L << edges) - 1;
        long allHigh = edges <= Long.SIZE ? 0 : -1L >>> (Moment.MOST_EDGES - edges);
        offer(stage, add(stage, 0, 0, all, allHigh, 0, 0), enough);
        while (!queue.isEmpty() && work < workLimit && nodes < MOST_NODES && !(isLast && after.size() > 0)) {
            double key = queue.lowestKey();
            int node = queue.poll();
            // Taking an edge often costs nothing, and then the search goes straight on.
            while (node >= 0 && branch[node] != Appraisal.SETTLED) {
                offer(stage, ruleOut(stage, node), enough);
                node = take(stage, node);
                if (key(stage, node) > key) {
                    offer(stage, node, enough);
                    node = -1;
                }
            }
            if (node >= 0) {
                if (after.size() == 0 && key > before.cost(0)) {
                    IntStream.range(0, stage.refusals.length)
                            .filter(number -> stage.refusals[number] > 0)
                            .forEach(number -> shortPorts.merge(
                                    moment.limits.get(number).port(), stage.refusals[number], Integer::sum));
                }
                after.add(key, sets[node * WORDS + TAKEN_LOW], sets[node * WORDS + TAKEN_HIGH]);
                if ((sets[node * WORDS + TAKEN_LOW] | sets[node * WORDS + TAKEN_HIGH]) == 0) {
                    return after;
                }
            }
        }
        after.add(Math.min(enough, queue.lowestKey()), 0, 0);
        return after;
    }

    private double key(Stage stage, int node) {
        return excess[node] + stage.before.cost(history[node]);
    }

    private void offer(Stage stage, int node, double enough) {
        if (key(stage, node) < enough) {
            queue.add(node, key(stage, node));
        }
    }

    private int ruleOut(Stage stage, int node) {
        int at = node * WORDS;
        int edge = branch[node];
        return add(
                stage,
                sets[at + TAKEN_LOW],
                sets[at + TAKEN_HIGH],
                sets[at + POSSIBLE_LOW] & ~Moment.low(edge),
                sets[at + POSSIBLE_HIGH] & ~Moment.high(edge),
                excess[node],
                history[node]);
    }

    private int take(Stage stage, int node) {
        int at = node * WORDS;
        int edge = branch[node];
        long takenLow = sets[at + TAKEN_LOW] | Moment.low(edge);
        long takenHigh = sets[at + TAKEN_HIGH] | Moment.high(edge);
        long possibleLow = sets[at + POSSIBLE_LOW];
        long possibleHigh = sets[at + POSSIBLE_HIGH];
        for (int end = 2 * edge; end < 2 * edge + 2; end++) {
            if (stage.moment.limitAt[end] != Moment.FREE) {
                Moment.Limit limit = stage.moment.limits.get(stage.moment.limitAt[end]);
                if (Long.bitCount(takenLow & limit.low()) + Long.bitCount(takenHigh & limit.high())
                        == limit.terminals()) {
                    possibleLow &= takenLow | ~limit.low();
                    possibleHigh &= takenHigh | ~limit.high();
                }
            }
        }
        return add(
                stage,
                takenLow,
                takenHigh,
                possibleLow,
                possibleHigh,
                excess[node],
                stage.firstFitting(history[node], edge, takenLow, takenHigh));
    }

    private int add(
            Stage stage,
            long takenLow,
            long takenHigh,
            long possibleLow,
            long possibleHigh,
            double leastExcess,
            int itsHistory) {
        if (nodes == excess.length) {
            sets = Arrays.copyOf(sets, 2 * nodes * WORDS);
            excess = Arrays.copyOf(excess, 2 * nodes);
            history = Arrays.copyOf(history, 2 * nodes);
            branch = Arrays.copyOf(branch, 2 * nodes);
        }
        int at = nodes * WORDS;
        sets[at + TAKEN_LOW] = takenLow;
        sets[at + TAKEN_HIGH] = takenHigh;
        sets[at + POSSIBLE_LOW] = possibleLow;
        sets[at + POSSIBLE_HIGH] = possibleHigh;
        excess[nodes] = Math.max(leastExcess, stage.appraisal.excess(takenLow, takenHigh, possibleLow, possibleHigh));
        branch[nodes] = stage.appraisal.branch();
        history[nodes] = itsHistory;
        work += stage.appraisal.work();
        return nodes++;
    }
}
