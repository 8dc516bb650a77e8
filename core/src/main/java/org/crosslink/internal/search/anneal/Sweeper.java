package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;

/**
 * Shares a draft out among the threads. A sweep cuts the horizon into windows at a random offset and visits them in
 * parallel. Each search has its own random numbers and a count of work, so no result depends on threads or clocks.
 */
final class Sweeper {
    /** Short horizons get shorter windows, down to this, so that there are several to share out. */
    private static final int SHORTEST_MIDDLE = 24;

    private static final int WINDOWS_WANTED = 8;

    /** The ticks of one window that may change, and its work for each of them as a multiple of the mean. */
    private record Part(int firstTick, int endTick, double share) {}

    private final Problem problem;
    private final Run run;
    private final List<Pricer.Scratch> scratch;
    private final Quotas quotas;
    private final int margin;
    private final int middle;

    /** How far each tick was above its bound when it was last visited. */
    private final double[] excess;

    private int sweeps;

    Sweeper(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        quotas = new Quotas(problem);
        scratch = run.team().perMember(() -> new Pricer.Scratch(problem));
        margin = Window.margin(problem.ticks());
        int wanted =
                Math.max(Math.max(SHORTEST_MIDDLE, 6 * margin), problem.ticks().count() / WINDOWS_WANTED);
        middle = Math.min(Long.SIZE - 2 * margin, wanted);
        excess = new double[problem.ticks().count()];
    }

    /**
     * Visits the windows that hold a wanted tick.
     *
     * @param focus costly windows get more work, as this power of their cost
     * @param work given a search and its share of work, says whether to keep its changes
     */
    void sweep(Draft draft, IntPredicate wanted, double focus, BiPredicate<WindowSearch, Double> work) {
        long seed = Rng.derive(run.seed(), sweeps++);
        List<Part> parts = cut(seed, wanted, focus);
        List<Quotas.Quota> shares = quotas.share(draft, parts.size(), new Rng(seed).nextDouble());
        run.team().forEach(parts.size(), (index, member) -> {
            Part part = parts.get(index);
            Window window = new Window(problem, draft, part.firstTick(), part.endTick());
            WindowSearch search = new WindowSearch(
                    problem, window, scratch.get(member), shares.get(index), Rng.derive(seed, part.firstTick()));
            if (work.test(search, part.share())) {
                window.writeTo(draft);
                note(window, search.pricer);
            }
        });
    }

    /** The longest jobs come first, so that the threads finish together. */
    private List<Part> cut(long seed, IntPredicate wanted, double focus) {
        int count = excess.length;
        int stride = middle + margin;
        int offset = count <= middle ? 0 : -Math.floorMod(seed, middle);
        List<Part> parts = IntStream.iterate(offset, first -> first < count, first -> first + stride)
                .mapToObj(first -> part(Math.max(0, first), Math.min(count, first + middle), focus))
                .filter(part ->
                        IntStream.range(part.firstTick(), part.endTick()).anyMatch(wanted))
                .toList();
        double work = parts.stream().mapToDouble(Sweeper::work).sum();
        int ticks = parts.stream()
                .mapToInt(part -> part.endTick() - part.firstTick())
                .sum();
        return parts.stream()
                .map(part -> new Part(part.firstTick(), part.endTick(), part.share() * ticks / work))
                .sorted(Comparator.comparingDouble(Sweeper::work).reversed())
                .toList();
    }

    private Part part(int firstTick, int endTick, double focus) {
        double mean = Arrays.stream(excess, firstTick, endTick).average().orElse(0);
        return new Part(firstTick, endTick, StrictMath.pow(Math.max(mean, problem.contactCost()), focus));
    }

    private static double work(Part part) {
        return part.share() * (part.endTick() - part.firstTick());
    }

    private void note(Window window, Pricer pricer) {
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            excess[window.firstTick + Bits.first(rest)] = pricer.excess(Bits.first(rest));
        }
    }

    /** A draft's cost above the bound, in points of score times frames. It also brings {@link #excess} up to date. */
    double measure(Draft draft) {
        int count = excess.length;
        double[] costs = new double[(count + middle - 1) / middle];
        run.team().forEach(costs.length, (index, member) -> {
            Window window = new Window(problem, draft, index * middle, Math.min(count, (index + 1) * middle));
            Pricer pricer = new Pricer(problem, window, scratch.get(member));
            costs[index] = pricer.total(window.editable);
            note(window, pricer);
        });
        return Arrays.stream(costs).sum() + quotas.overdraftCost(draft);
    }

    /** How far each tick was above its bound when it was last visited or measured. */
    double[] excess() {
        return excess.clone();
    }
}
