package org.crosslink.internal.output.result;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.rules.TerminalAssignment;

/**
 * {@code network.json}, as docs/maintainers/formats.md describes it: the nodes, the times, and the key to the plan and
 * the geometry. Keys may be added, but never changed or taken away.
 */
final class NetworkFile {
    static final String NAME = ResultNames.NETWORK;

    private static final String SITE_RANGE = "site_range_km";
    private static final String RATE_ENTRIES = "rate_entries";
    private static final String RATE = "rate_mbps";
    private static final String RELAY = "relay";
    private static final String GROUP = "group";
    private static final String NAMED = "named_terminals";
    private static final String TERMINALS_CHECKSUM = "plan_terminals_crc32";
    static final long MAX_CHECKSUM = 0xFFFF_FFFFL;

    private NetworkFile() {}

    static Json of(StoredResult result, long geometryChecksum) {
        Network network = result.network();
        Timeline timeline = result.timeline();
        List<Json> nodes = new ArrayList<>();
        for (int id = 0; id < network.nodes().size(); id++) {
            nodes.add(node(result, id));
        }
        List<Json> terrestrial = new ArrayList<>();
        for (TerrestrialLink link : result.terrestrialLinks()) {
            Json stretch = new Json()
                    .put("from", network.name(link.from()))
                    .put("to", network.name(link.to()))
                    .put("length_km", link.lengthKm())
                    .put("first_step", link.firstStep())
                    .put("end_step", link.endStep());
            terrestrial.add(Double.isInfinite(link.mbps()) ? stretch : stretch.put(RATE, link.mbps()));
        }
        Json json = new Json()
                .put("start", Objects.toString(timeline.start(), null))
                .put("step_s", timeline.stepSeconds())
                .put("steps", timeline.steps())
                .put("main_station", network.mainStation() == Network.NONE ? null : network.name(network.mainStation()))
                .put("transition_s", TerminalKeys.seconds(result.transitions(), network))
                .put("has_ranges", result.ranges() != null)
                .put("has_positions", result.positions() != null)
                .put("plan_crc32", checksum(result.plan()))
                .put("geometry_crc32", geometryChecksum)
                .put("nodes", nodes)
                .put("terrestrial_links", terrestrial);
        if (result.aims() != null) {
            TerminalKeys.putTimes(result.aims().terminals(), network, json);
            json.put(TERMINALS_CHECKSUM, terminalsChecksum(result.plan()));
        }
        if (result.rates() != null) {
            json.put(RATE_ENTRIES, result.rates().entries());
        }
        return result.siteRangeKm() > 0 ? json.put(SITE_RANGE, result.siteRangeKm()) : json;
    }

    private static Json node(StoredResult result, int id) {
        Node node = result.network().nodes().get(id);
        Json json = new Json()
                .put("name", node.name())
                .put("kind", node.kind().label())
                .put("terminals", new Json().putAll(new TreeMap<>(node.terminals())));
        if (!node.group().isEmpty()) {
            json.put(GROUP, node.group());
        }
        if (!node.relay()) {
            json.put(RELAY, false);
        }
        if (!node.named().isEmpty()) {
            json.put(NAMED, node.named().stream().map(TerminalKeys::of).toList());
        }
        Trajectories positions = result.positions();
        if (positions == null) {
            return json;
        }
        if (node.kind() == NodeKind.SATELLITE) {
            return json.put("stride", positions.tracks().get(id).stride());
        }
        double[] km = positions.earthFixedKm(id, 0);
        return json.put("position_km", positions.locates(id, 0) ? List.of(km[0], km[1], km[2]) : null);
    }

    /** Of the contacts and not of the file, so that a plan which a spreadsheet has saved again is still the same. */
    private static long checksum(Plan plan) {
        return checksum(plan, contact ->
                new long[] {contact.from(), contact.to(), contact.type(), contact.startMillis(), contact.endMillis()});
    }

    private static long terminalsChecksum(Plan plan) {
        return checksum(plan, contact -> new long[] {contact.fromTerminal(), contact.toTerminal()});
    }

