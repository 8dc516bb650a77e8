package org.crosslink.internal.input.scenario;

import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Store;

/** The keys about data of a group of satellites, and of a site or a file of sites. */
final class DataKeys {
    private DataKeys() {}

    static NodeData ofSatellites(Fields group) {
        return new NodeData(
                group.find("data").map(DataKeys::store).orElse(Store.NONE),
                capacity(group, "site_capacity"),
                NodeData.NONE.links());
    }

    static NodeData ofSites(Fields item) {
        int links = item.find("max_links")
                .filter(given -> !DataMeasure.saysUnlimited(given.text()))
                .map(given -> given.integer(1, Network.MAX_NODES))
                .orElse(NodeData.NONE.links());
        return new NodeData(Store.NONE, capacity(item, "capacity"), links);
    }

    private static double capacity(Fields fields, String key) {
        return fields.find(key).map(given -> given.limit(DataMeasure.RATE)).orElse(NodeData.NONE.siteMbps());
    }

    private static Store store(Value data) {
        Fields fields = data.fields("rate", "storage", "stored");
        return NodeData.store(
                fields.find("rate").map(given -> given.finite(DataMeasure.RATE)).orElse(0.0),
                fields.find("stored")
                        .map(given -> given.finite(DataMeasure.VOLUME))
                        .orElse(0.0),
                fields.find("storage")
                        .map(given -> given.limit(DataMeasure.VOLUME))
                        .orElse(0.0),
                fields.find("stored").orElse(data).place());
    }
}
