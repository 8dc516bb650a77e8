/** @fileoverview The section with the Gantt chart: its filters, pages and zoom. */

import { hasRealTerminals, nodes, stepSeconds, summary } from "./data.js";
import { button, el, menu, note } from "./dom.js";
import { counted, degrees, duration, fixed } from "./format.js";
import { GanttChart } from "./gantt-chart.js";
import { COLOURS, legendKey } from "./palette.js";
import { playbackSeconds } from "./playback.js";
import { on, state } from "./state.js";
import { terminalRows } from "./terminals.js";
import { typeColours } from "./type-colours.js";

const ROWS_PER_PAGE = 24;
const FIRST_WINDOW_STEPS = 120;

function slewsInWords({ count, mean_deg: mean, widest_deg: widest, slewing_s: slewing, acquiring_s: acquiring }) {
  const angles = mean === null ? "" : `, of ${degrees(mean, 1)} on average and ${degrees(widest, 1)} at most`;
  const times = `${duration(slewing)} slewing and ${duration(acquiring)} acquiring`;
  return `${counted(count, "slew")}${angles}. The terminals together spend ${times}.`;
}

export function ganttSection() {
  const chart = new GanttChart(Math.min(playbackSeconds, FIRST_WINDOW_STEPS * stepSeconds));
  const filter = { type: -1, busiestFirst: false, node: -1, page: 0 };
  const search = el("input", {
    type: "search",
    id: "filter",
    placeholder: "Filter by name",
    "aria-label": "Filter the terminals by their node's name",
    oninput: () => change({ node: -1 }),
  });
  const types = [[-1, "All types"], ...nodes.types.entries()];
  const orders = [
    ["name", "By name"],
    ["busy", "Most re-pointings first"],
  ];
  const position = el("span", { id: "gantt-rows", class: "note" });
  const back = button("‹", "Previous terminals", () => change({ page: filter.page - 1 }));
  const forward = button("›", "Next terminals", () => change({ page: filter.page + 1 }));

  function change(changes) {
    Object.assign(filter, { page: 0 }, changes);
    const typed = search.value.trim().toLowerCase();
    const named = (node) => (filter.node < 0 ? nodes.names[node].toLowerCase().includes(typed) : node === filter.node);
    const kept = terminalRows.filter(
      ({ node, serves }) => (filter.type < 0 || serves.includes(filter.type)) && named(node),
    );
    if (filter.busiestFirst) {
      kept.sort((a, b) => b.repointings - a.repointings);
    }
    const first = filter.page * ROWS_PER_PAGE;
    const end = Math.min(first + ROWS_PER_PAGE, kept.length);
    position.textContent = end > 0 ? `Rows ${first + 1}–${end} of ${fixed(kept.length, 0)}` : "No terminal matches";
    back.disabled = first === 0;
    forward.disabled = end === kept.length;
    chart.setRows(kept.slice(first, end));
  }

  on(["selection"], () => {
    if (state.selected >= 0 || filter.node >= 0) {
      search.value = nodes.names[state.selected] ?? "";
      change({ node: state.selected });
    }
  });
  change({});

  const filters = el(
    "span",
    { class: "tools screen" },
    search,
    menu("Terminal type", types, (type) => change({ type: Number(type) })),
    menu("Order", orders, (order) => change({ busiestFirst: order === "busy" })),
    button("+", "Zoom in on the time", () => chart.zoomAt(2, state.seconds)),
    button("−", "Zoom out of the time", () => chart.zoomAt(0.5, state.seconds)),
    button("All", "Show all the time", () => chart.show(0, playbackSeconds)),
  );
  const pager = el("span", { class: "tools" }, position, el("span", { class: "tools screen" }, back, forward));
  const keys = nodes.types.map((name, type) => legendKey("band", typeColours[type], name));
  const turns = hasRealTerminals
    ? [legendKey("thin", COLOURS.turning, "slew"), legendKey("band", COLOURS.acquiring, "acquisition")]
    : [legendKey("thin", COLOURS.turning, "in transition")];
  return [
    hasRealTerminals ? el("p", { id: "slews" }, slewsInWords(summary.slews)) : "",
    el("div", { class: "toolbar" }, filters, pager),
    chart.canvas,
    el("div", { class: "legend" }, ...keys, ...turns),
    note(
      "A bar is a contact, named after the node at its other end. A re-pointing is a turn to another node. ",
      el("span", { class: "screen" }, "Click to set the time, drag to move, Ctrl and the wheel to zoom."),
    ),
  ];
}
