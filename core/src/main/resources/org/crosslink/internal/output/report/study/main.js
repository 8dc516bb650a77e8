/**
 * @fileoverview Compares a study's runs. The data is its name, its keys and its runs; a run has a value for each key, a
 * status, a yardstick, a folder, an error, and the figures of results.csv.
 */

import { el, menu, note, table, textButton } from "../script/dom.js";
import { counted, fixed } from "../script/format.js";
import { scatter } from "./scatter.js";
import { measure, TERMINALS, YARDSTICKS } from "./yardsticks.js";

/** @type {?} */
const study = JSON.parse(document.getElementById("data-study").textContent);
study.runs.forEach((run, i) => (run.number = i + 1));

const ACQUISITIONS = "acquisitions_per_terminal_hour.";
const OF_EVERY_OBJECTIVE = [
  measure("Contacts", "contacts", 0),
  ...[...new Set(study.runs.flatMap(Object.keys))]
    .filter((key) => key.startsWith(ACQUISITIONS))
    .map((key) => measure(`Acquisitions an hour, ${key.slice(ACQUISITIONS.length)}`, key, 2)),
];

/** The three that decide dominance come first. */
function measures({ amount, delay, leadsWithAmount, others }) {
  return [TERMINALS, ...(leadsWithAmount ? [amount, delay] : [delay, amount]), ...others, ...OF_EVERY_OBJECTIVE];
}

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

/** The runs that no other beats in terminals, amount or delay without losing in one of them. */
function nonDominated(runs, { amount, delay }) {
  const costs = runs.map((run) => [run.terminals, delay.of(run) ?? Infinity, -(amount.of(run) ?? 0)]);
  const dominates = (a, b) => a.every((cost, i) => cost <= b[i]) && a.some((cost, i) => cost < b[i]);
  return new Set(runs.filter((run, i) => !costs.some((other) => dominates(other, costs[i]))));
}

function describe(run, yardstick) {
  const values = varied.map((axis) => `${axis.key} = ${axis.of(run)}`);
  const figures = measures(yardstick)
    .slice(0, 3)
    .map((each) => `${each.title}: ${each.text(run)}`);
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

function runTable(runs, best, shown) {
  runs.sort((a, b) => order.sign * (order.rank(a) - order.rank(b)));
  const headings = [
    heading("Run", (run) => run.number),
    ...varied.map((axis) => heading(axis.key, (run) => axis.values.indexOf(axis.of(run)))),
    ...shown.map((each) => heading(each.title, (run) => each.of(run) ?? Number.MAX_VALUE)),
    heading("Standing", (run) => (best.has(run) ? 0 : run.status === "done" ? 1 : 2)),
  ];
  const cells = (run) => [
    run.status === "done" ? el("a", { href: `${run.folder}/report.html` }, run.number) : run.number,
    ...varied.map((axis) => axis.of(run)),
    ...shown.map((each) => each.text(run)),
    verdict(run, best),
  ];
  const element = table(headings, "l".repeat(1 + varied.length) + "r".repeat(shown.length), runs.map(cells));
  [...element.tBodies[0].rows].forEach((row, i) => {
    row.dataset.run = runs[i].number;
    row.classList.toggle("best", best.has(runs[i]));
  });
  return element;
}

/** The charts and the table of runs that share a yardstick, under its title if the study has others too. */
function comparison(runs, yardstick, isAlone) {
  const done = runs.filter((run) => run.status === "done");
  const best = nonDominated(done, yardstick);
  const [, first, second] = measures(yardstick);
  const chart = (across, up) => scatter(across, up, done, best, (run) => describe(run, yardstick));
  const standing = `${isAlone ? "Not" : `${yardstick.title}, not`} dominated`;
  return [
    el(
      "section",
      {},
      el("h2", {}, `${standing}: ${best.size} of ${counted(done.length, "run")}`),
      note(
        `Filled dots are not dominated: no other run shown here is better in terminals, ${yardstick.words} `,
        "without being worse in one of them. Terminals are those of all satellites and stations. ",
        yardstick.meaning,
      ),
      el("div", { class: "charts" }, chart(TERMINALS, first), chart(TERMINALS, second), chart(first, second)),
    ),
    el("section", { class: "runs" }, el("h2", {}, "Runs"), runTable(runs, best, measures(yardstick))),
  ];
}

function show() {
  const runs = study.runs.filter((run) =>
    varied.every((axis) => axis.chosen < 0 || axis.of(run) === axis.values[axis.chosen]),
  );
  const isAlone = study.runs.every((run) => run.yardstick === study.runs[0].yardstick);
  const sections = [...new Set(runs.map((run) => run.yardstick))].flatMap((name) => {
    const alike = runs.filter((run) => run.yardstick === name);
    return comparison(alike, YARDSTICKS.get(name), isAlone);
  });
  results.replaceChildren(...sections);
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
