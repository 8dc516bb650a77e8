/** @fileoverview The tables of statistics, the score's parts, and all that is needed to repeat the run. */

import { fromSummary } from "./cards.js";
import { byObjective, summary } from "./data.js";
import { el, joined, note, part, table } from "./dom.js";
import { counted, fixed, percent } from "./format.js";

const CRITERIA = [
  ["disconnected", "Satellites cut off"],
  ["components", "Components"],
  ["max_latency_ms", "Farthest latency (ms)"],
  ["avg_latency_ms", "Mean latency (ms)"],
  ["cut_links", "Cut links"],
  ["cut_satellites", "Cut satellites"],
];

export function recordSection() {
  const inputs = part("inputs", "To repeat the run", ...inputLists());
  return byObjective({
    latency: criteriaRecord,
    traffic: trafficRecord,
    delivery: deliveryRecord,
    throughput: throughputRecord,
  })(inputs);
}

/** The figures in full, under their keys in summary.json. */
function keyedFigures(keys) {
  const rows = keys.map((key) => [key, fromSummary(key, (value) => fixed(value, 3))]);
  return part("statistics", "In summary.json", table(["Key", "Value"], "lr", rows));
}

function deliveryRecord(inputs) {
  const volumes = ["offered_gbit", "delivered_gbit", "delivered_bound_gbit", "lost_gbit", "on_board_gbit"];
  const figures = keyedFigures([...volumes, "mean_wait_s", "p95_wait_s", "max_wait_s", "score", "lower_bound"]);
  return [el("div", { class: "columns" }, figures, inputs)];
}

function throughputRecord(inputs) {
  const rates = ["demand_gbps", "throughput_gbps", "plan_bound_gbps", "throughput_bound_gbps", "score", "lower_bound"];
  const figures = el("div", {}, part("latency", "Latency", latencyTable()), keyedFigures(rates));
  return [el("div", { class: "columns" }, figures, inputs)];
}

function latencyTable() {
  const names = { mean: "Mean", p50: "Median", max: "Peak" };
  const name = (key) => names[key] ?? `${key.slice(1)}th percentile`;
  const rows = Object.entries(summary.latency_ms).map(([key, ms]) => [name(key), fixed(ms, 1)]);
  return table(["Over the demand served", "One way (ms)"], "lr", rows);
}

function trafficRecord(inputs) {
  return [el("div", { class: "columns" }, part("statistics", "Latency", latencyTable()), inputs)];
}

function criteriaRecord(inputs) {
  const statistics = part("statistics", "Against the ideal", ...statisticsTable());
  const score = part("score", "The score", ...scoreTable());
  return [el("div", { class: "columns" }, statistics, el("div", {}, score, inputs))];
}

function statisticsTable() {
  const { at_step_starts: atStarts, time_weighted: weighted } = summary.statistics;
  const share = (label, pick) => [
    label,
    `${fixed(pick(atStarts), 0)} (${percent(pick(atStarts) / summary.steps)})`,
    percent(pick(weighted)),
  ];
  const figure = (label, decimals, pick) => [label, fixed(pick(atStarts), decimals), fixed(pick(weighted), decimals)];
  const heading = (label) => [el("b", {}, label), "", ""];
  const latency = (label, key) => [
    heading(label),
    figure("Average difference (ms)", 2, (each) => each[key].average_difference_ms),
    figure("Average difference (%)", 1, (each) => each[key].average_difference_percent),
    figure("Maximum difference (ms)", 2, (each) => each[key].maximum_difference_ms),
    figure("Maximum difference (%)", 1, (each) => each[key].maximum_difference_percent),
    share("At ideal", (each) => each[key].at_ideal),
    ...[1, 5, 10].map((limit) => share(`Within ${limit}%`, (each) => each[key][`within_${limit}_percent`])),
  ];
  const rows = [
    heading("Connectivity"),
    share("At maximum connectivity", (each) => each.at_max_connectivity),
    share("At minimum components", (each) => each.at_min_components),
    ...latency("Farthest latency", "max_latency"),
    ...latency("Mean latency", "avg_latency"),
  ];
  return [
    table(["", "At step starts", "Time-weighted"], "lrr", rows),
    note(
      "Latency is compared only at maximum connectivity. The first column samples the start of each step; the second ",
      "counts every instant, transitions included.",
    ),
  ];
}

function scoreTable() {
  const { criteria, ideal_criteria: ideal, problem } = summary;
  const rows = CRITERIA.map(([key, label]) => [
    label,
    String(problem.weights[key]),
    fixed(criteria[key], 3),
    fixed(ideal[key], 3),
    fixed(problem.weights[key] * criteria[key], 1),
  ]);
  const total = [summary.score, summary.ideal_score].map((score) => el("b", {}, fixed(score, 3)));
  return [
    table(["Mean over time", "Weight", "Plan", "Ideal", "Points"], "lwrrw", [
      ...rows,
      [el("b", {}, "Score"), "", ...total, ""],
    ]),
    note(
      `Lower is better. No plan scores under ${fixed(
        summary.bound_with_transitions,
        3,
      )}. For terminals that need no time, the bound is `,
      fromSummary("lower_bound", (value) => fixed(value, 3)),
      ". The best single configuration is proved ",
      `for ${fixed(summary.steps_proved_optimal, 0)} of ${counted(summary.steps, "step")}.`,
      summary.ideal_is_lower_bound ? "" : " Under these weights the ideal's score is not a lower bound.",
      summary.time_with_route < 1 ? " The score alone counts time without any route as 0 ms." : "",
    ),
  ];
}

function inputLists() {
  const { command, ...run } = summary.run ?? {};
  const list = (entries) =>
    el("dl", {}, ...entries.flatMap(([key, value]) => [el("dt", {}, key), el("dd", {}, inWords(value))]));
  const words = command?.[0] === "crosslink" ? command : ["crosslink"].concat(command);
  return [
    command
      ? el(
          "pre",
          { id: "command" },
          ...joined(
            words.map((word) => el("span", {}, shellWord(word))),
            " ",
          ),
        )
      : "",
    list(Object.entries(run).concat(Object.entries(summary.problem))),
  ];
}

function inWords(value) {
  if (!(value instanceof Object)) {
    return String(value ?? "none");
  }
  const entry = ([key, each]) => (Array.isArray(value) ? inWords(each) : `${key} ${inWords(each)}`);
  return Object.entries(value).map(entry).join(", ") || "none";
}

/** Quoted, if need be, for a POSIX shell. */
function shellWord(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
