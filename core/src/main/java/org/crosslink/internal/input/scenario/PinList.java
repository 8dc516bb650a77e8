package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Shell;

/**
 * A scenario's {@code pinned}: pairs, and the word {@code in-plane}.
 *
 * <p>Listed pairs may outnumber a node's terminals, since they need not be in sight at the same time. Neighbours in a
 * plane always are, so too few terminals for those is an error.
 */
final class PinList {
    private static final String IN_PLANE = "in-plane";
    private static final String FORMS = "Write in-plane, or pairs as in pinned: [[S-1-1, S-1-2], [S-1-1, Denver]].";

    private static final int MAX_PAIRS = 1_000_000;

    private final Network network;
    private final List<Shell> shells;
    private final NodeNames names;
    private long pairsListed;

    private PinList(Scenario scenario) {
        network = scenario.network();
        shells = scenario.shells();
        names = new NodeNames(scenario);
    }

    static Scenario apply(Scenario scenario, Value given) {
        List<Value> items = given.items();
        // A list of one item may be written as that item, and so may a list of one pair.
        boolean isOnePair =
                items.size() == 2 && items.stream().allMatch(item -> item.isScalar() && !item.spells(IN_PLANE));
        PinList list = new PinList(scenario);
        return scenario.withPins(Pins.of((isOnePair ? List.of(given) : items)
                .stream().flatMapToInt(list::pairs).toArray()));
    }

    private IntStream pairs(Value item) {
        if (!item.isScalar()) {
            return listed(item).map(pair -> checked(pair, item.place()));
        }
        if (!item.spells(IN_PLANE)) {
            throw item.invalid("which is neither a pair nor " + IN_PLANE, FORMS);
        }
        int[] pairs = shells.stream()
                .flatMapToInt(shell -> inPlane(shell, item.place()))
                .toArray();
        if (pairs.length == 0) {
            throw item.invalid(
                    shells.isEmpty()
                            ? "but the scenario has no Walker shell"
                            : "but no Walker shell has two satellites in a plane that relay",
                    "List the pairs, as in pinned: [[A, B], [B, C]].");
        }
        return IntStream.of(pairs);
    }

    /** Takes {@code [A, B]}, and the forms of {@code outages} and {@code ground_links}. */
    private IntStream listed(Value item) {
        List<Value> ends;
        if (item.isList()) {
            ends = item.items();
        } else if (item.find("pair").isPresent()) {
            ends = item.fields("pair").items("pair");
        } else {
            Fields link = item.fields("from", "to");
            ends = List.of(link.require("from", "S-1-1"), link.require("to", "S-1-2"));
        }
        int[] pairs = ends.size() == 2 ? between(ends.get(0), ends.get(1)) : new int[0];
        if (pairs.length == 0 && !names.lacksSome()) {
            throw item.place().error("a pinned pair must name two different nodes", FORMS);
        }
        return IntStream.of(pairs);
    }

    private int[] between(Value one, Value other) {
        int[] from = names.nodes(one).toArray();
        int[] to = names.nodes(other).toArray();
        pairsListed += (long) from.length * to.length;
        if (pairsListed > MAX_PAIRS) {
            throw one.place().error("this pins more than " + MAX_PAIRS + " pairs", "Narrow the patterns.");
        }
        return IntStream.of(from)
                .flatMap(a -> IntStream.of(to).filter(b -> b != a).map(b -> Pair.of(a, b)))
                .distinct()
                .toArray();
    }

    /** A shell that does not relay has no links of its own, and is passed over. */
    private IntStream inPlane(Shell shell, Place place) {
        IntStream.Builder pairs = IntStream.builder();
        for (int plane = 0; plane < shell.planes(); plane++) {
            for (int slot = 0; slot < shell.perPlane(); slot++) {
                int satellite = network.id(shell.member(plane, slot));
                int ahead = network.id(shell.member(plane, slot + 1));
                if (ahead != satellite && network.isRelay(satellite)) {
                    checkTerminals(satellite, ahead, network.id(shell.member(plane, slot - 1)), place);
                    pairs.add(checked(Pair.of(satellite, ahead), place));
                }
            }
        }
        return pairs.build();
    }

    private void checkTerminals(int satellite, int ahead, int behind, Place place) {
        int types = network.sharedTypes(satellite, ahead) | network.sharedTypes(satellite, behind);
        int terminals = IntStream.range(0, network.types().size())
                .filter(type -> (types >> type & 1) != 0)
                .map(type -> network.terminals(satellite, type))
                .sum();
        int pins = ahead == behind ? 1 : 2;
        if (terminals < pins) {
            throw place.error(
                    IN_PLANE + " needs " + pins + " of the cross terminals of " + quoted(satellite) + ", which has "
                            + terminals + " that its neighbours can use",
                    "Give it more, or list the pairs to pin in place of " + IN_PLANE + ".");
        }
    }

    private int checked(int pair, Place place) {
        int low = Pair.low(pair);
        int high = Pair.high(pair);
        if (network.sharedTypes(low, high) != 0) {
            return pair;
        }
        String both = quoted(low) + " and " + quoted(high) + " are pinned, but ";
        if (high >= network.linkable()) {
            throw place.error(
                    both + quoted(high) + " is a site, which has no terminals", "Pin only satellites and stations.");
        }
        if (network.isStation(low)) {
            throw place.error(both + "both are stations", "Join them under ground_links, which are always up.");
        }
        if (!network.isRelay(low) && !network.isRelay(high)) {
            throw place.error(
                    both + "neither relays, so they have no link", "Remove the pin, or let one of them relay.");
        }
        throw place.error(
                both + "share no terminal type",
                "Give both a terminal of the same " + (network.isSatellite(high) ? "cross" : "down")
                        + " type, or remove the pin.");
    }

    private String quoted(int node) {
        return Place.quote(network.name(node));
    }
}
