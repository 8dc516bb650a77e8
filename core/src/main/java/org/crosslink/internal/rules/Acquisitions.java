package org.crosslink.internal.rules;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;

/**
 * How often a plan's terminals acquire a link. An acquisition is one end of a contact that starts after time 0. Types are
 * ids of the {@link Network}.
 */
public final class Acquisitions {
    /** A plan that spends its whole cap may round to just above it. */
    private static final double ROUNDING = 1e-12;

    private final Network network;
    private final long horizonSeconds;
    private final long[] counts;

    public Acquisitions(Network network, Timeline timeline, Plan plan) {
        this.network = network;
        horizonSeconds = timeline.horizonSeconds();
        counts = new long[network.types().size()];
        for (Contact contact : plan.contacts()) {
            counts[contact.type()] += contact.startSeconds() > 0 ? 2 : 0;
        }
    }

    public static Acquisitions of(Scenario scenario, Plan plan) {
        return new Acquisitions(scenario.network(), scenario.timeline(), plan);
    }

    public long count(int type) {
        return counts[type];
    }

    /** Over all the type's terminals, idle ones and those of stations included. It is 0 if there are none. */
    public double perTerminalHour(int type) {
        long terminals = network.terminalsOfType(type);
        return terminals == 0 ? 0 : 3600.0 * counts[type] / ((double) terminals * horizonSeconds);
    }

    /** By the names of the types, in their order. */
    public Map<String, Double> perTerminalHour() {
        Map<String, Double> rates = new LinkedHashMap<>();
        for (int type = 0; type < counts.length; type++) {
            rates.put(network.types().get(type), perTerminalHour(type));
        }
        return Collections.unmodifiableMap(rates);
    }

    /** How far a type's rate is above its cap; 0 if it is within it, or has none. */
    public double excessPerTerminalHour(int type, AcquisitionCaps caps) {
        double cap = caps.perTerminalHour(network.types().get(type));
        double rate = perTerminalHour(type);
        return rate > cap * (1 + ROUNDING) ? rate - cap : 0;
    }
}
