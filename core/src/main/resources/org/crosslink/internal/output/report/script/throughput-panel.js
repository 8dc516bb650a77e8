/** @fileoverview What goes with the pictures of a throughput: the fullest links, now and in the whole plan. */

import { nodes, summary } from "./data.js";
import { el, note, part } from "./dom.js";
import { dataRate } from "./format.js";
import { instantAt } from "./instant.js";
import { playbackSeconds } from "./playback.js";
import { pointSeconds, pointsOf } from "./series.js";
import { on, state } from "./state.js";
import { loadTable } from "./throughput-tables.js";
import { fullestLinks, loadsAt } from "./throughput.js";

/** In Gbit/s. The series has the share that is not carried. */
export function carriedOf(unservedPercent) {
  return summary.demand_gbps * (1 - unservedPercent / 100);
}

export function carriedStatus() {
  const unserved = pointsOf("unserved_percent", false)[Math.floor(state.seconds / pointSeconds)];
  return [`${dataRate(carriedOf(unserved))} carried on average in this step`];
}

export function loadPanel() {
  const heading = el("span");
  const now = el("div");
  let shown = [];
  on(["time", "selection", "layout"], () => {
    const node = state.selected;
    const instant = state.seconds < playbackSeconds ? instantAt(state.seconds) : null;
    if (shown[0] !== instant || shown[1] !== node) {
      shown = [instant, node];
      heading.textContent = node < 0 ? "Fullest links in this step" : `Links of ${nodes.names[node]} in this step`;
      const isShown = ({ from, to }) => node < 0 || from === node || to === node;
      now.replaceChildren(instant ? loadTable(loadsAt(instant).filter(isShown)) : "");
    }
  });
  return [
    el(
      "div",
      { class: "columns" },
      part("loads-now", heading, now),
      part("loads", "Fullest links of the whole plan", loadTable(fullestLinks())),
    ),
    note(
      "A load counts both directions, and is a mean over the time that the link is up. A link is full within 1% of its ",
      "rate. The pictures mark one that is full at any time in the step.",
    ),
  ];
}
