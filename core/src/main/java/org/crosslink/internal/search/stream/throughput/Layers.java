package org.crosslink.internal.search.stream.throughput;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.objective.throughput.Channels;
import org.crosslink.internal.objective.throughput.Commodities;
import org.crosslink.internal.objective.throughput.PathFlow;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;

/**
 * The flows by which a decision judges its mesh, in a few of its layers. Their limits are soft: a price rises smoothly as
 * a link fills. Such flows settle in a few rounds, and their prices change little with any one link, where those of the
 * exact flow jump between 0 and 1.
 */
final class Layers {
    /** A hop costs something even on an idle link, so that short routes leave room for what is not yet served. */
    static final double HOP_TOLL = 0.01;

    // A link is free up to 70% of its rate. Lower prices let the flows count on overloads, and did worse.
    private static final double STIFFNESS = 3;
    private static final double PRICE_WHEN_FULL = 0.9;

    private static final int PASSES_PER_ROUND = 4;
    private static final int FIRST_ROUNDS = 6;
    private static final int LATER_ROUNDS = 2;

    private final Mesh mesh;
    private final IntFunction<StepChoices> surveys;
    private final Team team;
    /** The mesh's layers that have a flow. An index here is a place in this array. */
    private final int[] judged;

    private final double[] seconds;
    private final PathFlow[] flows;

    /** Routes the mesh as it stands. */
    Layers(Mesh mesh, IntFunction<StepChoices> surveys, Commodities commodities, Team team) {
        this(mesh, surveys, team, judged(mesh.ahead));
        List<LiveLink> links = mesh.links();
        team.forEach(
                size(),
                (index, member) -> flows[index] = settled(soft(channels(index, links), commodities), FIRST_ROUNDS));
    }

    private Layers(Mesh mesh, IntFunction<StepChoices> surveys, Team team, int[] judged) {
        this.mesh = mesh;
        this.surveys = surveys;
        this.team = team;
        this.judged = judged;
        seconds = new double[judged.length];
        Arrays.setAll(
                seconds,
                index -> mesh.ahead.secondsFrom(judged[index])
                        - mesh.ahead.secondsFrom(index + 1 < judged.length ? judged[index + 1] : mesh.ahead.layers));
        flows = new PathFlow[judged.length];
    }

    /** The flows after the mesh has changed. These stay as they are, for the case that the change is undone. */
    Layers followed() {
        Layers next = new Layers(mesh, surveys, team, judged);
        List<LiveLink> links = mesh.links();
        team.forEach(
                size(),
                (index, member) ->
                        next.flows[index] = settled(flows[index].movedTo(channels(index, links)), LATER_ROUNDS));
        return next;
    }

    /** The present, the layers that links are chosen for, and the far ones. */
    static int[] judged(Lookahead ahead) {
        return IntStream.concat(
                        IntStream.concat(IntStream.of(0), Arrays.stream(open(ahead))),
                        IntStream.range(ahead.nearLayers, ahead.layers))
                .distinct()
                .toArray();
    }

    /** Each type's first and last open layer. A link that is chosen for the last still starts as soon as it can. */
    static int[] open(Lookahead ahead) {
        TreeSet<Integer> layers = new TreeSet<>();
        for (int type = 0; type < Network.MAX_TYPES; type++) {
            int bit = 1 << type;
            int[] ready = Arrays.stream(ahead.openLayers())
                    .filter(layer -> (ahead.typesReadyAt(layer) & bit) != 0)
                    .toArray();
            if (ready.length > 0) {
                layers.add(ready[0]);
                layers.add(ready[ready.length - 1]);
            }
        }
        return layers.stream().mapToInt(Integer::intValue).toArray();
    }

    static PathFlow soft(Channels channels, Commodities commodities) {
        return new PathFlow(channels, commodities, new PathFlow.Tolls(HOP_TOLL, 0, 0), STIFFNESS, PRICE_WHEN_FULL);
    }

    static PathFlow settled(PathFlow flow, int rounds) {
        for (int round = 0; round < rounds; round++) {
            flow.addPaths();
            for (int pass = 0; pass < PASSES_PER_ROUND; pass++) {
                flow.balance();
            }
        }
        return flow;
    }

    private Channels channels(int index, List<LiveLink> links) {
        Channels.Builder up = surveys.apply(judged[index]).standing().toBuilder();
        for (LiveLink link : links) {
            if (link.isUp(judged[index])) {
                double km = link.km[judged[index]];
                up.add(Pair.of(link.a, link.b), km, rateMbps(index, link.a, link.b, link.type, km));
            }
        }
        return up.build();
    }

    double rateMbps(int index, int a, int b, int type, double km) {
        return mesh.problem.scenario().data().rates().mbps(mesh.ahead.step(judged[index]), Pair.of(a, b), type, km);
    }

    int size() {
        return judged.length;
    }

    /** The mesh's own number for it. */
    int layer(int index) {
        return judged[index];
    }

    PathFlow flow(int index) {
        return flows[index];
    }

    /** A layer also counts for those that are skipped after it. */
    double seconds(int index) {
        return seconds[index];
    }

    /** A link's edge in a layer's flow, or {@link Network#NONE}. */
    int edge(int index, LiveLink link) {
        return link.isUp(judged[index]) ? flows[index].channels().edge(link.a, link.b) : Network.NONE;
    }

    /** In points of score times seconds, which is Gbit. */
    double costGbit() {
        return IntStream.range(0, size())
                .mapToDouble(index -> flows[index].costMbps() / 1000 * seconds(index))
                .sum();
    }
}
