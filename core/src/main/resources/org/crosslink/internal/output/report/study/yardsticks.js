/** @fileoverview What the runs of each objective are compared by. Yardstick.java makes the same choice for the table. */

import { fixed } from "../script/format.js";

export function measure(title, key, decimals, factor = 1) {
  const of = (run) => (run[key] === undefined ? null : factor * run[key]);
  return { title, of, finestTick: 10 ** -decimals, text: (run) => fixed(of(run), decimals) };
}

export const TERMINALS = measure("Terminals", "terminals", 0);
const LATENCY = {
  ...measure("Mean latency (ms)", "latency_ms", 2),
  text: (run) =>
    run.status === "done" && run.latency_ms === undefined ? "no route" : fixed(run.latency_ms ?? null, 2),
};
const LEAST_SHARE = measure("Least served (%)", "least_share", 1, 100);

/** By name. More of `amount` is better, and less of `delay`; `others` follow them in the table. */
export const YARDSTICKS = new Map();

YARDSTICKS.set("routes", {
  title: "Routes",
  amount: measure("Availability (%)", "availability", 3, 100),
  delay: LATENCY,
  leadsWithAmount: false,
  others: [
    measure("Score", "score", 2),
    measure("Bound", "bound_with_transitions", 2),
    measure("Ideal score", "ideal_score", 2),
  ],
  words: "latency or availability",
  meaning:
    "Availability is the share of the satellites, or of the demand, that has a route. Latency counts only those " +
    "that have one, and only the time in which there are any. No plan for a run's scenario scores under its bound.",
});

YARDSTICKS.set("delivery", {
  title: "Delivery",
  amount: measure("Delivered (Gbit)", "delivered_gbit", 1),
  delay: measure("Mean wait (s)", "mean_wait_s", 0),
  leadsWithAmount: true,
  others: [measure("Bound (Gbit)", "delivered_bound_gbit", 1), measure("Lost (Gbit)", "lost_gbit", 1), LEAST_SHARE],
  words: "delivered volume or wait",
  meaning:
    "Data that is never delivered waits until the end. No plan for a run's scenario delivers more than its bound.",
});

YARDSTICKS.set("throughput", {
  title: "Throughput",
  amount: measure("Throughput (Gbit/s)", "throughput_gbps", 2),
  delay: LATENCY,
  leadsWithAmount: true,
  others: [measure("Bound (Gbit/s)", "throughput_bound_gbps", 2), LEAST_SHARE],
  words: "throughput or latency",
  meaning: "Latency counts only the traffic that is carried. No plan for a run's scenario carries more than its bound.",
});
