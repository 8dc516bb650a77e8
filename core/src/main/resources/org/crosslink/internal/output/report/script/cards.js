/** @fileoverview The cards of the headline, and the one that every objective has. */

import { nodes, ports, summary } from "./data.js";
import { el, note } from "./dom.js";
import { counted, fixed } from "./format.js";

export function card(title, value, ...detail) {
  const figure = el("p", { class: "value" }, value);
  // The style makes a long figure smaller, so that it keeps to one line.
  figure.style.setProperty("--letters", figure.textContent.length);
  return el("div", { class: "card" }, el("h3", {}, title), figure, note(...detail));
}

/** A row of cards, without those that are false. */
export function cardRow(...cards) {
  return el("div", { class: "cards" }, ...cards.filter(Boolean));
}

/** A figure of summary.json, marked with its key. */
export function fromSummary(key, format) {
  const value = key.split(".").reduce((object, name) => object[name], summary);
  return el("span", { "data-summary": key }, format(value));
}

/** The types are in the order of their names, so a cross type leads. */
export function acquisitionCard() {
  if (nodes.types.length === 0) {
    return card("Acquisitions", "None", "There is no terminal.");
  }
  const [first, ...others] = nodes.types;
  const caps = summary.problem.max_acquisitions_per_hour;
  const rate = (type) => fixed(summary.acquisitions_per_terminal_hour[type], 2);
  const cap = (type) => (type in caps ? ` (cap ${caps[type]})` : "");
  const most = d3.max(ports.flatMap((port) => port.repointings)) ?? 0;
  return card(
    "Mean acquisitions",
    rate(first),
    `an hour for each ${first} terminal${cap(first)}`,
    ...others.map((type) => `, ${rate(type)} for ${type}${cap(type)}`),
    `. The busiest terminal re-points ${counted(most, "time")}.`,
  );
}
