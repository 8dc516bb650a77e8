package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;

/** Collects the terrestrial links of one step after another into stretches of one length and rate. */
final class TerrestrialLinks {
    private final Network network;
    private final LinkRates rates;
    private final List<TerrestrialLink> links = new ArrayList<>();
    private final Map<Integer, Integer> latestByPair = new HashMap<>();
    private int step;

    TerrestrialLinks(Network network, LinkRates rates) {
        this.network = network;
        this.rates = rates;
    }

    /** Takes the lines of sight of the next step. */
    void add(Sightlines lines) {
        // Stations follow the satellites and pairs sort by their lower id, so these links come last.
        for (int i = lines.size() - 1; i >= 0 && !network.isSatellite(lines.from(i)); i--) {
            if (!network.isStation(lines.to(i))) {
                continue;
            }
            Integer latest = latestByPair.get(lines.pair(i));
            if (latest != null
                    && links.get(latest).endStep() == step
                    && links.get(latest).lengthKm() == lines.rangeKm(i)
                    && links.get(latest).mbps() == rates.mbps(step, lines, i, Network.NONE)) {
                links.set(latest, link(lines, i, links.get(latest).firstStep()));
            } else {
                latestByPair.put(lines.pair(i), links.size());
                links.add(link(lines, i, step));
            }
        }
        step++;
    }

    private TerrestrialLink link(Sightlines lines, int index, int firstStep) {
        return new TerrestrialLink(
                lines.from(index),
                lines.to(index),
                lines.rangeKm(index),
                firstStep,
                step + 1,
                rates.mbps(step, lines, index, Network.NONE));
    }

    List<TerrestrialLink> toList() {
        return links.stream()
                .sorted(Comparator.comparingInt(link -> Pair.of(link.from(), link.to())))
                .toList();
    }
}
