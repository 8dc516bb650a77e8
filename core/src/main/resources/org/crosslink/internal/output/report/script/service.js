/** @fileoverview The figures that requirements are written in: for the network, each group and each satellite. */

import { block } from "./block.js";
import { card, fromSummary } from "./cards.js";
import { Varints, nodes, summary } from "./data.js";
import { el, note } from "./dom.js";
import { groupTable, groups, satelliteTable } from "./fleet-tables.js";
import { counted, duration, milliseconds, nines, percent } from "./format.js";
import { nodeButton } from "./state.js";
import { sampleExposure } from "./weakest.js";

/** By satellite, from ServiceList.java. Only the latency objective has them. */
const services = readServices(block("services"));

function readServices(list) {
  const values = new Varints(list?.values ?? "");
  const next = (units) => {
    const code = values.next();
    return code === 0 ? null : (code - 1) / units;
  };
  return d3.range(list ? nodes.satellites : 0).map((node) => {
    const available = next(list.unitsPerShare);
    const [mean, p50, p95, p99, peak, outage] = d3.range(6).map(() => next(list.units));
    return { node, available, mean, p50, p95, p99, peak, outage };
  });
}

function outageLength(seconds) {
  return seconds === 0 ? "None" : duration(seconds);
}

/** A line, if the summary has that figure of the ideal. */
function ofIdeal(key, format) {
  const value = summary.ideal_service[key] ?? null;
  return value === null
    ? []
    : [" ", el("span", { class: "line" }, "Ideal: ", fromSummary(`ideal_service.${key}`, format))];
}

/** With groups that differ, the figure of the whole would describe none of them. */
export function availabilityCard() {
  const ranked = d3.sort(groups, ({ figures }) => -figures.availability);
  const ends = [ranked[0], ranked[ranked.length - 1]];
  const shown = ends.map((group) => nines(group?.figures.availability ?? null));
  const line = (group, i) => el("span", { class: "line" }, `${group.name}: `, el("b", {}, shown[i]));
  return card(
    "Availability",
    fromSummary("availability", nines),
    "of all satellites' time has a route.",
    ...ofIdeal("availability", nines),
    ...(shown[0] === shown[1] ? [] : ends.map(line)),
  );
}

/** The percentiles and the peak. `whole` says what they are shares of. */
export function latencyCards(whole) {
  const latency = (title, key, ...detail) =>
    summary[key] === null
      ? card(title, "No route")
      : card(title, fromSummary(key, milliseconds), ...detail, ...ofIdeal(key, milliseconds));
  const slowest = d3.greatest(services, ({ peak }) => peak ?? -1);
  return [
    latency("Median latency", "latency_p50_ms", `or less, for half of ${whole}.`),
    latency("95th percentile", "latency_p95_ms", "or less, for 95% of it."),
    latency("99th percentile", "latency_p99_ms", "or less, for 99% of it."),
    latency(
      "Peak latency",
      "latency_peak_ms",
      "is the most at any instant",
      ...(slowest ? [", for ", nodeButton(slowest.node, null), "."] : ["."]),
    ),
  ];
}

export function outageCard(...detail) {
  const ideal = summary.longest_outage_s > 0 ? ofIdeal("longest_outage_s", (s) => outageLength(s).toLowerCase()) : [];
  return card("Longest outage", fromSummary("longest_outage_s", outageLength), ...detail, ...ideal);
}

export function serviceByGroup() {
  const latency = (title, key) => [title, (figures) => milliseconds(figures[key])];
  return groupTable([
    ["Availability", (figures) => el("b", {}, nines(figures.availability))],
    ["The ideal's", (figures) => nines(figures.ideal_service.availability)],
    ["Mean latency", (figures) => milliseconds(figures.latency_ms.mean)],
    latency("Median", "latency_p50_ms"),
    latency("95th percentile", "latency_p95_ms"),
    latency("99th percentile", "latency_p99_ms"),
    latency("Peak", "latency_peak_ms"),
    ["Longest outage", (figures) => outageLength(figures.longest_outage_s)],
  ]);
}

export function satellitesSection() {
  const { samples, shares } = sampleExposure();
  const column = (title, align, rank, format) => ({
    title,
    align,
    rank,
    cell: (service) => format(rank(service)),
    descending: true,
  });
  const columns = [
    { ...column("Availability", "r", ({ available }) => available, nines), descending: false },
    column("Mean latency", "w", ({ mean }) => mean, milliseconds),
    column("Median", "w", ({ p50 }) => p50, milliseconds),
    column("95th percentile", "r", ({ p95 }) => p95, milliseconds),
    column("99th percentile", "w", ({ p99 }) => p99, milliseconds),
    column("Peak", "w", ({ peak }) => peak, milliseconds),
    column("Longest outage", "r", ({ outage }) => outage, outageLength),
    column("Hangs on one link", "w", ({ node }) => shares[node], percent),
  ];
  const slowestFirst = d3.sort(services, ({ p95 }) => -(p95 ?? Infinity));
  return [
    ...satelliteTable(slowestFirst, columns),
    note(
      el("span", { class: "screen" }, "Click a heading to sort. "),
      el(
        "span",
        { class: "wide" },
        "The last column is the share of the time in which its route crosses a cut link, ",
        `estimated from ${counted(samples, "instant")}.`,
      ),
    ),
  ];
}
