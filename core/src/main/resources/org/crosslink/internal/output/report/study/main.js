/**
 * @fileoverview Compares a study's runs. The data is its name, its keys and its runs; a run has a value for each key, a
 * status, a folder, an error, and the figures of results.csv.
 */

import { el, menu, note, table, textButton } from "../script/dom.js";
import { counted, fixed } from "../script/format.js";
import { scatter } from "./scatter.js";

/** @type {?} */
const study = JSON.parse(document.getElementById("data-study").textContent);
study.runs.forEach((run, i) => (run.number = i + 1));

function measure(title, key, decimals, factor = 1) {
  const of = (run) => (run[key] === undefined ? null : factor * run[key]);
  return { title, of, finestTick: 10 ** -decimals, text: (run) => fixed(of(run), decimals) };
}

const TERMINALS = measure("Terminals", "terminals", 0);
const LATENCY = {
  ...measure("Mean latency (ms)", "latency_ms", 2),
  text: (run) =>
    run.status === "done" && run.latency_ms === undefined ? "no route" : fixed(run.latency_ms ?? null, 2),
};
const AVAILABILITY = measure("Availability (%)", "availability", 3, 100);
const ACQUISITIONS = "acquisitions_per_terminal_hour.";
const MEASURES = [
  TERMINALS,
  LATENCY,
  AVAILABILITY,
  measure("Score", "score", 2),
  measure("Ideal score", "ideal_score", 2),
  measure("Contacts", "contacts", 0),
  ...[...new Set(study.runs.flatMap(Object.keys))]
    .filter((key) => key.startsWith(ACQUISITIONS))
    .map((key) => measure(`Acquisitions an hour, ${key.slice(ACQUISITIONS.length)}`, key, 2)),
];

/** Each key, with its values in the study's order and the index of the one that is chosen, or -1. */
const axes = study.keys.map((key, i) => ({
  key,
  of: (run) => run.values[i],
  values: [...new Set(study.runs.map((run) => run.values[i]))],
  chosen: -1,
}));
const varied = axes.filter((axis) => axis.values.length > 1);
const results = el("div");
let order = { title: "Run", rank: (run) => run.number, sign: 1 };

/** The runs that no other beats in terminals, latency or availability without losing in one of them. */
function nonDominated(runs) {
  const costs = runs.map((run) => [run.terminals, run.latency_ms ?? Infinity, -(run.availability ?? 0)]);
  const dominates = (a, b) => a.every((cost, i) => cost <= b[i]) && a.some((cost, i) => cost < b[i]);
  return new Set(runs.filter((run, i) => !costs.some((other) => dominates(other, costs[i]))));
}

function describe(run) {
  const values = varied.map((axis) => `${axis.key} = ${axis.of(run)}`);
  const figures = MEASURES.slice(0, 3).map((each) => `${each.title}: ${each.text(run)}`);
  return [`Run ${run.number}`, ...values, ...figures].join("\n");
}

function heading(title, rank) {
  const sorted = order.title === title;
  return textButton(title + (sorted ? (order.sign > 0 ? " ↑" : " ↓") : ""), () => {
    order = { title, rank, sign: sorted ? -order.sign : 1 };
    show();
  });
}

function verdict(run, best) {
  if (run.status === "failed") {
    return el("span", { class: "alarm" }, `Failed: ${run.error}`);
  }
  return run.status === "pending" ? "Pending" : best.has(run) ? el("b", {}, "Not dominated") : "Dominated";
}

function runTable(runs, best) {
  runs.sort((a, b) => order.sign * (order.rank(a) - order.rank(b)));
  const headings = [
    heading("Run", (run) => run.number),
    ...varied.map((axis) => heading(axis.key, (run) => axis.values.indexOf(axis.of(run)))),
    ...MEASURES.map((each) => heading(each.title, (run) => each.of(run) ?? Number.MAX_VALUE)),
    heading("Standing", (run) => (best.has(run) ? 0 : run.status === "done" ? 1 : 2)),
  ];
  const cells = (run) => [
    run.status === "done" ? el("a", { href: `${run.folder}/report.html` }, run.number) : run.number,
    ...varied.map((axis) => axis.of(run)),
    ...MEASURES.map((each) => each.text(run)),
    verdict(run, best),
  ];
  const element = table(headings, "l".repeat(1 + varied.length) + "r".repeat(MEASURES.length), runs.map(cells));
  [...element.tBodies[0].rows].forEach((row, i) => {
    row.dataset.run = runs[i].number;
    row.classList.toggle("best", best.has(runs[i]));
  });
  return element;
}

function show() {
  const runs = study.runs.filter((run) =>
    varied.every((axis) => axis.chosen < 0 || axis.of(run) === axis.values[axis.chosen]),
  );
  const done = runs.filter((run) => run.status === "done");
  const best = nonDominated(done);
  const chart = (across, up) => scatter(across, up, done, best, describe);
  results.replaceChildren(
    el(
      "section",
      {},
      el("h2", {}, `Not dominated: ${best.size} of ${counted(done.length, "run")}`),
      note(
        "Filled dots are not dominated: no other run shown here is better in terminals, latency or availability ",
        "without being worse in one of them. Terminals are those of all satellites and stations. Availability is the ",
        "share of the satellites, or of the demand, that has a route. Latency counts only those that have one, ",
        "and only the time in which there are any.",
      ),
      el(
        "div",
        { class: "charts" },
        chart(TERMINALS, LATENCY),
        chart(TERMINALS, AVAILABILITY),
        chart(LATENCY, AVAILABILITY),
      ),
    ),
    el("section", { id: "runs" }, el("h2", {}, "Runs"), runTable(runs, best)),
  );
}

function filter(axis) {
  const options = [[-1, "all"], ...axis.values.map((value, i) => [i, value])];
  const choose = (index) => {
    axis.chosen = Number(index);
    show();
  };
  return el("label", {}, `${axis.key} `, menu(axis.key, options, choose));
}

/** Marks a run in every chart and in the table, wherever the pointer is on it. */
function point(event) {
  const number = event.target.closest("[data-run]")?.dataset.run;
  results.querySelectorAll(".pointed").forEach((element) => element.classList.remove("pointed"));
  results.querySelectorAll(`[data-run="${number}"]`).forEach((element) => element.classList.add("pointed"));
}

function overview() {
  const counts = ["done", "failed", "pending"]
    .map((status) => [study.runs.filter((run) => run.status === status).length, status])
    .filter(([count]) => count > 0)
    .map(([count, status]) => `${fixed(count, 0)} ${status}`);
  const same = axes.filter((axis) => axis.values.length === 1).map((axis) => `${axis.key} = ${axis.values[0]}`);
  return `Runs: ${counts.join(", ")}.${same.length > 0 ? ` In all of them, ${same.join(", ")}.` : ""}`;
}

document.title = `${study.name} – Crosslink study`;
results.addEventListener("pointerover", point);
document
  .querySelector("main")
  .append(
    el("h1", {}, `Study: ${study.name}`),
    el("p", {}, overview()),
    el("div", { class: "filters" }, ...varied.map(filter)),
    results,
  );
show();
