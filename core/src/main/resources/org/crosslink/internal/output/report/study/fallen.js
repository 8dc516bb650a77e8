/** @fileoverview Why each design that is cheaper than the answer fell. Without an answer, that is every design. */

import { el, note, table } from "../script/dom.js";
import { counted, fixed } from "../script/format.js";
import { answer, isDone, study } from "./data.js";
import { PRICE, requirements } from "./measures.js";
import { runTable, standingOf } from "./tables.js";

const FALLEN_PER_PAGE = 10;

export const fallenCount = d3.sum(Object.values(study.cheaper));

export function isFallen(run) {
  return !answer || run.price < answer.price;
}

export function tallyParts() {
  const rows = requirements.map(({ measure, words, impossible, not_met: notMet }) => [
    `${measure.name}: ${words}`,
    fixed(impossible, 0),
    fixed(notMet, 0),
  ]);
  return [
    el("div", { id: "tally" }, table(["Requirement", "Proved impossible", "Tried and not met"], "lrr", rows)),
    note(
      "A proof holds for every plan, and counts for the first requirement that it rules out. A design that was tried ",
      "counts for each that its plan missed. That is no proof: more effort may meet them.",
    ),
  ];
}

export function fallenTable() {
  const columns = [
    { title: "Verdict", align: "l", cell: (run) => standingOf(run, false), rank: (run) => run.status },
    { title: "Why", align: "p", cell: reasonOf },
  ];
  return runTable(columns, FALLEN_PER_PAGE);
}

export function unlistedNote() {
  const listed = study.runs.filter(isFallen).length;
  const order = `The ${study.priced ? "most expensive" : "largest"} come first.`;
  return listed < fallenCount
    ? note(
        `${order} This page lists ${fixed(listed, 0)} of ${counted(fallenCount, "design")}; results.csv has them all.`,
      )
    : note(order);
}

export function dearestFirst(runs) {
  return d3.sort(runs, (run) => -PRICE.of(run));
}

export function reasonOf(run) {
  if (!isDone(run)) {
    return run.proof ? proofInWords(run.proof) : run.error;
  }
  const missed = run.missed.map((i) => requirements[i]);
  return missed.map(({ measure, words }) => `${measure.name}: ${measure.text(run)}, and must be ${words}.`).join(" ");
}

/** A proof opens with its requirement as results.csv writes it. */
function proofInWords(proof) {
  const opening = ({ written }) => `no plan has ${written}: `;
  const broken = requirements.find((each) => proof.startsWith(opening(each)));
  const text = broken
    ? `${broken.measure.name} cannot be ${broken.words}: ${proof.slice(opening(broken).length)}`
    : proof;
  return `${text.replace(/(\d) (m?s|min|h|[kMGT]bit)\b/g, "$1\u00a0$2").replaceAll("bit/s", "bit/\u2060s")}.`;
}
