/** @fileoverview Says what was left out to keep the page small. */

import { cutOffs, horizonSeconds, stepSeconds, summary } from "./data.js";
import { delivery } from "./delivery.js";
import { el } from "./dom.js";
import { duration, fixed } from "./format.js";
import { playbackSeconds } from "./playback.js";
import { series } from "./series.js";
import { lacksLoads, pairs, stepLoads } from "./throughput.js";
import { tracks } from "./tracks.js";

export function thinningNote() {
  const cuts = [];
  if (playbackSeconds < horizonSeconds) {
    cuts.push(
      `The pictures of the network and the terminals cover the first ${duration(playbackSeconds)} of ` +
        `${duration(horizonSeconds)}; plan.csv has the rest.`,
    );
  }
  if (tracks?.stepsPerFrame > 1) {
    cuts.push(
      `Positions are kept every ${duration(tracks.stepsPerFrame * stepSeconds)} and interpolated, so places on the ` +
        "map and the lengths of routes are approximate.",
    );
  }
  if (series.stepsPerPoint > 1) {
    cuts.push(`Each point of the charts is the worst of ${series.stepsPerPoint} steps.`);
  }
  if (delivery?.curves.coarsestSeconds > 0) {
    cuts.push(
      "The busier curves of satellites and stations are sampled up to " +
        `${duration(delivery.curves.coarsestSeconds)} apart and joined by straight lines.`,
    );
  }
  if (lacksLoads) {
    cuts.push(`Only the ${fixed(stepLoads.maxPerStep, 0)} fullest links of each step have their loads shown.`);
  }
  if (stepLoads && pairs.length < summary.problem.pairs) {
    cuts.push(`The ${fixed(pairs.length, 0)} least served of ${fixed(summary.problem.pairs, 0)} pairs are listed.`);
  }
  if (cuts.length === 0) {
    return "";
  }
  if (cutOffs.worst.length < cutOffs.count) {
    cuts.push(`The longest ${cutOffs.worst.length} of ${fixed(cutOffs.count, 0)} cut-offs are listed.`);
  }
  cuts.push("The headline figures and statistics are exact, and cover the whole plan.");
  return el(
    "p",
    { id: "thinning", class: "notice" },
    el("b", {}, "Thinned out to keep this file small. "),
    cuts.join(" "),
  );
}
