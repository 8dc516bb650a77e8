/** @fileoverview The frames of the table by group and the table by satellite, which each objective fills. */

import { nodes, summary } from "./data.js";
import { el, menu, part, table } from "./dom.js";
import { fixed } from "./format.js";
import { SortedTable, stackIfTooWide } from "./sorted-table.js";
import { nodeButton, on } from "./state.js";

const SATELLITES_PER_PAGE = 12;

/** Each has its `name`, and its `figures` in summary.json. */
export const groups = nodes.groups.map((name) => ({ name, figures: summary.groups[name] }));

/** `columns` are [title, cell(figures)]. One group would only repeat the headline. */
export function groupTable(columns) {
  if (groups.length < 2) {
    return "";
  }
  const element = table(
    ["Group", "Satellites", ...columns.map(([title]) => title)],
    `lr${"r".repeat(columns.length)}`,
    groups.map(({ name, figures }) => [
      el("b", {}, name),
      fixed(figures.satellites, 0),
      ...columns.map(([, cell]) => cell(figures)),
    ]),
  );
  on(["layout"], () => stackIfTooWide(element));
  return part("groups", "By group", element);
}

/** Each item has a `node`. The columns, as for SortedTable, follow its name and group, and the first sets the order. */
export function satelliteTable(items, columns) {
  const groupOf = ({ node }) => nodes.groupOf[node];
  const list = new SortedTable(
    [
      { title: "Satellite", align: "l", cell: ({ node }) => nodeButton(node, null), rank: ({ node }) => node },
      groups.length > 1 && { title: "Group", align: "v", cell: (item) => nodes.groups[groupOf(item)], rank: groupOf },
      ...columns,
    ].filter(Boolean),
    SATELLITES_PER_PAGE,
    (built) => built.isConnected && stackIfTooWide(built),
  );
  on(["layout"], () => stackIfTooWide(list.element.querySelector("table")));
  const filter = () => {
    const typed = search.value.trim().toLowerCase();
    const group = Number(chooser.value);
    const isKept = (item) =>
      (group < 0 || groupOf(item) === group) && nodes.names[item.node].toLowerCase().includes(typed);
    list.setItems(items.filter(isKept));
  };
  const search = el("input", {
    type: "search",
    placeholder: "Filter by name",
    "aria-label": "Filter the satellites by name",
    oninput: filter,
  });
  const chooser = menu("Group", [[-1, "All groups"], ...nodes.groups.entries()], filter);
  filter();
  list.sortBy(columns[0]);
  const tools = el("p", { class: "tools screen" }, search, groups.length > 1 ? chooser : "");
  return [items.length > SATELLITES_PER_PAGE ? tools : "", list.element];
}
