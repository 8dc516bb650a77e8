package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** The rates that a scenario file states. They are limits, so where its table gives a rate too, the lower holds. */
final class StatedRates implements LinkRates {
    private final LinkRates listed;
    private final Network network;
    private final List<RateTable> byType;
    private final RateTable terrestrial;
    private final Map<Integer, RateTable> byGroundPair;
    private final List<RateTable> bySite;

    private StatedRates(Scenario scenario, Links links, Map<Integer, RateTable> byGroundPair, List<RateTable> bySite) {
        listed = scenario.data().rates();
        network = scenario.network();
        byType = links.rates();
        terrestrial = links.terrestrialRate();
        this.byGroundPair = Map.copyOf(byGroundPair);
        this.bySite = bySite;
    }

    /** {@code bySite} is in the order of the sites' ids, or empty if they come from a table. */
    static Scenario apply(
            Scenario scenario, Links links, Map<Integer, RateTable> byGroundPair, List<RateTable> bySite) {
        StatedRates rates = new StatedRates(scenario, links, byGroundPair, bySite);
        boolean none = Stream.of(rates.byType, List.of(rates.terrestrial), byGroundPair.values(), bySite)
                .allMatch(tables -> tables.stream().allMatch(RateTable::isUnlimited));
        return none ? scenario : scenario.withData(scenario.data().withRates(rates));
    }

    @Override
    public double mbps(int step, int pair, int type, double rangeKm) {
        return Math.min(table(pair, type).mbps(rangeKm), listed.mbps(step, pair, type, rangeKm));
    }

    @Override
    public double mbps(int step, Sightlines lines, int line, int type) {
        return Math.min(table(lines.pair(line), type).mbps(lines.rangeKm(line)), listed.mbps(step, lines, line, type));
    }

    private RateTable table(int pair, int type) {
        if (type != Network.NONE) {
            return byType.get(type);
        }
        int site = Pair.high(pair) - network.linkable();
        if (site >= 0) {
            return bySite.isEmpty() ? RateTable.UNLIMITED : bySite.get(site);
        }
        return network.isStation(Pair.low(pair)) ? byGroundPair.getOrDefault(pair, terrestrial) : RateTable.UNLIMITED;
    }
}
