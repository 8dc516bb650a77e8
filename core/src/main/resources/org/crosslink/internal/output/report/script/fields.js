/** @fileoverview The section with a plot for each real terminal of the selected node. */

import { isSatellite, nodes, stepSeconds } from "./data.js";
import { button, el, menu, note } from "./dom.js";
import { FieldPlot } from "./field-plot.js";
import { duration, elapsed } from "./format.js";
import { nodeFinder } from "./network.js";
import { COLOURS, legendKey } from "./palette.js";
import { playbackSeconds } from "./playback.js";
import { on, select, state } from "./state.js";
import { buildOf, fields, terminalRows, withDuties } from "./terminals.js";
import { followsArcs } from "./tracks.js";
import { typeColours } from "./type-colours.js";

/** About one low orbit. The tracks of more would hide one another. */
const TRACK_WINDOW_SECONDS = 7200;

/** Without orbits a terminal has no directions. */
export const hasFields = Boolean(fields?.sunByDay);

function frameInWords(node) {
  if (!isSatellite(node)) {
    return "Azimuth runs from north toward east.";
  }
  const zero = buildOf(node)[0].steersInYaw ? "the Sun's side, as it steers in yaw" : "forward";
  return `Azimuth 0° is ${zero}, and 90° to the right. The Earth's centre is at elevation −90°.`;
}

export function fieldsSection() {
  const heading = el("span", { id: "field-node" });
  const grid = el("div", { class: "fields" });
  const frame = el("span");
  let node = -1;
  let plots = [];
  let since = NaN;
  let fitsTracks = false;

  function show(other) {
    node = other;
    plots = withDuties(terminalRows.filter((row) => row.node === node)).map((row) => new FieldPlot(row));
    grid.replaceChildren(...plots.map((plot) => plot.element), plots.length > 0 ? "" : note("It has no terminals."));
    frame.textContent = frameInWords(node);
    since = NaN;
  }

  function draw() {
    const isShown = followsArcs && state.seconds < playbackSeconds;
    const from = Math.floor(state.seconds / TRACK_WINDOW_SECONDS) * TRACK_WINDOW_SECONDS;
    const to = Math.min(from + TRACK_WINDOW_SECONDS, playbackSeconds);
    if (isShown && from !== since) {
      since = from;
      plots.forEach((plot) => plot.setWindow(from, to));
    }
    plots.forEach((plot) => plot.draw(isShown ? state.seconds : null, fitsTracks));
    const lack = followsArcs ? "at this time" : `with steps of ${duration(stepSeconds)}`;
    const tracked = isShown
      ? `, with tracks from ${elapsed(from)} to ${elapsed(to)}`
      : `. There are no tracks ${lack}.`;
    heading.replaceChildren(el("b", {}, nodes.names[node]), tracked);
  }

  show((terminalRows.find((row) => row.field.name !== undefined) ?? terminalRows[0])?.node ?? 0);
  on(["time", "layout"], draw);
  on(["selection"], () => {
    if (state.selected >= 0 && state.selected < nodes.linkable) {
      show(state.selected);
      draw();
    }
  });

  const move = (by) => select((node + by + nodes.linkable) % nodes.linkable);
  const scopes = [
    ["field", "Whole field"],
    ["tracks", "Fit the tracks"],
  ];
  const tools = el(
    "span",
    { class: "tools screen" },
    menu("Elevations shown", scopes, (scope) => {
      fitsTracks = scope === "tracks";
      draw();
    }),
    nodeFinder("find-field"),
    button("‹", "Previous node", () => move(-1)),
    button("›", "Next node", () => move(1)),
  );
  const legend = el(
    "div",
    { class: "legend" },
    ...nodes.types.map((name, type) => legendKey("line", typeColours[type], name)),
    legendKey("dashed", COLOURS.turning, "slew"),
    legendKey("line", COLOURS.acquiring, "acquisition"),
    legendKey("ring", COLOURS.ink, "now"),
    legendKey("band", COLOURS.barred, "outside the field"),
    legendKey("band", COLOURS.earth, "Earth"),
    legendKey("disc", COLOURS.cutLink, "Sun, and its exclusion"),
  );
  return [
    el("div", { class: "toolbar" }, heading, tools),
    grid,
    legend,
    note(frame, " A track ends in a dot. ", el("span", { class: "screen" }, "Click one to go to that time.")),
  ];
}
