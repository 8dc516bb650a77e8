package org.crosslink.internal.planning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Sight;

/** Warns where a minimum contact rules out every link of a type, which would otherwise look like a fault of the search. */
public final class ShortPasses {
    private ShortPasses() {}

    public static void warn(Scenario scenario, Repointing repointing, Consumer<String> warnings) {
        Network network = scenario.network();
        for (int type = 0; type < network.types().size(); type++) {
            long millis = repointing.minContactMillis(network, type);
            int steps = (int) -Math.floorDiv(-millis, scenario.timeline().stepMillis());
            if (steps > 1 && network.terminalsOfType(type) > 0 && !anyLasts(scenario, type, steps)) {
                String seconds =
                        BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
                String name = network.types().get(type);
                warnings.accept("no " + name + " link stays in sight for the " + seconds
                        + " s of --min-contact, so the plan will have none. Shorten it for that type, as in --min-contact "
                        + Arrays.stream(Family.values())
                                .map(family -> family.label() + "=" + (family == Family.of(name) ? "0" : seconds) + "s")
                                .collect(Collectors.joining(","))
                        + ".");
            }
        }
    }

    /** A pass of so many steps holds a step whose number is a multiple of that. */
    private static boolean anyLasts(Scenario scenario, int type, int steps) {
        Sight sight = new Sight(scenario);
        for (int step = 0; step < scenario.timeline().steps(); step += steps) {
            sight.forgetBefore(step - steps);
            Sightlines lines = scenario.visibility().at(step);
            for (int line = 0; line < lines.size(); line++) {
                if ((lines.usableTypes(scenario.network(), line) >> type & 1) != 0) {
                    int first = sight.lostAt(lines.from(line), lines.to(line), type, step, step + steps) - steps;
                    if (first >= 0 && sight.lostAt(lines.from(line), lines.to(line), type, first, step) >= step) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
