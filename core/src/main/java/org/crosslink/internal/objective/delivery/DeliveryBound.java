package org.crosslink.internal.objective.delivery;

import java.util.stream.IntStream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;

/** TODO15 */
final class DeliveryBound {
    static double gbit(Scenario scenario, double knownGbit, Run run) {
        return IntStream.range(0, scenario.network().satellites())
                .mapToDouble(s -> scenario.data().store(s).offeredGbit((double)
                        scenario.timeline().horizonSeconds()))
                .sum();
    }
}
