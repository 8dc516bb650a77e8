package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.List;

/** The best distinct configurations met so far, best first. Of two with one score, the earlier ranks higher. */
final class Elite {
    /** A configuration and its score in the step at hand. */
    record Scored(Configuration configuration, double score) {}

    private final int capacity;
    private final List<Scored> ranking = new ArrayList<>();

    Elite(int capacity) {
        this.capacity = capacity;
    }

    /** The score that a newcomer must beat. */
    double cutoff() {
        return ranking.size() < capacity
                ? Double.POSITIVE_INFINITY
                : ranking.get(capacity - 1).score();
    }

    /** Offers a configuration, and returns its rank from 0, or {@link Integer#MAX_VALUE} if it is not taken. */
    int offer(Scored newcomer) {
        if (newcomer.score() >= cutoff()) {
            return Integer.MAX_VALUE;
        }
        int rank = 0;
        while (rank < ranking.size() && ranking.get(rank).score() <= newcomer.score()) {
            if (ranking.get(rank++).configuration().equals(newcomer.configuration())) {
                return Integer.MAX_VALUE;
            }
        }
        ranking.add(rank, newcomer);
        if (ranking.size() > capacity) {
            ranking.remove(capacity);
        }
        return rank;
    }

    /** The links that the best {@code count} all have. */
    Configuration intersection(int count) {
        Configuration common = ranking.get(0).configuration();
        for (int rank = 1; rank < Math.min(count, ranking.size()); rank++) {
            common = common.intersect(ranking.get(rank).configuration());
        }
        return common;
    }

    List<Configuration> configurations() {
        return ranking.stream().map(Scored::configuration).toList();
    }
}
