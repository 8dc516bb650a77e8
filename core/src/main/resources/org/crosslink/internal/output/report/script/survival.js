/** @fileoverview Whether the plan survives any single loss, and if not, when and which. */

import { card } from "./cards.js";
import { needsMainStation, nodes, summary } from "./data.js";
import { el, growingTable, joined, note, part, table, textButton } from "./dom.js";
import { counted, duration, elapsed, fixed, nines, percent } from "./format.js";
import { nodeButton, showOnMap } from "./state.js";

export const hasSurvival = needsMainStation && Boolean(summary.survival);

const NAMES_LISTED = 4;

/** By their keys in summary.json: a name, and what would help. */
const FAILURE_CAUSES = new Map([
  ["ideal", ["as in the ideal", "No plan can avoid this. Add satellites or stations, or widen the links' limits."]],
  ["terminals", ["too few terminals", "A second route needs a second link. Add terminals."]],
  ["plan", ["choice of links", "Another plan may survive. Try plan --survive, or add terminals."]],
]);

export function survivalCard() {
  const { survival } = summary;
  if (survival.survives) {
    return card("Survives one loss", "Yes", "Losing any one satellite or cross link never cuts off another satellite.");
  }
  return card(
    "Survives one loss",
    "No",
    `For ${percent(1 - survival.time_surviving)} of the time, losing some satellite or cross link would cut off `,
    survival.survives_where_possible ? "another; the lines of sight or the terminals allow no better. " : "another. ",
    el("a", { href: "#survival" }, "When and which?"),
    " ",
    el("span", { class: "line" }, `Ideal: ${percent(1 - survival.ideal_time_surviving)}`),
  );
}

export function survivalSection() {
  const { survival } = summary;
  const row = (losses, verdict) => [
    losses,
    el("b", verdict.survives ? {} : { class: "alarm" }, verdict.survives ? "Yes" : "No"),
    nines(verdict.time_surviving),
    nines(verdict.ideal_time_surviving),
  ];
  const verdicts = table(["The loss of any one", "Always", "Of the time", "The ideal"], "lrrr", [
    row("satellite or cross link", survival),
    row("link or node but the main station", survival.any_loss),
  ]);
  // Where space holds, the weak points that are left are on the ground.
  const failing = survival.survives ? survival.any_loss : survival;
  return [
    el("div", { id: "survival-verdict" }, verdicts),
    note("A loss is survived if no other satellite that has a route to the main station loses it."),
    ...(failing.survives ? [] : failureParts(failing, failing === survival ? "in space" : "on the ground")),
  ];
}

function failureParts({ time_failing: shares, worst, failures, ideal_fails: idealFails }, where) {
  const causes = [...FAILURE_CAUSES]
    .filter(([key]) => shares[key] > 0)
    .map(([key, [name, remedy]]) => [el("b", {}, name), percent(shares[key]), remedy]);
  const spans = idealFails
    .slice(0, NAMES_LISTED)
    .map((each) => `from ${elapsed(each.start_s)} to ${elapsed(each.end_s)}`);
  const later = idealFails.length > spans.length ? ", and later too" : "";
  return [
    part(
      "failure-causes",
      `Why it fails ${where}`,
      table(["Cause", "Of the time", "What would help"], "lrp", causes),
      spans.length > 0 ? note(`Not even the ideal survives ${spans.join(", ")}${later}.`) : "",
    ),
    part(
      "failures",
      `Worst single losses ${where}`,
      growingTable(["From", "For", "Cause", "Loss"], "rrlp", worst, failureCells, 5),
      worst.length < failures ? note(`This page keeps the worst ${worst.length} of ${fixed(failures, 0)}.`) : "",
    ),
  ];
}

function failureCells({ start_s: start, end_s: end, kind, lost, cut_off: cutOff, whom, cause }) {
  const buttons = (names) => names.map((name) => nodeButton(nodes.names.indexOf(name), start));
  const named = whom.slice(0, NAMES_LISTED);
  return [
    textButton(elapsed(start), () => showOnMap(nodes.names.indexOf(whom[0]), start)),
    duration(end - start),
    FAILURE_CAUSES.get(cause)[0],
    [
      `Losing ${kind.replace("_", " ")} `,
      ...joined(buttons(lost), " – "),
      " cuts off ",
      ...(cutOff > named.length ? [`${counted(cutOff, "satellite")}, such as `] : []),
      ...joined(buttons(named), ", "),
      ".",
    ],
  ];
}
