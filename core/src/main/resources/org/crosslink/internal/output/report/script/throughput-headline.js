/** @fileoverview The headline of a plan that carries a demand within the rates of its links. */

import { acquisitionCard, card, cardRow, fromSummary } from "./cards.js";
import { summary } from "./data.js";
import { note } from "./dom.js";
import { counted, dataRate, duration, fixed, milliseconds, nines, percent } from "./format.js";
import { latencyCards, outageCard } from "./service.js";
import { linkName, pairName } from "./throughput-tables.js";
import { fullestLinks, pairs } from "./throughput.js";

export function throughputHeadline() {
  const outage = outageCard(
    summary.longest_outage_s > 0 ? "in which one pair gets nothing." : "Every pair always gets something.",
  );
  return [
    cardRow(carriedCard(), ...latencyCards("the traffic carried"), outage),
    cardRow(throughputBoundCard(), leastPairCard(), carriedLatencyCard(), fullLinksCard(), acquisitionCard()),
    note(
      "Rates are means over time. Traffic may split over any routes, and no pair gets more than it asks. The routes ",
      "are chosen for the greatest total, so others could favour other pairs. None on this plan's links carry more than ",
      fromSummary("plan_bound_gbps", dataRate),
      ".",
    ),
  ];
}

function carriedCard() {
  return card(
    "Availability",
    fromSummary("demand_served", nines),
    "of the demand is carried: ",
    fromSummary("throughput_gbps", dataRate),
    " on average, of the ",
    fromSummary("demand_gbps", dataRate),
    " asked.",
  );
}

function throughputBoundCard() {
  const gap = summary.max_gap_to_best / summary.throughput_bound_gbps;
  return card(
    "Gap to the bound",
    gap > 1e-9 ? percent(gap) : "Optimal",
    "It is proved that no plan carries more than ",
    fromSummary("throughput_bound_gbps", dataRate),
    ".",
  );
}

function leastPairCard() {
  const inFull = summary.pairs_served_in_full;
  const all = counted(summary.problem.pairs, "pair");
  return card(
    "Least served",
    fromSummary("least_share", percent),
    ...(inFull < summary.problem.pairs ? ["of what ", ...pairName(pairs[0]), " asks. "] : []),
    fromSummary("pairs_served_in_full", (count) => fixed(count, 0)),
    ` of ${all} ${inFull === 1 ? "is" : "are"} served in full.`,
  );
}

function carriedLatencyCard() {
  if (!(summary.throughput_gbps > 0)) {
    return card("Mean latency", "–", "Nothing is carried.");
  }
  return card(
    "Mean latency",
    fromSummary("latency_ms.mean", milliseconds),
    "one way, over the traffic that is carried.",
  );
}

function fullLinksCard() {
  const [longest] = fullestLinks();
  if (!(longest?.fullSeconds > 0)) {
    return card("Full links", "None", "No link ever reaches its rate.");
  }
  return card(
    "Full links",
    fromSummary("full_links", (count) => fixed(count, count >= 100 || Number.isInteger(count) ? 0 : 1)),
    "at a time, on average. ",
    ...linkName(longest),
    ` is full for ${duration(longest.fullSeconds)}, and none for longer.`,
  );
}
