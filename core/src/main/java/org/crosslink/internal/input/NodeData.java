package org.crosslink.internal.input;

import java.util.HashMap;
import java.util.Map;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.SiteLimits;
import org.crosslink.internal.model.Store;

/**
 * What an input says of one node's data, before the nodes are numbered.
 *
 * @param siteMbps and {@code links} are as in {@link SiteLimits}
 */
public record NodeData(Store store, double siteMbps, int links) {
    public static final NodeData NONE = new NodeData(Store.NONE, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);

    /** Refuses a satellite that starts with more than it can keep. */
    public static Store store(double makesMbps, double storedGbit, double storageGbit, Place place) {
        if (storedGbit > storageGbit) {
            throw place.error(
                    Decimals.plain(storedGbit) + " Gbit are stored, but the storage is " + Decimals.plain(storageGbit)
                            + " Gbit",
                    "Give a storage of at least what is stored, or 'unlimited'. Without one, a satellite keeps nothing.");
        }
        return new Store(makesMbps, storedGbit, storageGbit);
    }

    public static NodeData of(Data data, int node) {
        return new NodeData(
                data.store(node),
                data.siteLimits().mbps(node),
                data.siteLimits().links(node));
    }

    /** The scenario with these nodes' stores and limits. */
    public static Scenario apply(Scenario scenario, Map<String, NodeData> byName) {
        Map<Integer, Store> stores = new HashMap<>();
        Map<Integer, Double> mbps = new HashMap<>();
        Map<Integer, Integer> links = new HashMap<>();
        byName.forEach((name, given) -> {
            int node = scenario.network().id(name);
            if (!given.store.equals(NONE.store)) {
                stores.put(node, given.store);
            }
            if (Double.isFinite(given.siteMbps)) {
                mbps.put(node, given.siteMbps);
            }
            if (given.links != NONE.links) {
                links.put(node, given.links);
            }
        });
        return scenario.withData(scenario.data().withStores(stores).withSiteLimits(new SiteLimits(mbps, links)));
    }
}
