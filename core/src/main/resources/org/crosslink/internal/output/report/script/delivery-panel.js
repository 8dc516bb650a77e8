/** @fileoverview What goes with the pictures of a delivery: how full the fleet is, and what the selected node holds. */

import { isSatellite, nodes } from "./data.js";
import { fleet, fullness, losingAt, receivers, stores } from "./delivery.js";
import { el } from "./dom.js";
import { counted, percent, volume } from "./format.js";
import { instantAt } from "./instant.js";
import { FULLNESS_COLOURS, legendKey } from "./palette.js";
import { playbackSeconds } from "./playback.js";
import { on, state } from "./state.js";

export function storageKeys() {
  const upTo = (shade) => (100 * (shade + 1)) / FULLNESS_COLOURS.length;
  return FULLNESS_COLOURS.map((colour, shade) =>
    legendKey("shade", colour, shade === 0 ? `satellite up to ${upTo(shade)}% full` : `${upTo(shade)}%`),
  );
}

export function storageStatus() {
  const losing = losingAt(state.seconds).length;
  return [
    `${volume(fleet.held.at(state.seconds))} on board, `,
    el("span", { class: losing > 0 ? "alarm" : "" }, `${counted(losing, "satellite")} losing data`),
  ];
}

export function storageLine() {
  const line = el("p", { id: "holding" });
  on(["time", "selection", "layout"], () => {
    const node = state.selected;
    if (node < 0 || node >= nodes.linkable) {
      line.replaceChildren(el("span", { class: "note screen" }, "Click a satellite to see what it holds."));
    } else {
      const facts = isSatellite(node) ? describeStore(stores[node]) : describeReceiver(node);
      line.replaceChildren(el("b", {}, nodes.names[node]), facts, describeLinks(node));
    }
  });
  return line;
}

function describeStore(store) {
  const { held, lost, capacity } = store;
  const { seconds } = state;
  const share = capacity > 0 ? ` (${percent(fullness(store, seconds))})` : "";
  const room = capacity < Infinity ? ` of ${volume(capacity)}${share}` : "";
  const losses = lost.at(seconds) > 0 ? `, and has lost ${volume(lost.at(seconds))}` : "";
  return ` holds ${volume(held.at(seconds))}${room}${losses}.`;
}

function describeReceiver(node) {
  const { taken, figures } = receivers.find((receiver) => receiver.node === node);
  return ` has taken down ${volume(taken.at(state.seconds))} of its ${volume(figures.delivered_gbit)}.`;
}

function describeLinks(node) {
  if (state.seconds >= playbackSeconds) {
    return "";
  }
  const partners = instantAt(state.seconds)
    .up.filter(({ from, to }) => from === node || to === node)
    .map(({ from, to }) => nodes.names[from + to - node]);
  return partners.length === 0 ? " It has no link." : ` It is linked to ${partners.join(", ")}.`;
}
