/** @fileoverview How long the data waits: a histogram, and the summary's percentiles. */

import { fromSummary } from "./cards.js";
import { summary } from "./data.js";
import { delivery } from "./delivery.js";
import { el, note, table } from "./dom.js";
import { duration } from "./format.js";
import { histogramFigure } from "./time-chart.js";

export function waitsSection() {
  if (delivery.waitingGbit.length === 0) {
    return [el("p", {}, "Nothing is delivered, so all data waits until the end.")];
  }
  const wait = (key) => fromSummary(key, duration);
  const rows = [
    ["Mean", wait("delivered_wait_s.mean"), wait("mean_wait_s")],
    ["Median", wait("delivered_wait_s.p50"), ""],
    ["95th percentile", wait("delivered_wait_s.p95"), wait("p95_wait_s")],
    ["Longest", wait("delivered_wait_s.max"), wait("max_wait_s")],
  ];
  const figures = el(
    "div",
    {},
    table(["Wait", "Delivered data", "All data"], "lrr", rows),
    note(
      `A bar is the share of the delivered data whose wait falls in a span of ${duration(delivery.binSeconds)}. `,
      "All data includes what is lost or still on board, which waits until the end.",
    ),
  );
  return [el("div", { class: "columns" }, waitHistogram(), figures)];
}

function waitHistogram() {
  const percents = delivery.waitingGbit.map((gbit) => (100 * gbit) / summary.delivered_gbit);
  const edges = d3.range(percents.length + 1).map((bin) => bin * delivery.binSeconds);
  const axis = { label: "Wait of the delivered data", values: (plot, ticks) => ticks.map(duration) };
  return histogramFigure("histogram", edges, percents, axis);
}
