/** @fileoverview Lays out a study's page: the answer, the runs beside each other, why the rest fell, and the stations. */

import { el, menu, note } from "../script/dom.js";
import { counted, fixed } from "../script/format.js";
import { answerSection } from "./answer.js";
import { Comparison } from "./comparison.js";
import { answer, axes, hasRequirements, isDone, study, varied } from "./data.js";
import { dearestFirst, fallenCount, fallenTable, isFallen, tallyParts, unlistedNote } from "./fallen.js";
import { hasStations, stationsSection } from "./stations.js";
import { YARDSTICKS } from "./yardsticks.js";

const STATUS_WORDS = [
  ["done", "planned"],
  ["impossible", "proved impossible"],
  ["skipped", "not needed"],
  ["failed", "failed"],
  ["pending", "pending"],
];

const yardstickNames = [...new Set(study.runs.map((run) => run.yardstick))];
const comparisons = yardstickNames.map((name) => new Comparison(YARDSTICKS.get(name), yardstickNames.length === 1));
const fallen = fallenTable();
const stationsPart = hasStations ? stationsSection() : null;
const noMatch = note("No design that this page lists has these values.");

function overview() {
  const counts = STATUS_WORDS.filter(([status]) => study.counts[status] > 0).map(
    ([status, words]) => `${fixed(study.counts[status], 0)} ${words}`,
  );
  const same = axes.filter((axis) => axis.values.length === 1).map((axis) => `${axis.key} = ${axis.values[0]}`);
  const all = counted(d3.sum(Object.values(study.counts)), "design");
  return `${all}: ${counts.join(", ")}.${same.length > 0 ? ` In all of them, ${same.join(", ")}.` : ""}`;
}

function filter(axis) {
  const choose = (index) => {
    axis.chosen = Number(index);
    showRuns();
  };
  return el("label", {}, `${axis.key} `, menu(axis.key, [[-1, "all"], ...axis.values.entries()], choose));
}

function showRuns() {
  const filters = varied.filter((axis) => axis.chosen >= 0);
  const runs = study.runs.filter((run) => filters.every((axis) => axis.of(run) === axis.values[axis.chosen]));
  noMatch.hidden = runs.length > 0;
  comparisons.forEach((comparison, i) => {
    const own = runs.filter((run) => run.yardstick === yardstickNames[i]);
    const listedPrices = new Set(own.filter(({ status }) => status === "impossible").map(({ price }) => price));
    comparison.show(
      own.filter((run) => !hasRequirements || isDone(run) || run.status === "failed"),
      filters.length === 0 && comparisons.length === 1 ? study.impossible_prices : [...listedPrices],
    );
  });
  if (fallenCount > 0) {
    fallen.setItems(dearestFirst(runs.filter(isFallen)));
  }
}

/** Marks a run in every chart and table, wherever the pointer is on it. */
function point(event) {
  const number = event.target.closest("[data-run]")?.dataset.run;
  document.querySelectorAll(".pointed").forEach((element) => element.classList.remove("pointed"));
  document.querySelectorAll(`[data-run="${number}"]`).forEach((element) => element.classList.add("pointed"));
}

const page = document.querySelector("main");
const fallenTitle = answer
  ? `Why did each ${study.priced ? "cheaper" : "smaller"} design miss?`
  : "Why did each design miss?";
document.title = `${study.name} – Crosslink study`;
page.addEventListener("pointerover", point);
page.append(
  el("header", {}, el("h1", {}, `Study: ${study.name}`), note(overview())),
  el("section", { id: "answer" }, ...answerSection()),
  el(
    "div",
    { id: "results" },
    varied.length > 0 ? el("div", { class: "filters" }, el("b", {}, "Show only"), ...varied.map(filter)) : "",
    noMatch,
    ...comparisons.map(({ element }) => element),
    fallenCount > 0
      ? el("section", { id: "fallen" }, el("h2", {}, fallenTitle), ...tallyParts(), fallen.element, unlistedNote())
      : "",
  ),
  stationsPart ? el("section", { id: "stations" }, ...stationsPart.children) : "",
);

// Charts are drawn for their width, so that their text keeps its size. A scroll bar that appears changes it too.
let drawnWidth = 0;
function fitWidth() {
  for (let tries = 0; tries < 2 && page.clientWidth !== drawnWidth; tries++) {
    drawnWidth = page.clientWidth;
    showRuns();
    stationsPart?.draw();
  }
}
window.addEventListener("resize", fitWidth);
fitWidth();
