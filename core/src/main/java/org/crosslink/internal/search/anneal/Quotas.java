package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.search.kernel.Repointing;

/**
 * Keeps a draft within the caps while its windows change in parallel. Each window of a sweep gets a share of what is
 * left. A surcharge rises while nothing is, so that the contacts which earn least give way to better ones elsewhere.
 */
final class Quotas {
    /** One window's: by type, how many more contacts it may make, and what each is surcharged while the walk is warm. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Quota(double[] left, double[] surcharge) {}

    private static final double RAISE = 1.4;

    /** The surcharge aims to leave this share of a cap free, so that contacts can move. */
    private static final double SLACK = 0.04;

    // As multiples of the fine scale.
    private static final double FIRST_SURCHARGE = 0.01;
    private static final double LEAST_SURCHARGE = 1e-5;

    private final Problem problem;
    private final double[] allowed;
    private final double[] surcharge;

    Quotas(Problem problem) {
        this.problem = problem;
        allowed = IntStream.range(0, problem.scenario().network().types().size())
                .mapToDouble(type -> Repointing.contactsAllowed(problem.scenario(), type))
                .toArray();
        surcharge = Arrays.stream(allowed)
                .map(most -> Double.isFinite(most)
                        ? FIRST_SURCHARGE * problem.scales().fine()
                        : 0)
                .toArray();
    }

    private double[] left(Draft draft) {
        double[] left = allowed.clone();
        if (!problem.scenario().caps().isEmpty()) {
            int[] spent = problem.repointing()
                    .count(problem.scenario().network(), draft.toPlan().contacts());
            Arrays.setAll(left, type -> allowed[type] - spent[type]);
        }
        return left;
    }

    /** What a draft's contacts beyond the caps cost. */
    double overdraftCost(Draft draft) {
        return problem.overdraftCost()
                * Arrays.stream(left(draft)).map(left -> Math.max(0, -left)).sum();
    }

    /** Begins a sweep. The luck, from 0 to 1, says which windows get what does not divide. */
    List<Quota> share(Draft draft, int windows, double luck) {
        double[] left = left(draft);
        for (int type = 0; type < left.length; type++) {
            if (Double.isFinite(left[type])) {
                double next = left[type] <= SLACK * allowed[type] ? surcharge[type] * RAISE : surcharge[type] / RAISE;
                surcharge[type] = Math.max(
                        LEAST_SURCHARGE * problem.scales().fine(), Math.min(problem.overdraftCost() / 2, next));
            }
        }
        return IntStream.range(0, windows)
                .mapToObj(window -> new Quota(
                        Arrays.stream(left)
                                .map(all -> Double.isInfinite(all)
                                        ? all
                                        : Math.max(
                                                0,
                                                Math.floor(all * (window + 1) / windows + luck)
                                                        - Math.floor(all * window / windows + luck)))
                                .toArray(),
                        surcharge.clone()))
                .toList();
    }
}
