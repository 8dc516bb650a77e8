/** @fileoverview Colours from Okabe and Ito's and Paul Tol's sets for colour-blind readers. Warm ones mean trouble. */

import { el } from "./dom.js";

export const COLOURS = {
  ink: "#1b2430",
  muted: "#5c6775",
  grid: "#e4e8ed",
  sea: "#f1f6fa",
  land: "#dfe4df",
  coast: "#b4bdb9",
  plan: "#0072b2",
  second: "#aa4499",
  terrestrial: "#6b7480",
  turning: "#e69f00",
  acquiring: "#8c510a",
  barred: "#e3e6ea",
  earth: "#e6f1f8",
  graticule: "#1b243020",
  cutLink: "#f0e442",
  busy: "#882255",
  site: "#117733",
  cutOff: "#d55e00",
  idle: "#9aa4b1",
  losing: "#d55e0038",
  delivered: "#009e73",
};

export const STATION_COLOURS = ["#332288", "#56b4e9", "#117733", "#999933", "#aa4499", "#44aa99", "#882255", "#6b7480"];

/** For a link that carries up to half of its rate, more than that, and all. */
export const LOAD_COLOURS = { light: "#56b4e9", heavy: "#332288", full: COLOURS.cutOff };

/** For storage that is up to a quarter full, a half, and so on. */
export const FULLNESS_COLOURS = ["#ffffff", "#fee391", "#fb9a29", "#662506"];

/** One entry of a legend. The shapes are classes of figures.css. */
export function legendKey(shape, colour, ...text) {
  return el("span", { class: "key" }, el("i", { class: shape, style: `color: ${colour}` }), ...text);
}
