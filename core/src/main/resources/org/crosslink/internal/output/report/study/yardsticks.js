/** @fileoverview What the runs of each objective are compared by. Yardstick.java makes the same choice for the table. */

import { measure } from "./measures.js";

/** By name. More of `amount` is better, and less of `delay`; `others` follow them in the table. */
export const YARDSTICKS = new Map();

YARDSTICKS.set("routes", {
  title: "Routes",
  amount: measure("availability"),
  delay: measure("latency_ms"),
  others: ["latency_p95_ms", "longest_outage_s", "score", "bound_with_transitions"].map(measure),
  most: "Highest availability",
  words: "availability or mean latency",
  meaning:
    "Availability is the share of the satellites, or of the demand, that has a route, as a mean over time. Latency " +
    "counts only what has one, so it can be low where few do.",
});

YARDSTICKS.set("delivery", {
  title: "Delivery",
  amount: measure("delivered_gbit"),
  delay: measure("mean_wait_s"),
  others: ["delivered_bound_gbit", "lost_gbit", "least_share"].map(measure),
  most: "Most delivered",
  words: "delivered volume or mean wait",
  meaning: "Data that is never delivered waits until the end.",
});

YARDSTICKS.set("throughput", {
  title: "Throughput",
  amount: measure("throughput_gbps"),
  delay: measure("latency_ms"),
  others: ["throughput_bound_gbps", "least_share"].map(measure),
  most: "Highest throughput",
  words: "mean throughput or mean latency",
  meaning: "Latency counts only the traffic that is carried.",
});

/** Of the runs that meet the requirements, those that no other beats in price, amount or delay without losing in one. */
export function nonDominated(runs, { amount, delay }) {
  const ranked = d3.sort(
    runs
      .filter((run) => run.meets)
      .map((run) => ({ run, costs: [run.price, delay.of(run) ?? Infinity, -(amount.of(run) ?? 0)] })),
    ...[0, 1, 2].map((i) => (each) => each.costs[i]),
  );
  const dominates = (a, b) => a.every((cost, i) => cost <= b[i]) && a.some((cost, i) => cost < b[i]);
  // Only an earlier run can dominate, and if any does, then so does one of the front.
  const front = [];
  for (const each of ranked) {
    if (!front.some((other) => dominates(other.costs, each.costs))) {
      front.push(each);
    }
  }
  return new Set(front.map(({ run }) => run));
}
