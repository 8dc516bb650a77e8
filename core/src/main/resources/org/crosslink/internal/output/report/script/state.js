/** @fileoverview What all the figures share: the time on the cursor, and the selected node. */

import { horizonSeconds, nodes, stepSeconds } from "./data.js";
import { clamp, textButton } from "./dom.js";

/** The horizon itself is outside every contact, so the cursor stops short of it. */
export const lastSecond = horizonSeconds - Math.min(1, stepSeconds / 2);

export const state = { seconds: 0, selected: -1 };

const listeners = [];

/** Listens to any of "time", "selection" and "layout". The last also comes once the page is built. */
export function on(changes, listener) {
  listeners.push({ changes, listener });
}

export function announce(change) {
  listeners.filter(({ changes }) => changes.includes(change)).forEach(({ listener }) => listener());
}

export function setTime(seconds) {
  state.seconds = clamp(seconds, 0, lastSecond);
  announce("time");
}

export function select(node) {
  state.selected = node;
  announce("selection");
}

/** Takes the reader to the map, with a node selected at a time. */
export function showOnMap(node, seconds) {
  setTime(seconds);
  select(node);
  document.getElementById("network").scrollIntoView();
}

/** A node's name, which leads to it on the map: at a time, or with null at the cursor's. */
export function nodeButton(node, seconds) {
  return textButton(nodes.names[node], () => showOnMap(node, seconds ?? state.seconds));
}
