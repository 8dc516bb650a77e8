/** @fileoverview Each satellite's and each station's part in a delivery, and what would get more down. */

import { fromSummary } from "./cards.js";
import { summary } from "./data.js";
import { receivers, sources, stores } from "./delivery.js";
import { el, growingTable, note, part, shareBar, table } from "./dom.js";
import { satelliteTable } from "./fleet-tables.js";
import { counted, duration, fixed, percent, volume } from "./format.js";
import { nodeButton } from "./state.js";

export function sharesSection() {
  return [part("stations", "Stations", stationTable()), part("satellites", "Satellites", ...storeTable())];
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

/** A satellite without data of its own has no share and no wait. */
function storeTable() {
  const column = (title, align, key, format) => ({
    title,
    align,
    rank: ({ figures }) => figures[key],
    cell: (store) => (store.figures[key] === null ? "–" : format(store.figures[key], store)),
    descending: true,
  });
  const held = (gbit, { capacity }) =>
    volume(gbit) + (capacity > 0 && capacity < Infinity ? ` (${percent(gbit / capacity)})` : "");
  const columns = [
    { ...column("Delivered", "r", "share", shareBar), descending: false },
    column("Own data", "w", "offered_gbit", volume),
    column("Lost", "r", "lost_gbit", volume),
    column("Most held", "w", "most_held_gbit", held),
    column("Mean wait", "w", "mean_wait_s", duration),
    column("Contacts", "w", "contacts", (count) => fixed(count, 0)),
    column("Longest gap", "r", "longest_gap_s", duration),
  ];
  return [
    ...satelliteTable(stores, columns),
    note(
      el("span", { class: "screen" }, "Click a heading to sort. "),
      "A satellite's share is of its own data, by any route. A gap is a time without any contact.",
    ),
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
