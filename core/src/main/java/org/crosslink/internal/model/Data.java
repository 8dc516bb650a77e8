package org.crosslink.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of data. docs/reference/data.md has the model.
 *
 * @param goal null unless the objective is about data. The rest may be there even so, for the exports
 * @param stores by satellite; one that is missing has {@link Store#NONE}
 * @param requests in the order of their ends, so that the order of a file's rows never changes a plan
 * @param isLatencyChosen whether the objective latency was asked for by name, so that no other is suggested
 */
public record Data(
        @Nullable Goal goal,
        LinkRates rates,
        Map<Integer, Store> stores,
        List<Request> requests,
        SiteLimits siteLimits,
        boolean isLatencyChosen) {
    public static final Data NONE = new Data(null, LinkRates.UNLIMITED, Map.of(), List.of(), SiteLimits.NONE);

    /** The objectives that are about data. */
    public enum Goal {
        DELIVERY,
        THROUGHPUT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Data {
        stores = Map.copyOf(stores);
        requests = requests.stream()
                .sorted(Comparator.comparingInt(Request::from)
                        .thenComparingInt(Request::to)
                        .thenComparingDouble(Request::rateMbps))
                .toList();
    }

    public Data(
            @Nullable Goal goal,
            LinkRates rates,
            Map<Integer, Store> stores,
            List<Request> requests,
            SiteLimits siteLimits) {
        this(goal, rates, stores, requests, siteLimits, false);
    }

    public Store store(int satellite) {
        return stores.getOrDefault(satellite, Store.NONE);
    }

    public Data withGoal(@Nullable Goal other) {
        return new Data(other, rates, stores, requests, siteLimits, false);
    }

    public Data withLatencyChosen() {
        return new Data(null, rates, stores, requests, siteLimits, true);
    }

    public Data withRates(LinkRates others) {
        return new Data(goal, others, stores, requests, siteLimits, isLatencyChosen);
    }

    public Data withStores(Map<Integer, Store> others) {
        return new Data(goal, rates, others, requests, siteLimits, isLatencyChosen);
    }

    public Data withRequests(List<Request> others) {
        return new Data(goal, rates, stores, others, siteLimits, isLatencyChosen);
    }

    public Data withSiteLimits(SiteLimits others) {
        return new Data(goal, rates, stores, requests, others, isLatencyChosen);
    }
}
