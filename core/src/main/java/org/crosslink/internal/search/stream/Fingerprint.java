package org.crosslink.internal.search.stream;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.throughput.ThroughputObjective;
import org.crosslink.internal.objective.traffic.TrafficObjective;
import org.crosslink.internal.run.Rng;

/** A hash of a run's problem and options, by which its checkpoints are told from another's. */
final class Fingerprint {
    /** Orbits are hashed by their positions at about this many steps. */
    private static final int SAMPLED_STEPS = 32;

    private static final int STEPS_WITH_RATES = 8;

    private long hash;

    private Fingerprint() {}

    static long of(Scenario scenario, StreamMethod method, long seed) {
        Fingerprint print = new Fingerprint();
        print.add(seed);
        print.add(method.name());
        for (Object value : method.options().values()) {
            if (value instanceof Number number) {
                print.add(number.doubleValue());
            } else {
                print.add(value.toString());
            }
        }
        Timeline timeline = scenario.timeline();
        print.add((long) timeline.stepSeconds());
        print.add((long) timeline.steps());
        print.add((long) scenario.network().mainStation());
        for (Node node : scenario.network().nodes()) {
            print.add(node.name() + "\n" + node.kind() + new TreeMap<>(node.terminals())
                    + (node.relay() ? "" : " no relay"));
        }
        for (long millis : scenario.transitions().millisByType(scenario.network())) {
            print.add(millis);
        }
        for (double weight : scenario.weights().toArray()) {
            print.add(weight);
        }
        // A problem that has none of these keeps the fingerprint of format version 1.
        Arrays.stream(scenario.pins().pairs()).forEach(pair -> print.add((long) pair));
        if (!scenario.caps().isEmpty()) {
            print.add(new TreeMap<>(scenario.caps().perHourByName()).toString());
        }
        if (scenario.hasRealTerminals()) {
            print.addRealTerminals(scenario);
        }
        if (method.objective() instanceof TrafficObjective traffic) {
            print.add(traffic.demand().toString());
        }
        if (method.objective() instanceof ThroughputObjective) {
            print.addThroughput(scenario);
        }
        List<Double> limits = scenario.visibility().limits();
        Positions positions = scenario.positions();
        if (limits.isEmpty() || positions == null) {
            for (int step = 0; step < timeline.steps(); step++) {
                print.add(scenario.visibility().at(step));
            }
        } else {
            limits.forEach(limit -> print.add(limit.doubleValue()));
            for (int sample = 0; sample <= SAMPLED_STEPS; sample++) {
                Arrays.stream(positions.earthFixedKm(sample * timeline.steps() / SAMPLED_STEPS))
                        .forEach(print::add);
            }
        }
        return print.hash;
    }

    /** Rates are a function, so they are hashed by their values: on every line of a table, and on a few steps' from orbits. */
    private void addThroughput(Scenario scenario) {
        Data data = scenario.data();
        add(data.requests().toString()
                + new TreeMap<>(data.siteLimits().mbpsByNode())
                + new TreeMap<>(data.siteLimits().linksBySite()));
        int steps = scenario.timeline().steps();
        int stride = scenario.visibility().limits().isEmpty() ? 1 : 1 + steps / STEPS_WITH_RATES;
        for (int step = 0; step < steps; step += stride) {
            Sightlines lines = scenario.visibility().at(step);
            for (int line = 0; line < lines.size(); line++) {
                int types = lines.usableTypes(scenario.network(), line);
                if (lines.to(line) >= scenario.network().linkable() || lines.isTerrestrial(scenario.network(), line)) {
                    add(data.rates().mbps(step, lines, line, Network.NONE));
                }
                for (; types != 0; types &= types - 1) {
                    add(data.rates().mbps(step, lines, line, Integer.numberOfTrailingZeros(types)));
                }
            }
        }
    }

    private void addRealTerminals(Scenario scenario) {
        RealTerminals real = scenario.realTerminals();
        scenario.network().nodes().forEach(node -> add(node.named().toString()));
        for (String type : scenario.network().types()) {
            add(real.acquisition().millis(type));
            add(real.slewDegPerSecond(type));
        }
        Plan inherited = real.inherited();
        add(inherited == null ? -1L : inherited.contacts().size());
        (inherited == null ? List.<Contact>of() : inherited.contacts()).forEach(contact -> add(contact.toString()));
    }

    private void add(Sightlines lines) {
        add((long) lines.size());
        for (int line = 0; line < lines.size(); line++) {
            add(31 * (((long) lines.pair(line) << 32) + lines.types(line))
                    + Double.doubleToLongBits(lines.rangeKm(line)));
        }
    }

    private void add(String text) {
        add((long) text.length());
        text.chars().forEach(letter -> add((long) letter));
    }

    private void add(double value) {
        add(Double.doubleToLongBits(value));
    }

    private void add(long value) {
        hash = Rng.derive(hash, value);
    }
}
