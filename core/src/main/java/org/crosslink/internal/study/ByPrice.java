package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Goes through designs from the cheapest up: screens them, and plans those that may meet the requirements, until enough
 * do. By then, every cheaper one has been ruled out or planned.
 *
 * <p>Runs are made in waves, so that threads or a cluster have several at once. A wave's size depends only on how many
 * runs came before it. So the same designs are planned on any machine, and at most a fifth of them for nothing.
 */
final class ByPrice {
    private static final int RUNS_FOR_EACH_MORE_IN_A_WAVE = 4;
    private static final int SCREENED_FOR_EACH_MORE_AHEAD = 8;

    /** So many more of one price are screened together, to plan the most promising of them first. */
    private static final int MOST_TIES = 64;

    private static final int MOST_AHEAD = 1024;

    private record Candidate(Design design, double strain) {}

    private final List<Design> cheapestFirst;
    private final Function<List<Design>, List<Outlook>> screen;
    private final ToIntFunction<List<Design>> plan;
    private final Queue<Candidate> open = new PriorityQueue<>(
            Comparator.<Candidate>comparingDouble(each -> each.design().price())
                    .thenComparingDouble(Candidate::strain)
                    .thenComparingInt(each -> each.design().trial().index()));
    private int screened;

    /** {@code plan} says how many of a wave meet the requirements. */
    ByPrice(List<Design> designs, Function<List<Design>, List<Outlook>> screen, ToIntFunction<List<Design>> plan) {
        cheapestFirst = designs.stream()
                .sorted(Comparator.comparingDouble(Design::price))
                .toList();
        this.screen = screen;
        this.plan = plan;
    }

    void find(int wanted) {
        for (int planned = 0, met = 0; met < wanted; ) {
            int size = 1 + planned / RUNS_FOR_EACH_MORE_IN_A_WAVE;
            while (open.size() < size && screened < cheapestFirst.size()) {
                screenMore();
            }
            if (open.isEmpty()) {
                return;
            }
            List<Design> wave = new ArrayList<>();
            while (wave.size() < size && !open.isEmpty()) {
                wave.add(open.remove().design());
            }
            met += plan.applyAsInt(wave);
            planned += wave.size();
        }
    }

    private void screenMore() {
        int end = Math.min(
                cheapestFirst.size(), screened + 1 + Math.min(MOST_AHEAD, screened / SCREENED_FOR_EACH_MORE_AHEAD));
        int limit = Math.min(cheapestFirst.size(), end + MOST_TIES);
        while (end < limit
                && cheapestFirst.get(end).price() == cheapestFirst.get(end - 1).price()) {
            end++;
        }
        List<Design> designs = cheapestFirst.subList(screened, end);
        List<Outlook> outlooks = screen.apply(designs);
        for (int i = 0; i < designs.size(); i++) {
            if (outlooks.get(i).proof() == null) {
                open.add(new Candidate(designs.get(i), outlooks.get(i).strain()));
            }
        }
        screened = end;
    }
}
