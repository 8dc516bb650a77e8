package org.crosslink.internal.output.result;

import java.util.function.BiConsumer;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.Service;

/** The keys of the figures that requirements are written in, which are the same wherever they stand. */
final class ServiceOutput {
    static final String AVAILABILITY = "availability";
    static final String IDEAL = "ideal_service";

    private ServiceOutput() {}

    /** All but the mean, whose key depends on the place. */
    static Json put(Service service, Json json) {
        return json.put(AVAILABILITY, service.availability())
                .put("latency_p50_ms", service.p50Ms())
                .put("latency_p95_ms", service.p95Ms())
                .put("latency_p99_ms", service.p99Ms())
                .put("latency_peak_ms", service.peakMs())
                .put("longest_outage_s", service.longestOutageSeconds());
    }

    static Json putWithMean(Service service, Json json) {
        return put(service, json).put("latency_ms", new Json().put("mean", service.meanMs()));
    }

    /** A demand lies between sites, so groups of satellites have no such figures. Of the ideal, only a bound is known. */
    static void putOfDemand(Service service, double mostAvailability, Network network, Json summary) {
        put(service, summary)
                .put(IDEAL, new Json().put(AVAILABILITY, mostAvailability))
                .put("groups", groups(network, (group, json) -> {}));
    }

    /** The summary's {@code groups}: for each its size, and the figures that are put there, given its index. */
    static Json groups(Network network, BiConsumer<Integer, Json> figures) {
        Json groups = new Json();
        for (int index = 0; index < network.groups().size(); index++) {
            Group group = network.groups().get(index);
            Json json = new Json().put("satellites", group.satellites().size());
            figures.accept(index, json);
            groups.put(group.name(), json);
        }
        return groups;
    }
}
