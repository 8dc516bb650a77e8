package org.crosslink.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines of sight, less those that are out. Every method and rule obeys outages through it, without knowing of them. */
public final class OutageVisibility implements Visibility {
    private final Network network;
    private final Visibility clear;
    private final List<Outage> outages;

    private OutageVisibility(Network network, Visibility clear, List<Outage> outages) {
        this.network = network;
        this.clear = clear;
        this.outages = outages;
    }

    /** The scenario with these outages besides its own. */
    public static Scenario add(Scenario scenario, List<Outage> more) {
        if (more.isEmpty()) {
            return scenario;
        }
        List<Outage> all =
                Stream.concat(outagesOf(scenario).stream(), more.stream()).toList();
        return scenario.withVisibility(
                new OutageVisibility(scenario.network(), without(scenario).visibility(), all));
    }

    /** The outages of a scenario as it was read, before its visibility was wrapped or copied. */
    public static List<Outage> outagesOf(Scenario scenario) {
        return scenario.visibility() instanceof OutageVisibility lines ? lines.outages : List.of();
    }

    /** The scenario without {@link #outagesOf its outages}. */
    public static Scenario without(Scenario scenario) {
        return scenario.visibility() instanceof OutageVisibility lines
                ? scenario.withVisibility(lines.clear)
                : scenario;
    }

    @Override
    public Sightlines at(int step) {
        return hide(clear.at(step), step);
    }

    @Override
    public Sightlines among(int step, int[] pairs) {
        return hide(clear.among(step, pairs), step);
    }

    @Override
    public List<Double> limits() {
        List<Double> given = clear.limits();
        if (given.isEmpty()) {
            return given;
        }
        Stream<Double> ofOutages = outages.stream()
                .flatMapToInt(out -> IntStream.of(out.node(), out.other(), out.types(), out.firstStep(), out.endStep()))
                .asDoubleStream()
                .boxed();
        return Stream.concat(given.stream(), ofOutages).toList();
    }

    @Override
    public Probe probe(int step) {
        return hide(clear.probe(step), step);
    }

    @Override
    public @Nullable Probe regardlessOfTypes(int step) {
        Probe probe = clear.regardlessOfTypes(step);
        return probe == null ? null : hide(probe, step);
    }

    @Override
    public Probe apartFromGeometry(int step) {
        return hide(clear.apartFromGeometry(step), step);
    }

    @Override
    public Visibility atEveryInstant() {
        return new OutageVisibility(network, clear.atEveryInstant(), outages);
    }

    private Probe hide(Probe probe, int step) {
        IntUnaryOperator hidden = hiddenTypes(step);
        return hidden == null
                ? probe
                : (a, b, type) -> (hidden.applyAsInt(Pair.of(a, b)) >> type & 1) != 0 ? -1 : probe.rangeKm(a, b, type);
    }

    private Sightlines hide(Sightlines lines, int step) {
        IntUnaryOperator hidden = hiddenTypes(step);
        return hidden == null ? lines : lines.without(network, hidden);
    }

    /** The types that are out, by pair; null if none is. */
    private @Nullable IntUnaryOperator hiddenTypes(int step) {
        List<Outage> current = outages.stream()
                .filter(outage -> outage.firstStep() <= step && step < outage.endStep())
                .toList();
        if (current.isEmpty()) {
            return null;
        }
        int everywhere = 0;
        int[] byNode = new int[network.nodes().size()];
        Map<Integer, Integer> byPair = new HashMap<>();
        // Most lines then need no look into the map.
        boolean[] isInPair = new boolean[byNode.length];
        for (Outage outage : current) {
            if (outage.node() == Outage.ANY) {
                everywhere |= outage.types();
            } else if (outage.other() == Outage.ANY) {
                byNode[outage.node()] |= outage.types();
            } else {
                byPair.merge(Pair.of(outage.node(), outage.other()), outage.types(), (a, b) -> a | b);
                isInPair[Math.min(outage.node(), outage.other())] = true;
            }
        }
        int allOver = everywhere;
        return pair -> allOver
                | byNode[Pair.low(pair)]
                | byNode[Pair.high(pair)]
                | (isInPair[Pair.low(pair)] ? byPair.getOrDefault(pair, 0) : 0);
    }
}
