/** @fileoverview The colour of each type of link. */

import { nodes } from "./data.js";

const CROSS_COLOURS = ["#0072b2", "#aa4499", "#56b4e9", "#332288"];
const DOWN_COLOURS = ["#009e73", "#999933", "#117733"];

/** By type. Cross types come first, since the names are sorted. */
export const typeColours = nodes.types.map((name, type) =>
  name.startsWith("cross")
    ? CROSS_COLOURS[type % CROSS_COLOURS.length]
    : DOWN_COLOURS[(type - nodes.types.findIndex((other) => other.startsWith("down"))) % DOWN_COLOURS.length],
);
