/** @fileoverview How much of the lost time no plan can avoid, and what would lift the worst of it. */

import { nodes, summary } from "./data.js";
import { el, growingTable, joined, note, part, shareBar, table, textButton } from "./dom.js";
import { counted, duration, elapsed, fixed } from "./format.js";
import { nodeButton, showOnMap } from "./state.js";

const LOST_TIME_PARTS = [
  ["in_ideal", "The ideal loses it too", "No plan can avoid this. The table above has its causes."],
  ["unavoidable", "No plan can avoid this", "It is proved for these terminals. More or faster ones may help."],
  ["not_settled", "Not settled", "A higher --effort may avoid it, or prove it unavoidable."],
];

const TERMINALS_NAMED = 4;
const TRIALS_NAMED = 3;

/** Whether the plan loses more than the ideal, whose losses have their causes and need no proof. */
export function hasAdvice() {
  return summary.lost_time.unavoidable !== 0 || summary.lost_time.not_settled !== 0;
}

export function adviceParts() {
  const lost = summary.lost_time;
  const rows = LOST_TIME_PARTS.filter(([key]) => lost[key] !== 0).map(([key, name, meaning]) => [
    el("b", {}, name),
    duration(lost[key]),
    shareBar(lost[key] / lost.satellite_seconds),
    meaning,
  ]);
  const split = table(["Verdict", "Satellite time lost", "Share", "Meaning"], "lrrp", rows);
  return [
    part("lost-time", "Could a better plan avoid it?", split),
    lost.outages > 0 ? part("unavoidable", "Worst unavoidable outages", ...outageTable()) : "",
  ];
}

function outageTable() {
  const outages = summary.unavoidable_outages;
  const cells = (outage) => [
    whenCell(outage),
    terminalsCell(outage),
    outage.check ? remedyCell(outage.check) : "Not checked.",
  ];
  const tried = outages.filter((outage) => outage.check).length;
  const all = summary.lost_time.outages;
  return [
    growingTable(["Every plan loses", "Terminals", "Planned again with one change"], "ppp", outages, cells, 5),
    note(
      "Times lost are summed over the satellites, and leave out the ideal's. A trial plans the stretch around an ",
      "outage, or around its worst part, with one change and without it.",
      tried < all ? ` Remedies were checked for ${tried} of ${counted(all, "outage")}; --advice all tries each.` : "",
    ),
  ];
}

function whenCell({ satellite_seconds: lost, start_s: start, end_s: end, worst_s: worst, terminals }) {
  const node = terminals.length > 0 ? nodes.names.indexOf(terminals[0].node) : nodes.main;
  return [
    el("b", {}, duration(lost)),
    ` between ${elapsed(start)} and ${elapsed(end)}. This one loses most at `,
    textButton(elapsed(worst), () => showOnMap(node, worst)),
    ".",
  ];
}

function terminalsCell({ terminals, terminals_from: source, terminals_not_listed: notListed, worst_s: worst }) {
  const named = terminals
    .slice(0, TERMINALS_NAMED)
    .map(({ node, type, count }) =>
      el("span", {}, nodeButton(nodes.names.indexOf(node), worst), ` (${count}\u00a0${type})`),
    );
  const more = terminals.length + notListed - named.length;
  const rest = more > 0 ? ` and ${fixed(more, 0)} more.` : ".";
  return named.length === 0
    ? "–"
    : [source === "proof" ? "The bottleneck is " : "In use at ", ...joined(named, ", "), rest];
}

function remedyCell({ trials, start_s: start, end_s: end, satellite_seconds: unchanged }) {
  const helping = trials.filter(({ effect }) => effect !== "none").slice(0, TRIALS_NAMED);
  const line = ({ change, effect, satellite_seconds: lost }) =>
    el(
      "div",
      {},
      `${change[0].toUpperCase()}${change.slice(1)} `,
      el("b", {}, `${effect} it`),
      `: ${lost === 0 ? "nothing" : duration(lost)} is lost.`,
    );
  return [
    el("div", {}, `As it is, ${elapsed(start)} to ${elapsed(end)} loses ${duration(unchanged)}.`),
    ...(helping.length > 0 ? helping.map(line) : [`None of ${counted(trials.length, "single change")} helped.`]),
  ];
}
