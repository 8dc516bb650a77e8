/** @fileoverview Tables of runs: each row has a run's number, price and values, and then the table's own columns. */

import { el } from "../script/dom.js";
import { SortedTable, stackIfTooWide } from "../script/sorted-table.js";
import { hasRequirements, isDone, pageOf, roleNames, varied } from "./data.js";
import { PRICE } from "./measures.js";

/** `isBest(run)` marks a row. */
export function runTable(columns, rowsPerPage, isBest = (run) => false) {
  const number = (run) =>
    isDone(run) ? el("a", { href: pageOf(run) }, `Run\u00a0${run.number}`) : `Run\u00a0${run.number}`;
  const finish = (built, runs) => {
    [...built.tBodies[0].rows].forEach((row, i) => {
      row.dataset.run = runs[i].number;
      row.classList.toggle("best", isBest(runs[i]));
    });
    stackIfTooWide(built);
  };
  const leading = [
    { title: "Run", align: "l", cell: number, rank: (run) => run.number },
    measureColumn(PRICE),
    ...varied.map((axis) => ({
      // A long key may end a line after a dot.
      title: axis.key.replaceAll(".", ".\u200b"),
      align: "l",
      cell: axis.of,
      rank: (run) => axis.values.indexOf(axis.of(run)),
    })),
  ];
  return new SortedTable([...leading, ...columns], rowsPerPage, finish);
}

/** A figure that misses its requirement stands out. */
export function measureColumn(measure) {
  const misses = (run) => measure.limits.some(({ index }) => run.missed.includes(index));
  const cell = (run) => (misses(run) ? el("span", { class: "alarm" }, measure.text(run)) : measure.text(run));
  return { title: measure.name, align: "r", cell, rank: measure.of };
}

export function standingOf(run, isBest) {
  const isStrong = hasRequirements ? run.meets && roleNames.has(run) : isBest;
  const kind = run.status === "failed" ? "standing alarm" : "standing";
  return el(isStrong ? "b" : "span", { class: kind }, standingInWords(run, isBest));
}

function standingInWords(run, isBest) {
  if (!isDone(run)) {
    return run.status === "failed" ? "Failed" : run.status === "pending" ? "Pending" : "Proved impossible";
  }
  if (!run.meets) {
    return "Tried, not met";
  }
  if (hasRequirements) {
    return roleNames.get(run) ?? (isBest ? "Meets, not dominated" : "Meets");
  }
  return isBest ? "Not dominated" : "Dominated";
}