    private static long checksum(Plan plan, Function<Contact, long[]> numbers) {
        CRC32 checksum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (Contact contact : plan.contacts()) {
            for (long number : numbers.apply(contact)) {
                checksum.update(bytes.clear().putLong(number).flip());
            }
        }
        return checksum.getValue();
    }

    /** Reads the two files that this one is the key to. */
    static StoredResult read(Path dir, StoredValue root) {
        Network network = network(root);
        Timeline timeline = timeline(root);
        Plan plan = plan(dir.resolve(ResultNames.PLAN), root, network, timeline);
        Transitions transitions = TerminalKeys.times(root.get("transition_s"), network);
        Aims aims = hasRealTerminals(root, network) ? new Aims(TerminalKeys.readTimes(root, network), plan) : null;
        try {
            if (aims == null) {
                TerminalAssignment.of(network, transitions, plan);
            } else {
                TerminalAssignment.asNamed(network, plan);
            }
        } catch (IllegalArgumentException e) {
            throw root.invalid("does not fit the plan: " + Place.quote(String.valueOf(e.getMessage())));
        }

        boolean hasRanges = root.get("has_ranges").flag();
        boolean hasPositions = root.get("has_positions").flag();
        if (!hasRanges && !hasPositions) {
            throw root.invalid("promises neither ranges nor positions");
        }
        List<StoredValue> located = hasPositions ? root.get("nodes").elements() : List.of();
        int[] strides = located.stream()
                .limit(network.satellites())
                .mapToInt(node -> (int) node.get("stride").whole(1, timeline.steps()))
                .toArray();
        List<double[]> pointsKm = located.stream()
                .skip(network.satellites())
                .map(node -> pointKm(node.get("position_km")))
                .toList();
        Path geometry = dir.resolve(GeometryFile.NAME);
        int rateEntries = root.members().containsKey(RATE_ENTRIES)
                ? (int) root.get(RATE_ENTRIES).whole(1, Integer.MAX_VALUE)
                : 0;
        GeometryFile.checkSize(
                geometry, hasRanges ? Ranges.count(plan, timeline) : 0, timeline.steps(), strides, aims, rateEntries);
        ContactRates rates = rateEntries == 0 ? null : new ContactRates(rateEntries);
        Ranges ranges = hasRanges ? new Ranges(plan, timeline) : null;
        List<Trajectory> tracks = GeometryFile.read(
                geometry,
                ranges,
                timeline.steps(),
                strides,
                aims,
                rates,
                root.get("geometry_crc32").whole(0, MAX_CHECKSUM));
        List<TerrestrialLink> terrestrial = root.get("terrestrial_links").elements().stream()
                .map(link -> terrestrialLink(link, network, timeline))
                .toList();
        Trajectories positions = hasPositions ? new Trajectories(tracks, pointsKm) : null;
        double siteRangeKm =
                root.members().containsKey(SITE_RANGE) ? root.get(SITE_RANGE).number(0, Sightlines.FARTHEST_KM) : 0;
        return new StoredResult(
                network, timeline, transitions, plan, terrestrial, positions, ranges, siteRangeKm, aims, rates);
    }

    /** Refuses a table whose contacts are not those of the folder's run. */
    static void checkPlan(Path file) {
        StoredValue root = StoredValue.read(file.resolveSibling(NAME));
        plan(file, root, network(root), timeline(root));
    }

    /** Any of their keys will do, so that the loss of another is named as such. */
    private static boolean hasRealTerminals(StoredValue root, Network network) {
        return network.hasNamedTerminals()
                || root.members().containsKey(TERMINALS_CHECKSUM)
                || root.members().containsKey(TerminalKeys.ACQUISITION);
    }

