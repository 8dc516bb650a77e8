/** @fileoverview The study, as StudyPageData.java describes it. */

import { block } from "../script/block.js";

export const study = block("study");

study.requirements.forEach((requirement, i) => (requirement.index = i));

export const hasRequirements = study.requirements.length > 0;

const runsByNumber = new Map(study.runs.map((run) => [run.number, run]));

/** Each is a run, or undefined. */
export const [answer, runnerUp, nearestMiss] = ["best", "runner_up", "nearest_miss"].map((key) =>
  runsByNumber.get(study.answer?.[key]),
);

/** The runs that the page names wherever it shows them. */
export const roleNames = new Map(
  [
    [answer, study.priced ? "Cheapest" : "Answer"],
    [runnerUp, "Runner-up"],
    [nearestMiss, "Nearest miss"],
  ].filter(([run]) => run),
);

/** Each key, with its values in the study's order and the index of the one that the reader has chosen, or -1. */
export const axes = study.keys.map((key, i) => ({
  key,
  of: (run) => run.values[i],
  values: study.values[i],
  chosen: -1,
}));

export const varied = axes.filter((axis) => axis.values.length > 1);

export function isDone(run) {
  return run.status === "done";
}

export function pageOf(run) {
  return `${run.folder}/report.html`;
}
