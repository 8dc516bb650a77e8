/** @fileoverview The tables of loads and of pairs, and what would carry more. */

import { fromSummary } from "./cards.js";
import { isSatellite, nodes, summary } from "./data.js";
import { el, growingTable, menu, note, shareBar, table } from "./dom.js";
import { counted, dataRate, duration, fixed } from "./format.js";
import { nodeButton, on, state } from "./state.js";
import { fullestLinks, lacksLoads, pairs } from "./throughput.js";

export function linkName({ from, to }) {
  return [nodeButton(from, null), " – ", nodeButton(to, null)];
}

export function pairName({ from, to }) {
  return [nodeButton(from, null), " to ", to < 0 ? "any station" : nodeButton(to, null)];
}

export function loadTable(links) {
  const cells = (link) => [
    linkName(link),
    dataRate(link.load),
    link.rate < Infinity ? shareBar(Math.min(1, link.load / link.rate)) : "no limit",
    link.fullSeconds > 0 ? duration(link.fullSeconds) : "–",
  ];
  return links.length === 0
    ? note(lacksLoads ? "No load is kept for these links." : "No link carries anything.")
    : growingTable(["Link", "Mean load", "Of its rate", "Full for"], "lrrw", links, cells);
}

/** Each has a name, and what it sorts by. */
const PAIR_ORDERS = [
  ["Least served first", () => 0],
  ["Most missing first", ({ asked, served }) => served - asked],
  ["Most asked first", ({ asked }) => -asked],
];

function pairsInWords() {
  const { pairs: all } = summary.problem;
  const inFull = summary.pairs_served_in_full;
  const none = pairs.filter(({ share }) => share === 0).length;
  // The list may end before the first pair that gets anything.
  const rest =
    none === pairs.length && none < all - inFull
      ? ""
      : `; in part: ${fixed(all - inFull - none, 0)}; not at all: ${fixed(none, 0)}`;
  return `Pairs served in full: ${fixed(inFull, 0)}${rest}. `;
}

export function pairsSection() {
  const heading = el("span");
  const box = el("div");
  let order = 0;
  let site = -1;
  const show = () => {
    const own = pairs.filter(({ from, to }) => site < 0 || from === site || to === site);
    const total = (key) => dataRate(d3.sum(own, (pair) => pair[key]));
    heading.replaceChildren(
      ...(site < 0
        ? [pairsInWords(), el("span", { class: "note screen" }, "Select a site to see only its pairs.")]
        : [el("b", {}, nodes.names[site]), `: ${total("served")} of ${total("asked")}, in the pairs below.`]),
    );
    const cells = (pair) => [pairName(pair), dataRate(pair.asked), dataRate(pair.served), shareBar(pair.share)];
    const sorted = d3.sort(own, PAIR_ORDERS[order][1]);
    box.replaceChildren(growingTable(["Pair", "Asked", "Mean served", "Share"], "lrwr", sorted, cells));
  };
  on(["selection"], () => {
    const selected = state.selected >= nodes.linkable ? state.selected : -1;
    if (selected !== site) {
      site = selected;
      show();
    }
  });
  show();
  const orders = PAIR_ORDERS.map(([name], index) => [index, name]);
  const chooser = menu("Order of the pairs", orders, (index) => {
    order = index;
    show();
  });
  return [el("div", { class: "toolbar" }, heading, el("span", { class: "tools screen" }, chooser)), box];
}

/** Each kind of link has its name, a test, and what relieves it. A link's `from` is the lower id. */
const LINK_KINDS = [
  ["of sites", ({ to }) => to >= nodes.linkable, "Raise the sites' rate, or let them use more satellites."],
  ["between satellites", ({ to }) => isSatellite(to), "Raise their rate, or add cross terminals."],
  ["to stations", ({ from }) => isSatellite(from), "Raise their rate, or add stations or down terminals."],
  ["between stations", () => true, "Raise their rate."],
];

export function throughputAdvice() {
  const isSome = (key) => summary[key] > 1e-6 * summary.demand_gbps;
  if (!isSome("score")) {
    return [el("p", {}, "All that is asked is carried.")];
  }
  const rows = [
    ["lower_bound", "Beyond any plan", `At least this much. ${bottleneckInWords()}`],
    ["max_gap_to_best", "Open to a better plan", "At most this much. Try a longer search, or faster terminals."],
  ]
    .filter(([key]) => isSome(key))
    .map(([key, name, remedy]) => [el("b", {}, name), fromSummary(key, dataRate), remedy]);
  return [el("div", { id: "advice" }, table(["Not carried", "Mean rate", "What would help"], "lrp", rows))];
}

function bottleneckInWords() {
  const full = fullestLinks().filter((link) => link.fullSeconds > 0);
  if (full.length === 0) {
    return (
      "No link is full, so the rest has no route, or meets a limit on all the traffic of a site or of a satellite " +
      "toward sites. Add satellites or terminals, lower the sites' least elevation, or raise that limit."
    );
  }
  const byKind = d3.groups(full, (link) => LINK_KINDS.find((kind) => kind[1](link)));
  const [[name, , remedy], links] = d3.greatest(byKind, (group) => group[1].length);
  return `Links ${name} are ${fixed(links.length, 0)} of the ${counted(
    full.length,
    "link",
  )} full for longest. ${remedy}`;
}
