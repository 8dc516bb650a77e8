package org.crosslink.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.input.scenario.Requirement;

/** What a plan has to spare on each requirement. Of two plans, the better has more to spare where each has least. */
final class Margins {
    static final Comparator<Margins> BEST_FIRST = (one, other) -> Arrays.compare(other.leastFirst, one.leastFirst);

    private final double[] leastFirst;
    private final boolean areMet;

    private Margins(double[] leastFirst, boolean areMet) {
        this.leastFirst = leastFirst;
        this.areMet = areMet;
    }

    static Margins of(List<Requirement> requirements, ToDoubleFunction<String> figure) {
        return new Margins(
                requirements.stream()
                        .mapToDouble(each -> each.margin(figure.applyAsDouble(each.figure())))
                        .sorted()
                        .toArray(),
                requirements.stream().allMatch(each -> each.holds(figure.applyAsDouble(each.figure()))));
    }

    boolean areMet() {
        return areMet;
    }
}
