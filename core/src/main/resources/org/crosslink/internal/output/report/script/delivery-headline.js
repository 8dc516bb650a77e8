/** @fileoverview The headline of a plan that delivers stored data. */

import { acquisitionCard, card, cardRow, fromSummary } from "./cards.js";
import { summary } from "./data.js";
import { sources, stores } from "./delivery.js";
import { el, note } from "./dom.js";
import { groupTable } from "./fleet-tables.js";
import { counted, duration, percent, volume } from "./format.js";
import { nodeButton } from "./state.js";

export function deliveryHeadline() {
  if (sources.length === 0) {
    return [el("p", { class: "alarm" }, "No satellite makes or holds any data, so there is nothing to deliver.")];
  }
  const cards = [deliveredCard(), deliveryBoundCard(), lostCard(), waitCard(), leastServedCard(), acquisitionCard()];
  return [
    cardRow(...cards),
    groupTable([
      ["Own data", (figures) => volume(figures.offered_gbit)],
      ["Delivered", (figures) => (figures.offered_gbit > 0 ? el("b", {}, percent(figures.delivered_share)) : "–")],
      ["Lost", (figures) => volume(figures.lost_gbit)],
      ["Mean wait", (figures) => duration(figures.mean_wait_s)],
      ["95th percentile", (figures) => duration(figures.p95_wait_s)],
      ["Longest wait", (figures) => duration(figures.max_wait_s)],
      ["Longest gap", (figures) => duration(figures.longest_gap_s)],
    ]),
    note(
      "Data may wait on board, and is delivered when it reaches any station. A wait runs from when data is made to its ",
      "delivery. Data that is never delivered waits until the end. A gigabyte (GB) is 8\u00a0Gbit.",
    ),
  ];
}

function deliveredCard() {
  return card(
    "Delivered",
    fromSummary("delivered_share", percent),
    fromSummary("delivered_gbit", volume),
    " of the ",
    fromSummary("offered_gbit", volume),
    ` from ${counted(sources.length, "satellite")}.`,
  );
}

function deliveryBoundCard() {
  const gap = summary.max_gap_to_best;
  return card(
    "Gap to the bound",
    gap > 0 ? percent(gap / summary.delivered_bound_gbit) : "Optimal",
    "It is proved that no plan delivers more than ",
    fromSummary("delivered_bound_gbit", volume),
    ".",
  );
}

function lostCard() {
  const losers = stores.filter(({ figures }) => figures.lost_gbit > 0).length;
  const lost = [fromSummary("lost_gbit", volume), `, on ${counted(losers, "satellite")}. `];
  return card(
    "Lost to full storage",
    losers > 0 ? percent(summary.lost_gbit / summary.offered_gbit) : "None",
    ...(losers > 0 ? lost : []),
    fromSummary("on_board_gbit", volume),
    " is still on board at the end.",
  );
}

function waitCard() {
  if (!(summary.delivered_gbit > 0)) {
    return card("Mean wait", "–", "Nothing is delivered.");
  }
  return card(
    "Mean wait",
    fromSummary("mean_wait_s", duration),
    "over all data. What is delivered waits ",
    fromSummary("delivered_wait_s.mean", duration),
    ", 95% of it at most ",
    fromSummary("delivered_wait_s.p95", duration),
    ", and all at most ",
    fromSummary("delivered_wait_s.max", duration),
    ".",
  );
}

function leastServedCard() {
  return card(
    "Least served",
    fromSummary("least_share", percent),
    "of the data of ",
    nodeButton(d3.least(sources, ({ figures }) => figures.share).node, null),
    " is delivered. The longest gap between contacts is ",
    fromSummary("longest_gap_s", duration),
    ", for ",
    nodeButton(d3.greatest(sources, ({ figures }) => figures.longest_gap_s).node, null),
    ".",
  );
}
