package org.crosslink.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.ViewLimits;

/**
 * A geometry whose answers are exact: every target circles at a steady rate, at an elevation of 0, and the only limits are
 * azimuths.
 *
 * @param startDeg by node and target, the azimuth at time 0
 * @param degPerSecond likewise
 */
public record SpinningSky(Network network, DoubleBinaryOperator startDeg, DoubleBinaryOperator degPerSecond)
        implements Pointing {
    /**
     * The same scenario with real terminals: some named, with fields and other types, and acquisitions and slews, which may
     * be slower than the targets.
     */
    public static Scenario over(Scenario plain, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        List<String> types = plain.network().types();
        Network network = new Network(
                plain.network().nodes().stream()
                        .map(node -> node.kind() == NodeKind.SITE || random.nextInt(4) == 0
                                ? node
                                : named(node, types, random))
                        .toList(),
                plain.network().stations() == 0
                        ? null
                        : plain.network().name(plain.network().mainStation()));
        int nodes = network.linkable();
        double[] starts = random.doubles((long) nodes * nodes, -180, 180).toArray();
        double[] rates = random.doubles((long) nodes * nodes, -0.5, 0.5).toArray();
        Pointing sky = new SpinningSky(
                network,
                (node, other) -> starts[(int) (node * nodes + other)],
                (node, other) -> rates[(int) (node * nodes + other)]);
        RealTerminals real = RealTerminals.NONE
                .withPointing(sky)
                .withAcquisition(
                        new Transitions(7500L * random.nextInt(3), Map.of("down", 15_000L * random.nextInt(6))))
                .withSlews(Map.of(
                        "cross", Math.pow(3, random.nextInt(-1, 3)), "down", Math.pow(3, random.nextInt(-1, 3))));
        return with(plain, network).withRealTerminals(real);
    }

    /** The same scenario, whose nodes keep their ids but have other terminals. */
    public static Scenario with(Scenario plain, Network network) {
        return new Scenario(
                network,
                plain.timeline(),
                plain.visibility(),
                plain.transitions(),
                plain.weights(),
                null,
                List.of(),
                plain.demand());
    }

    /** As {@link #over}, where a step lists only the pairs that some terminals follow throughout it, as the readers see to. */
    public static Scenario flyable(Scenario plain, long seed) {
        Scenario real = over(plain, seed);
        Pointing sky = Objects.requireNonNull(real.realTerminals().pointing());
        List<Sightlines> steps = IntStream.range(0, plain.timeline().steps())
                .mapToObj(step -> plain.visibility()
                        .at(step)
                        .without(
                                real.network(),
                                pair -> IntStream.range(
                                                0, real.network().types().size())
                                        .filter(type ->
                                                Pair.high(pair) < real.network().linkable()
                                                        && (sky.following(
                                                                                Pair.low(pair),
                                                                                Pair.high(pair),
                                                                                type,
                                                                                60.0 * step,
                                                                                60.0 * step + 60)
                                                                        == 0
                                                                || sky.following(
                                                                                Pair.high(pair),
                                                                                Pair.low(pair),
                                                                                type,
                                                                                60.0 * step,
                                                                                60.0 * step + 60)
                                                                        == 0))
                                        .map(type -> 1 << type)
                                        .sum()))
                .toList();
        return real.withVisibility(plain.visibility().held(steps));
    }

    private static Node named(Node node, List<String> types, SplittableRandom random) {
        List<Terminal> named = new ArrayList<>();
        for (String type : types) {
            for (int i = 0; i < node.terminals().getOrDefault(type, 0); i++) {
                List<String> also = types.stream()
                        .filter(other -> !other.equals(type) && random.nextInt(4) == 0)
                        .filter(other -> node.terminals().containsKey(other) || Family.of(other) == Family.DOWN)
                        .toList();
                double from = 90 * random.nextInt(-2, 2);
                FieldOfRegard field = random.nextInt(3) == 0 ? FieldOfRegard.ANYWHERE : azimuths(from, from + 270);
                named.add(new Terminal(type + i, type, also, field));
            }
        }
        return new Node(node.name(), node.kind(), node.terminals(), node.relay(), named);
    }

    public static FieldOfRegard azimuths(double fromDeg, double toDeg) {
        return new FieldOfRegard(new FieldOfRegard.Span(fromDeg, toDeg), null, null);
    }

    private double azimuthDeg(int node, int other, double seconds) {
        return startDeg.applyAsDouble(node, other) + degPerSecond.applyAsDouble(node, other) * seconds;
    }

    /** Those of a type whose fields hold a target at an instant. */
    public long holding(int node, int other, int type, double seconds) {
        return terminals(node, type)
                .filter(each -> measure(node, other, each, seconds).margin() >= 0)
                .mapToLong(each -> 1L << each)
                .sum();
    }

    private IntStream terminals(int node, int type) {
        return IntStream.range(0, network.terminalsOf(node).size())
                .filter(each -> (network.serving(node, type) >> each & 1) != 0);
    }

    private Measure measure(int node, int other, int terminal, double seconds) {
        FieldOfRegard.Span stops =
                network.terminalsOf(node).get(terminal).field().stops();
        if (stops == null) {
            return new Measure(Limit.AZIMUTH, node, terminal, 0, 180, 180);
        }
        double value = stops.unwoundDeg(azimuthDeg(node, other, seconds));
        return value - stops.fromDeg() < stops.toDeg() - value
                ? new Measure(Limit.AZIMUTH, node, terminal, value, stops.fromDeg(), value - stops.fromDeg())
                : new Measure(Limit.AZIMUTH, node, terminal, value, stops.toDeg(), stops.toDeg() - value);
    }

    @Override
    public boolean isClear(int a, int b, int type, double fromSeconds, double toSeconds) {
        return true;
    }

    @Override
    public long following(int node, int other, int type, double fromSeconds, double toSeconds) {
        long following = holding(node, other, type, toSeconds);
        // No target crosses the part that a terminal cannot reach in less time.
        for (double seconds = fromSeconds; seconds < toSeconds; seconds += 60) {
            following &= holding(node, other, type, seconds);
        }
        return following;
    }

    @Override
    public long glimpsing(int node, int other, int type, double fromSeconds, double toSeconds) {
        return holding(node, other, type, fromSeconds) | holding(node, other, type, toSeconds);
    }

    @Override
    public ViewLimits viewLimits(int node, int type) {
        return new ViewLimits(false, -90, 90, List.of(), 0);
    }

    @Override
    public Direction direction(int node, int other, double seconds) {
        return Direction.toward(azimuthDeg(node, other, seconds), 0);
    }

    @Override
    public List<Measure> measures(int a, int b, int type, double seconds) {
        List<Measure> measures = new ArrayList<>();
        terminals(a, type).forEach(each -> measures.add(measure(a, b, each, seconds)));
        terminals(b, type).forEach(each -> measures.add(measure(b, a, each, seconds)));
        return measures;
    }
}
