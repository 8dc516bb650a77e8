package org.crosslink.internal.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.crosslink.internal.graph.NodeQueue;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a dynamic programme: from the ways in which a chain can have ended, to those one instant later. It is a
 * best-first search that takes an edge or rules it out. A node's key is its appraisal plus the cheapest history that leaves it
 * the terminals for its taken edges, and so no configuration below it costs less. Wherever the search ends, all that is still
 * open costs at least the lowest key, and may go on as one history that holds nothing. One instance serves one thread.
 */
final class NextInstant {
    // A node's four words.
    private static final int TAKEN_LOW = 0;
    private static final int TAKEN_HIGH = 1;
    private static final int POSSIBLE_LOW = 2;
    private static final int POSSIBLE_HIGH = 3;
    private static final int WORDS = 4;

    /** Of nodes, and of histories. They take some 40 MB. */
    private static final int MOST_HELD = 300_000;

    private static final int WORK_PER_HISTORY = 150;

    /**
     * What one stage works on.
     *
     * @param older the instant before, if a turn spans that and the next as well
     * @param enough histories that cost this much need not be told apart
     * @param isLast whether only the cheapest is wanted
     */
    record Task(
            Appraisal appraisal,
            Histories before,
            Room room,
            @Nullable Moment older,
            double enough,
            boolean isLast) {}

    /** In about nanoseconds, over all stages so far. */
    long work;

    private final NodeQueue queue = new NodeQueue();
    // By node.
    private int nodes;
    private long[] sets = new long[64 * WORDS];
    private double[] excess = new double[64];
    private int[] history = new int[64];
    private int[] branch = new int[64];

    /** The histories that it has told apart. Their last has yet to be added, at {@link #lowestOpenKey} for a bound. */
    Histories search(Task task, long mostWork) {
        Moment moment = task.appraisal().moment();
        Histories after = new Histories(moment, task.older());
        Map<Integer, Ending> endings = new HashMap<>();
        long workLimit = work + mostWork;
        nodes = 0;
        queue.clear();
        int edges = moment.edges();
        offer(
                task,
                add(
                        task,
                        0,
                        0,
                        edges >= Long.SIZE ? -1 : (1L << edges) - 1,
                        edges <= Long.SIZE ? 0 : -1L >>> (Moment.MOST_EDGES - edges),
                        0,
                        0));
        while (!queue.isEmpty()
                && work + task.room().work < workLimit
                && nodes + after.size() < MOST_HELD
                && !(task.isLast() && after.size() > 0)) {
            int node = settle(task, queue.poll());
            if (node >= 0) {
                Ending ending = task.older() == null
                        ? null
                        : endings.computeIfAbsent(node, unused -> new Ending(endings.size() + 1, new BitSet()));
                after.add(
                        key(task, node),
                        ending == null ? after.size() + 1 : ending.number(),
                        sets[node * WORDS + TAKEN_LOW],
                        sets[node * WORDS + TAKEN_HIGH],
                        task.before(),
                        history[node]);
                work += WORK_PER_HISTORY;
                if (ending != null) {
                    offerAgain(task, node, ending.followed());
                }
            }
        }
        work += task.room().work;
        return after;
    }

    /** A settled node, and the endings of the instant before that it has been put after. */
    private record Ending(int number, BitSet followed) {}

    /** Where a turn spans two instants, a node is a new history after each other ending. After the free one, it needs no more. */
    private void offerAgain(Task task, int node, BitSet followed) {
        Histories before = task.before();
        followed.set(before.ending(history[node]));
        if (history[node] + 1 < before.size()) {
            task.room().takeInHand(sets[node * WORDS + TAKEN_LOW], sets[node * WORDS + TAKEN_HIGH]);
            do {
                history[node] = task.room().next(history[node] + 1);
            } while (followed.get(before.ending(history[node])));
            offer(task, node);
        }
    }

    /** Infinite if the last search left nothing open below what is enough. */
    double lowestOpenKey() {
        return queue.lowestKey();
    }

    /** Takes edges for as long as that costs nothing. Returns the node that is settled so, or a negative number. */
    private int settle(Task task, int first) {
        double key = key(task, first);
        int node = first;
        while (branch[node] != Appraisal.SETTLED) {
            offer(task, ruleOut(task, node));
            node = take(task, node);
            if (key(task, node) > key) {
                offer(task, node);
                return -1;
            }
        }
        return node;
    }

    private double key(Task task, int node) {
        return excess[node] + task.before().cost(history[node]);
    }

    private void offer(Task task, int node) {
        if (key(task, node) < task.enough()) {
            queue.add(node, key(task, node));
        }
    }

    private int ruleOut(Task task, int node) {
        int at = node * WORDS;
        int edge = branch[node];
        return add(
                task,
                sets[at + TAKEN_LOW],
                sets[at + TAKEN_HIGH],
                sets[at + POSSIBLE_LOW] & ~Moment.low(edge),
                sets[at + POSSIBLE_HIGH] & ~Moment.high(edge),
                excess[node],
                history[node]);
    }

    private int take(Task task, int node) {
        Moment moment = task.appraisal().moment();
        int at = node * WORDS;
        int edge = branch[node];
        long takenLow = sets[at + TAKEN_LOW] | Moment.low(edge);
        long takenHigh = sets[at + TAKEN_HIGH] | Moment.high(edge);
        long possibleLow = sets[at + POSSIBLE_LOW];
        long possibleHigh = sets[at + POSSIBLE_HIGH];
        for (int end = 2 * edge; end < 2 * edge + 2; end++) {
            if (moment.limitAt[end] != Moment.FREE) {
                Moment.Limit limit = moment.limits.get(moment.limitAt[end]);
                if (Long.bitCount(takenLow & limit.low()) + Long.bitCount(takenHigh & limit.high())
                        == limit.terminals()) {
                    possibleLow &= takenLow | ~limit.low();
                    possibleHigh &= takenHigh | ~limit.high();
                }
            }
        }
        return add(
                task,
                takenLow,
                takenHigh,
                possibleLow,
                possibleHigh,
                excess[node],
                task.room().firstAfterTaking(edge, takenLow, takenHigh, history[node]));
    }

    private int add(
            Task task,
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
        excess[nodes] = Math.max(leastExcess, task.appraisal().excess(takenLow, takenHigh, possibleLow, possibleHigh));
        branch[nodes] = task.appraisal().branch();
        history[nodes] = itsHistory;
        work += task.appraisal().work();
        return nodes++;
    }
}
