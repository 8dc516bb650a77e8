package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

/** A list of outages, in a scenario file or in a file of its own; docs/failures.md describes it. */
public final class OutageList {
    /** Counted for each node, so that patterns cannot multiply a small file beyond the heap. */
    private static final int MAX_OUTAGES = 1_000_000;

    private final Network network;
    private final Timeline timeline;
    private final Names names;
    private final List<Outage> outages = new ArrayList<>();
    private final List<Value> outsideHorizon = new ArrayList<>();

    private OutageList(Scenario scenario) {
        network = scenario.network();
        timeline = scenario.timeline();
        names = Names.ofNodes(network.nodes());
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
            endStep = Math.min(endStep, Moments.stepAtOrAfter(moment(end), timeline));
        }
        long firstStep = Math.max(0, Moments.stepHolding(start, timeline));
        if (firstStep >= endStep) {
            outsideHorizon.add(item);
            return;
        }
        if (outages.size() + ends.size() > MAX_OUTAGES) {
            throw item.place()
                    .error(
                            "this makes more than " + MAX_OUTAGES + " outages of single nodes and pairs",
                            "Join those that follow each other.");
        }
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
                    .flatMapToInt(this::nodes)
                    .distinct()
                    .mapToObj(node -> new Ends(node, Outage.ANY))
                    .toList();
        }
        int[] pair = given.items().stream()
                .mapToInt(name -> names.id(name.text(), name.place()))
                .toArray();
        if (pair.length != 2 || pair[0] == pair[1]) {
            throw given.invalid("but must name two different nodes", "Write it like pair: [S-1-1, S-1-2].");
        }
        return List.of(new Ends(pair[0], pair[1]));
    }

    /** A node's own name comes first, since it may hold a star. */
    private IntStream nodes(Value name) {
        String text = name.text();
        if (names.find(text) != Network.NONE || !(text.contains("*") || text.contains("?"))) {
            return IntStream.of(names.id(text, name.place()));
        }
        List<String> all = network.nodes().stream().map(Node::name).toList();
        Predicate<String> matches = NamePatterns.matcher(name, all);
        return IntStream.range(0, all.size()).filter(node -> matches.test(all.get(node)));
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
