/** @fileoverview The figures of a run: what each is called, and how it is written. */

import { fixed, nines } from "../script/format.js";
import { study } from "./data.js";

/** By their keys in results.csv: a name, a unit, and the decimals. A figure in % is a share from 0 to 1. */
const KNOWN_FIGURES = new Map([
  ["availability", ["Availability", "%", 2]],
  ["demand_served", ["Demand served", "%", 2]],
  ["latency_ms", ["Mean latency", "ms", 1]],
  ["latency_ms.mean", ["Mean latency", "ms", 1]],
  ["latency_mean_ms", ["Mean latency", "ms", 1]],
  ["latency_ms.farthest", ["Mean of the farthest latency", "ms", 1]],
  ["latency_p50_ms", ["Median latency", "ms", 1]],
  ["latency_p95_ms", ["95th percentile latency", "ms", 1]],
  ["latency_p99_ms", ["99th percentile latency", "ms", 1]],
  ["latency_peak_ms", ["Peak latency", "ms", 1]],
  ["longest_outage_s", ["Longest outage", "s", 0]],
  ["survival.survives", ["Survives one loss", "", 0]],
  ["survival.survives_where_possible", ["Survives one loss where possible", "", 0]],
  ["survival.time_surviving", ["Time that survives one loss", "%", 2]],
  ["delivered_gbit", ["Delivered", "Gbit", 1]],
  ["delivered_bound_gbit", ["Bound", "Gbit", 1]],
  ["delivered_share", ["Share delivered", "%", 2]],
  ["lost_gbit", ["Lost", "Gbit", 1]],
  ["mean_wait_s", ["Mean wait", "s", 0]],
  ["p95_wait_s", ["95th percentile wait", "s", 0]],
  ["max_wait_s", ["Longest wait", "s", 0]],
  ["longest_gap_s", ["Longest gap", "s", 0]],
  ["least_share", ["Least served", "%", 2]],
  ["throughput_gbps", ["Mean throughput", "Gbit/\u2060s", 2]],
  ["throughput_bound_gbps", ["Bound", "Gbit/\u2060s", 2]],
  ["score", ["Score", "", 2]],
  ["bound_with_transitions", ["Bound", "", 2]],
  ["contacts", ["Contacts", "", 0]],
  ["terminals", ["Terminals", "", 0]],
  ["price", [study.priced ? "Price" : "Terminals", "", study.runs.every(({ price }) => price % 1 === 0) ? 0 : 2]],
]);

/** Any other figure goes by its key, which ends in its unit. */
function wordsOf(key) {
  const [, replanned, inWeather, statistic] = /^weather\.(replanned\.)?(.+)\.(mean|min|max|p\d+)$/.exec(key) ?? [];
  const figure = inWeather ?? key;
  const [, group, own] =
    /^groups\.(.+?)\.((?:ideal_service\.|latency_ms\.|delivered_wait_s\.)?\w+)$/.exec(figure) ?? [];
  const [, type] = /^acquisitions_per_terminal_hour\.(.+)$/.exec(key) ?? [];
  const [name, ...format] = KNOWN_FIGURES.get(own ?? figure) ?? [];
  if (type) {
    return [`Mean acquisitions an hour, ${type}`, "", 2];
  }
  if (!name) {
    return [key, "", 3];
  }
  const weather = inWeather ? ` in weather${replanned ? ", replanned" : ""}, ${statistic}` : "";
  return [`${name}${group ? ` of ${group}` : ""}${weather}`, ...format];
}

/** `of(run)` is null where the run has no value. `limits` are the requirements on it. */
export function measure(key) {
  const [name, unit, decimals] = wordsOf(key);
  const limits = study.requirements.filter(({ figure }) => figure === key);
  const isTruth = limits.some(({ truth }) => truth);
  const factor = unit === "%" ? 100 : 1;
  const withUnit = (digits) => `${digits}${unit === "%" || unit === "" ? "" : "\u00a0"}${unit}`;
  const exactly = (value) =>
    isTruth
      ? value
        ? "yes"
        : "no"
      : withUnit((factor * value).toLocaleString("en-US", { maximumSignificantDigits: 12 }));
  const format = (value) => {
    if (isTruth) {
      return exactly(value);
    }
    // A figure is never rounded onto a limit, or across it.
    const sideOf = (shown, limit) => Math.sign(Math.round(1e9 * (shown - limit)));
    const misleads = (shown) => limits.some(({ limit }) => sideOf(shown / factor, limit) !== sideOf(value, limit));
    if (unit === "%" && !misleads(parseFloat(nines(value)))) {
      return nines(value);
    }
    const needed = d3.range(decimals, 9).find((count) => !misleads(Number((factor * value).toFixed(count))));
    return withUnit(fixed(factor * value, needed ?? 9));
  };
  const of = (run) => run[key] ?? null;
  const lack = (run) => (run.status === "done" && key.includes("latency") ? "no route" : "–");
  const text = (run) => (of(run) === null ? lack(run) : format(of(run)));
  return { key, name, unit, factor, finestTick: 10 ** -decimals, limits, isTruth, of, text, exactly };
}

/** A run's terminals, if the study has no prices. */
export const PRICE = measure("price");

/** In the study's order: each has its `measure`, and its limit in `words`. */
export const requirements = study.requirements.map((requirement) => {
  const own = measure(requirement.figure);
  const direction = requirement.truth ? "" : requirement.floor ? "at least " : "at most ";
  return { ...requirement, measure: own, words: `${direction}${own.exactly(requirement.limit)}` };
});

/** Without those that repeat a name. */
export function distinctMeasures(measures) {
  return d3.groups(measures, ({ name, unit }) => name + unit).map(([, alike]) => alike[0]);
}