    private static Network network(StoredValue root) {
        List<Node> nodes = new ArrayList<>();
        StoredValue main = root.get("main_station");
        try {
            for (StoredValue node : root.get("nodes").elements()) {
                Map<String, Integer> terminals = new HashMap<>();
                node.get("terminals")
                        .members()
                        .forEach((type, count) -> terminals.put(type, (int) count.whole(0, Node.MAX_TERMINALS)));
                boolean relay =
                        !node.members().containsKey(RELAY) || node.get(RELAY).flag();
                List<Terminal> named = node.members().containsKey(NAMED)
                        ? node.get(NAMED).elements().stream()
                                .map(TerminalKeys::terminal)
                                .toList()
                        : List.of();
                String group =
                        node.members().containsKey(GROUP) ? node.get(GROUP).text() : "";
                nodes.add(new Node(node.get("name").text(), kind(node.get("kind")), terminals, relay, named, group));
            }
            Network network = new Network(nodes, main.isNull() ? null : main.text());
            if (!network.nodes().equals(nodes)) {
                throw root.get("nodes").invalid("is out of order");
            }
            return network;
        } catch (IllegalArgumentException e) {
            throw root.get("nodes").invalid("is no network: " + Place.quote(String.valueOf(e.getMessage())));
        }
    }

    private static NodeKind kind(StoredValue value) {
        return Arrays.stream(NodeKind.values())
                .filter(kind -> kind.label().equals(value.text()))
                .findFirst()
                .orElseThrow(() -> value.invalid("is " + Place.quote(value.text()) + ", which is no kind of node"));
    }

    private static Timeline timeline(StoredValue root) {
        StoredValue start = root.get("start");
        try {
            return new Timeline(
                    (int) root.get("step_s").whole(1, Integer.MAX_VALUE),
                    (int) root.get("steps").whole(1, Timeline.MAX_STEPS),
                    start.isNull() ? null : OffsetDateTime.parse(start.text()).toInstant());
        } catch (DateTimeException e) {
            throw start.invalid("is " + Place.quote(start.text()) + ", which is not a date");
        }
    }

    private static Plan plan(Path file, StoredValue root, Network network, Timeline timeline) {
        Plan plan = PlanTable.read(file, network, timeline).plan();
        if (checksum(plan) != root.get("plan_crc32").whole(0, MAX_CHECKSUM)) {
            throw changed(file, "contacts");
        }
        if (hasRealTerminals(root, network)
                && terminalsChecksum(plan) != root.get(TERMINALS_CHECKSUM).whole(0, MAX_CHECKSUM)) {
            throw changed(file, "terminals");
        }
        if (plan.contacts().stream().anyMatch(contact -> contact.endSeconds() > timeline.horizonSeconds())) {
            throw root.get("steps").invalid("ends before the plan does");
        }
        return plan;
    }

    private static InputException changed(Path file, String what) {
        return ResultFolder.damaged(Place.of(file), "its " + what + " are not those that " + NAME + " was written for")
                .followedBy("If you changed it on purpose, give --plan the file and not its folder.");
    }

    private static double[] pointKm(StoredValue point) {
        if (point.isNull()) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN};
        }
        if (point.elements().size() != 3) {
            throw point.invalid("is not three numbers");
        }
        return point.elements().stream()
                .mapToDouble(km -> km.number(-Sightlines.MAX_RANGE_KM, Sightlines.MAX_RANGE_KM))
                .toArray();
    }

    private static TerrestrialLink terrestrialLink(StoredValue link, Network network, Timeline timeline) {
        int from = network.id(link.get("from").text());
        int to = network.id(link.get("to").text());
        if (!network.isStation(from) || !network.isStation(to) || from >= to) {
            throw link.invalid("does not lead from one station to a later one");
        }
        int first = (int) link.get("first_step").whole(0, timeline.steps() - 1L);
        int end = (int) link.get("end_step").whole(first + 1L, timeline.steps());
        double mbps =
                link.members().containsKey(RATE) ? link.get(RATE).number(0, DataMeasure.MAX) : Double.POSITIVE_INFINITY;
        return new TerrestrialLink(from, to, link.get("length_km").number(0, Sightlines.FARTHEST_KM), first, end, mbps);
    }
}
