package org.crosslink.internal.study;

import java.util.List;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;

/**
 * What runs are compared by, beside their terminals: how much gets through, and how soon.
 *
 * @param name as the study's page knows it
 * @param amount the column of which more is better
 * @param delay the column of which less is better
 * @param leading the summary's keys that come before the score in the table
 */
record Yardstick(String name, String words, String amount, String delay, List<String> leading) {
    /** For the latency and traffic objectives, which ask only for routes. */
    static final Yardstick ROUTES =
            new Yardstick("routes", "latency and availability", RunSummary.AVAILABILITY, RunSummary.LATENCY, List.of());

    private static final Yardstick DELIVERY = new Yardstick(
            "delivery",
            "delivered volume and wait",
            "delivered_gbit",
            "mean_wait_s",
            List.of(
                    "delivered_gbit",
                    "delivered_bound_gbit",
                    "offered_gbit",
                    "delivered_share",
                    "lost_gbit",
                    "mean_wait_s",
                    "p95_wait_s",
                    "max_wait_s",
                    "least_share",
                    "longest_gap_s"));

    private static final Yardstick THROUGHPUT = new Yardstick(
            "throughput",
            "throughput and latency",
            "throughput_gbps",
            RunSummary.LATENCY,
            List.of("throughput_gbps", "throughput_bound_gbps", "demand_gbps", "demand_served", "least_share"));

    static Yardstick of(Scenario scenario) {
        return Objective.of(scenario)
                .match(latency -> ROUTES, traffic -> ROUTES, delivery -> DELIVERY, throughput -> THROUGHPUT);
    }
}
