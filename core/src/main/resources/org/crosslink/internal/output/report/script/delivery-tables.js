/** @fileoverview Each satellite's and each station's part in a delivery, and what would get more down. */

import { fromSummary } from "./cards.js";
import { summary } from "./data.js";
import { receivers, sources, stores } from "./delivery.js";
import { el, growingTable, menu, note, part, shareBar, table } from "./dom.js";
import { counted, duration, fixed, percent, volume } from "./format.js";
import { nodeButton } from "./state.js";

/** Each has a name, and what it sorts by. A satellite without data of its own has no share and no wait. */
const SATELLITE_ORDERS = [
  ["Least served first", ({ figures }) => figures.share ?? Infinity],
  ["Most lost first", ({ figures }) => -figures.lost_gbit],
  ["Longest wait first", ({ figures }) => -(figures.mean_wait_s ?? -1)],
  ["Longest gap first", ({ figures }) => -figures.longest_gap_s],
  ["By name", ({ node }) => node],
];

export function sharesSection() {
  return [part("stations", "Stations", stationTable()), part("satellites", "Satellites", ...satelliteTable())];
}

function stationTable() {
  const cells = ({ node, figures }) => [
    nodeButton(node, null),
    volume(figures.delivered_gbit),
    shareBar(figures.share ?? 0),
    fixed(figures.contacts, 0),
    duration(figures.contact_s),
  ];
  return receivers.length === 0
    ? el("p", {}, "The network has no station.")
    : growingTable(["Station", "Taken down", "Share", "Contacts", "In contact"], "lrrww", receivers, cells);
}

function satelliteTable() {
  const headings = ["Satellite", "Own data", "Delivered", "Lost", "Most held", "Mean wait", "Contacts", "Longest gap"];
  const cells = ({ node, capacity, figures }) => [
    nodeButton(node, null),
    volume(figures.offered_gbit),
    figures.share === null ? "–" : shareBar(figures.share),
    volume(figures.lost_gbit),
    volume(figures.most_held_gbit) +
      (capacity > 0 && capacity < Infinity ? ` (${percent(figures.most_held_gbit / capacity)})` : ""),
    duration(figures.mean_wait_s),
    fixed(figures.contacts, 0),
    duration(figures.longest_gap_s),
  ];
  const box = el("div");
  const show = (order) =>
    box.replaceChildren(growingTable(headings, "lwrrwwwr", d3.sort(stores, SATELLITE_ORDERS[order][1]), cells));
  show(0);
  const orders = SATELLITE_ORDERS.map(([name], order) => [order, name]);
  return [
    el("p", { class: "screen" }, menu("Order of the satellites", orders, show)),
    box,
    note("A satellite's share is of its own data, by any route. A gap is a time without any contact."),
  ];
}

/** What is not delivered, split twice: by whether a plan could mend it, and by where it ends up. */
export function deliveryAdvice() {
  if (!(summary.score > 1e-9 * summary.offered_gbit)) {
    return [el("p", {}, sources.length > 0 ? "All the data is delivered." : "There is no data to deliver.")];
  }
  const rows = [
    [
      "lower_bound",
      "Beyond any plan",
      receivers.length === 0
        ? "Add a station."
        : "At least this much. Add stations or their terminals, raise the rates, or add storage or cross links.",
    ],
    ["max_gap_to_best", "Open to a better plan", "At most this much. Try a longer search."],
    ["lost_gbit", "Lost to full storage", storageAdvice()],
    ["on_board_gbit", "On board at the end", "It is not lost, and could come down after the horizon."],
  ]
    .filter(([key]) => summary[key] > 1e-9 * summary.offered_gbit)
    .map(([key, name, remedy]) => [el("b", {}, name), fromSummary(key, volume), remedy]);
  return [
    el("div", { id: "advice" }, table(["Not delivered", "Volume", "What would help"], "lrp", rows)),
    note(
      "The ",
      fromSummary("score", volume),
      " that is not delivered is counted twice: by whether a plan could deliver it, and by where it ends up.",
    ),
  ];
}

function storageAdvice() {
  const needed = ({ makesGbps, figures }) => makesGbps * figures.longest_gap_s;
  const short = sources.filter((store) => needed(store) > store.capacity);
  if (short.length === 0) {
    return "Empty storage would outlast every gap, but the contacts do not empty it. Add contact time, or raise the rates.";
  }
  const worst = d3.greatest(short, (store) => needed(store) - store.capacity);
  return [
    `On ${counted(short.length, "satellite")}, even empty storage cannot outlast the longest gap. `,
    nodeButton(worst.node, null),
    ` makes ${volume(needed(worst))} in its gap of ${duration(worst.figures.longest_gap_s)}, and can keep `,
    `${volume(worst.capacity)}. Add storage, or a station that shortens the gaps.`,
  ];
}
