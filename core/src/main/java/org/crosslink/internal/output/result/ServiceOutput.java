package org.crosslink.internal.output.result;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.output.result.SatellitesTable.Figure;

/** The names of the figures that requirements are written in, which are the same wherever they stand. */
final class ServiceOutput {
    static final String IDEAL = "ideal_service";

    private record Key(String name, ToDoubleFunction<Service> figure) {}

    private static final Key AVAILABILITY = new Key("availability", Service::availability);

    /** All but the mean, which a summary has under {@code latency_ms}. */
    private static final List<Key> KEYS = List.of(
            AVAILABILITY,
            new Key("latency_p50_ms", Service::p50Ms),
            new Key("latency_p95_ms", Service::p95Ms),
            new Key("latency_p99_ms", Service::p99Ms),
            new Key("latency_peak_ms", Service::peakMs),
            new Key("longest_outage_s", Service::longestOutageSeconds));

    private ServiceOutput() {}

    static Json put(Service service, Json json) {
        KEYS.forEach(key -> json.put(key.name(), key.figure().applyAsDouble(service)));
        return json;
    }

    static Json withMean(Service service) {
        return put(service, new Json()).put("latency_ms", new Json().put("mean", service.meanMs()));
    }

    /** A demand lies between sites, so groups of satellites have no such figures. Of the ideal, only a bound is known. */
    static void putOfDemand(Service service, double mostAvailability, Network network, Json summary) {
        put(service, summary)
                .put(IDEAL, new Json().put(AVAILABILITY.name(), mostAvailability))
                .put("groups", groups(network, group -> new Json()));
    }

    /** The summary's {@code groups}: for each its size, and the figures of its index. */
    static Json groups(Network network, IntFunction<Json> figures) {
        Json groups = new Json();
        for (int index = 0; index < network.groups().size(); index++) {
            Group group = network.groups().get(index);
            groups.put(
                    group.name(),
                    new Json().put("satellites", group.satellites().size()).putAll(figures.apply(index)));
        }
        return groups;
    }

    /** Those of {@code satellites.csv}. */
    static Stream<Figure> columns(String prefix, List<Service> bySatellite) {
        return Stream.concat(KEYS.stream(), Stream.of(new Key("latency_mean_ms", Service::meanMs)))
                .map(key -> new Figure(
                        prefix + key.name(), satellite -> key.figure().applyAsDouble(bySatellite.get(satellite))));
    }
}
