package org.crosslink.internal.objective.survival;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * What can be lost: a satellite or station, or the link between two, of whichever type.
 *
 * @param other the link's end with the higher id; {@link Network#NONE} for a node
 */
public record Element(int node, int other) implements Comparable<Element> {
    private static final Comparator<Element> ORDER = Comparator.comparing(Element::isLink)
            .thenComparingInt(Element::node)
            .thenComparingInt(Element::other);

    public enum Kind {
        SATELLITE,
        CROSS_LINK,
        STATION,
        DOWN_LINK,
        TERRESTRIAL_LINK;

        /** Whether it is a satellite or a cross link, and so not the ground's. */
        public boolean isInSpace() {
            return this == SATELLITE || this == CROSS_LINK;
        }
    }

    public static Element ofNode(int node) {
        return new Element(node, Network.NONE);
    }

    public static Element ofLink(int a, int b) {
        return new Element(Math.min(a, b), Math.max(a, b));
    }

    static Element ofPair(int pair) {
        return new Element(Pair.low(pair), Pair.high(pair));
    }

    public static List<Element> nodes(Network network) {
        return IntStream.range(0, network.linkable()).mapToObj(Element::ofNode).toList();
    }

    /** The pairs that a plan ever joins, and the terrestrial links, in order. */
    public static List<Element> links(Scenario scenario, Plan plan) {
        IntStream terrestrial = IntStream.range(0, scenario.timeline().steps()).flatMap(step -> {
            Sightlines lines = scenario.visibility().among(step, new int[0]);
            return IntStream.range(0, lines.size())
                    .filter(line -> lines.isTerrestrial(scenario.network(), line))
                    .map(lines::pair);
        });
        return IntStream.concat(plan.contacts().stream().mapToInt(Contact::pair), terrestrial)
                .distinct()
                .mapToObj(Element::ofPair)
                .sorted()
                .toList();
    }

    public boolean isLink() {
        return other != Network.NONE;
    }

    /** Whether its loss takes down the link of a pair. */
    public boolean breaks(int pair) {
        return isLink() ? pair == Pair.of(node, other) : Pair.low(pair) == node || Pair.high(pair) == node;
    }

    public Kind kind(Network network) {
        if (!isLink()) {
            return network.isSatellite(node) ? Kind.SATELLITE : Kind.STATION;
        }
        if (network.isSatellite(other)) {
            return Kind.CROSS_LINK;
        }
        return network.isSatellite(node) ? Kind.DOWN_LINK : Kind.TERRESTRIAL_LINK;
    }

    /** Nodes come before links. */
    @Override
    public int compareTo(Element that) {
        return ORDER.compare(this, that);
    }
}
