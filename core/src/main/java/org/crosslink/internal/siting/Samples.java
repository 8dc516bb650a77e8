package org.crosslink.internal.siting;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.run.Run;

/** The steps that a screen looks at. */
final class Samples {
    /** The visible pairs that a screen may have worked out, in all steps together: a few seconds. */
    static final double MOST_PAIR_STEPS = 3e7;

    private static final int FEWEST = 4;
    private static final double GOLDEN_SHARE = 0.6180339887;
    private static final double BYTES_PER_PAIR = 50;

    private Samples() {}

    /** Works on about so many steps, which are spread over the horizon and in step with no orbit. So are the first few of them. */
    static <T> List<T> spread(ProblemSize size, double wanted, Run run, IntFunction<T> ofStep) {
        int steps = size.steps();
        int count = (int) Math.min(steps, Math.max(FEWEST, Math.min(wanted, MOST_PAIR_STEPS / size.pairsPerStep())));
        long stride = IntStream.iterate((int) (GOLDEN_SHARE * steps), each -> each + 1)
                .filter(each ->
                        BigInteger.valueOf(each).gcd(BigInteger.valueOf(steps)).intValue() == 1)
                .findFirst()
                .orElseThrow();
        return inOrder(size, count, run, i -> ofStep.apply((int) (i * stride % steps)));
    }

    /** Does tasks that each hold a whole step, as many at a time as fit. If the run is stopped, it gives the first few, and at least one. */
    static <T> List<T> inOrder(ProblemSize size, int count, Run run, IntFunction<T> task) {
        AtomicReferenceArray<T> done = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        double fitting = ProblemSize.usableHeapBytes() / 2 / (BYTES_PER_PAIR * size.pairsPerStep());
        run.team().forEach((int) Math.max(1, Math.min(run.team().size(), fitting)), (lane, member) -> {
            for (int i = next.getAndIncrement();
                    i == 0 || (i < count && !run.stop().isDue());
                    i = next.getAndIncrement()) {
                done.set(i, task.apply(i));
                run.progress().report("Candidates' passes", i + 1, count);
            }
        });
        return IntStream.range(0, count)
                .mapToObj(done::get)
                .takeWhile(Objects::nonNull)
                .toList();
    }
}
