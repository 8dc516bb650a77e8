package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

/** A list of outages, in a scenario file or in a file of its own; docs/reference/failures.md describes it. */
public final class OutageList {
    /** Counted for each node, so that patterns cannot multiply a small file beyond the heap. */
    private static final int MAX_OUTAGES = 1_000_000;

    private final Network network;
    private final Timeline timeline;
    private final NodeNames names;
    private final List<Outage> outages = new ArrayList<>();
    private final List<Value> outsideHorizon = new ArrayList<>();

    private OutageList(Scenario scenario) {
        network = scenario.network();
        timeline = scenario.timeline();
        names = new NodeNames(scenario);
    }

    /** Adds those of a file, which holds the list alone or under the key {@code outages}. */
    public static Scenario add(Scenario scenario, Path file, Consumer<String> warnings) {
        return new OutageList(scenario).addTo(scenario, itemsOf(file, warnings));
    }

    /** Adds those of a scenario file, where an item may also be the path of a file of them. */
    static Scenario add(Scenario scenario, List<Value> items) {
        List<Value> all = new ArrayList<>();
        for (Value item : items) {
            all.addAll(
                    item.isScalar() ? itemsOf(item.existingPath(), item.origin().warnings()) : List.of(item));
        }
        return all.isEmpty() ? scenario : new OutageList(scenario).addTo(scenario, all);
    }

    private static List<Value> itemsOf(Path file, Consumer<String> warnings) {
        Value root = YamlFile.read(file, warnings);
        if (root.isScalar()) {
            throw root.invalid(
                    "which is no list of outages",
                    "Write YAML, with lines such as - {node: Kiruna, start: 2h, end: 3h}.");
        }
        return root.isList() ? root.items() : root.fields("outages").items("outages");
    }

    private Scenario addTo(Scenario scenario, List<Value> items) {
        items.forEach(item -> read(new Value("an outage", item.node(), item.place(), item.origin())));
        warnOfIdleOutages();
        return OutageVisibility.add(scenario, outages);
    }

    private void read(Value item) {
        Fields fields = item.fields("node", "pair", "type", "start", "end");
        int types = fields.find("type").map(this::types).orElse(Sightlines.ALL_TYPES);
        List<Ends> ends = ends(item, fields);
        Duration start = fields.find("start").map(this::moment).orElse(Duration.ZERO);
        long endStep = timeline.steps();
        Value end = fields.find("end").orElse(null);
        if (end != null) {
            if (fields.find("start").isPresent() && moment(end).compareTo(start) <= 0) {
                throw end.invalid(
                        "which is not after its start", "Give the time at which the outage ends, not its length.");
            }
            if (moment(end).toSeconds() < timeline.stepSeconds()) {
                Durations.warnIfBare(
                        end.key(), end.text(), end.place(), end.origin().warnings());
            }
            endStep = Math.min(endStep, Moments.stepAtOrAfter(moment(end), timeline));
        }
        long firstStep = Math.max(0, Moments.stepHolding(start, timeline));
        if (firstStep >= endStep) {
            outsideHorizon.add(item);
            return;
        }
        checkRoomFor(ends.size(), item);
        for (Ends link : ends) {
            outages.add(new Outage(link.node(), link.other(), types, (int) firstStep, (int) endStep));
        }
    }

    private record Ends(int node, int other) {}

    private List<Ends> ends(Value item, Fields fields) {
        if (fields.find("node").isEmpty() && fields.find("pair").isEmpty()) {
            if (fields.find("type").isEmpty()) {
                throw item.place()
                        .error(
                                "this outage does not say what is out",
                                "Give it a node, a pair or a type, as in node: Kiruna.");
            }
            return List.of(new Ends(Outage.ANY, Outage.ANY));
        }
        Value given = fields.oneOf("node", "pair");
        if (given.key().equals("node")) {
            return filled(given).stream()
                    .flatMapToInt(names::nodes)
                    .distinct()
                    .mapToObj(node -> new Ends(node, Outage.ANY))
                    .toList();
        }
        List<Value> sides = given.items();
        List<Ends> pairs = sides.size() == 2
                ? pairs(
                        names.nodes(sides.get(0)).toArray(),
                        names.nodes(sides.get(1)).toArray(),
                        item)
                : List.of();
        if (pairs.isEmpty() && !names.lacksSome()) {
            throw given.invalid(
                    "but must name two different nodes",
                    "Write it like pair: [S-1-1, S-1-2], or with patterns, as in pair: ['S-1-*', Denver].");
        }
        return pairs;
    }

    /** Each pair once, with an end on each side. Both sides are sorted. */
    private List<Ends> pairs(int[] one, int[] other, Value item) {
        List<Ends> pairs = new ArrayList<>();
        for (int a : one) {
            boolean onBothSides = Arrays.binarySearch(other, a) >= 0;
            for (int b : other) {
                if (b > a || (b < a && !(onBothSides && Arrays.binarySearch(one, b) >= 0))) {
                    pairs.add(new Ends(a, b));
                }
            }
            checkRoomFor(pairs.size(), item);
        }
        return pairs;
    }

    private void checkRoomFor(int more, Value item) {
        if (outages.size() + more > MAX_OUTAGES) {
            throw item.place()
                    .error(
                            "this makes more than " + MAX_OUTAGES + " outages of single nodes and pairs",
                            "Join those that follow each other, or narrow the patterns.");
        }
    }

    private int types(Value given) {
        int types = 0;
        for (Value item : filled(given)) {
            String name = Links.typeOrFamily(item.text(), item.place(), network);
            for (int type = 0; type < network.types().size(); type++) {
                if (network.types().get(type).equals(name)
                        || network.family(type).label().equals(name)) {
                    types |= 1 << type;
                }
            }
        }
        return types;
    }

    private static List<Value> filled(Value list) {
        if (list.items().isEmpty()) {
            throw list.invalid("with nothing in it", "Name at least one, or remove the outage.");
        }
        return list.items();
    }

    private Duration moment(Value given) {
        return Moments.parse(given.key(), given.text(), given.place(), timeline);
    }

    /** A slip in a date would otherwise pass for a network that withstands the outage. */
    private void warnOfIdleOutages() {
        if (!outsideHorizon.isEmpty()) {
            Value first = outsideHorizon.get(0);
            int others = outsideHorizon.size() - 1;
            first.origin()
                    .warnings()
                    .accept(first.place() + ": this outage lies outside the horizon of " + timeline.horizonSeconds()
                            + " s"
                            + (timeline.start() == null ? "" : " from " + timeline.start())
                            + ", so it changes nothing."
                            + (others > 0 ? " The same holds for " + others + " more." : ""));
        }
    }
}
