/** @fileoverview The choice of two sites, their route, and the tables of the links that carry the most demand. */

import { nodes, summary } from "./data.js";
import { el, growingTable, joined, menu, note, part, table } from "./dom.js";
import { percent, routeFigures } from "./format.js";
import { instantAt } from "./instant.js";
import { playbackSeconds } from "./playback.js";
import { announce, on, state } from "./state.js";
import { chosenSites, sites, trafficAt } from "./traffic.js";

const BUSIEST_LISTED = 8;

export function trafficPanel() {
  const route = el("p", { id: "site-route" });
  const busiest = el("div");
  const menus = ["From", "To"].map(siteMenu);
  let latestClick = -1;
  on(["selection"], () => {
    // A click on a site makes it the end of the route, and the end before it the start.
    if (state.selected >= nodes.linkable && state.selected !== latestClick && state.selected !== chosenSites[1]) {
      chosenSites.splice(0, 2, chosenSites[1], state.selected);
      menus.forEach((each, end) => (each.value = chosenSites[end]));
      announce("selection");
    }
    latestClick = state.selected;
  });
  let shown = null;
  on(["time", "selection", "layout"], () => {
    const traffic = state.seconds < playbackSeconds ? trafficAt(instantAt(state.seconds)) : null;
    if (traffic !== shown) {
      shown = traffic;
      route.replaceChildren(...(traffic ? describeSiteRoute(traffic) : []));
      const rows = (traffic?.busiest ?? []).slice(0, BUSIEST_LISTED);
      const cells = ({ from, to, share }) => loadCells(nodes.names[from], nodes.names[to], share);
      busiest.replaceChildren(table(["Link", "Share of the demand"], "lr", rows.map(cells)));
    }
  });
  const overallCells = ({ from, to, demand_share: share }) => loadCells(from, to, share);
  const overall = growingTable(["Link", "Share of the demand"], "lr", summary.busiest_links, overallCells);
  return [
    el("p", { class: "screen" }, "Route from ", menus[0], " ", el("span", { class: "whole" }, "to ", menus[1])),
    route,
    el(
      "div",
      { class: "columns" },
      part("busiest-now", "Busiest links in this step", busiest),
      part("busiest", "Busiest links of the whole plan", overall),
    ),
    note("A share is a mean over time, so a link that is up for only part of the step or plan counts for less."),
  ];
}

function siteMenu(label, end) {
  const choices = sites.map((site) => [site, nodes.names[site]]);
  const element = menu(`${label} site`, choices, (site) => {
    chosenSites[end] = Number(site);
    announce("selection");
  });
  element.id = `site-${label.toLowerCase()}`;
  element.value = chosenSites[end];
  return element;
}

function loadCells(from, to, share) {
  return [`${from} – ${to}`, percent(share)];
}

function describeSiteRoute({ route, sightlines }) {
  const [from, to] = chosenSites.map((site) => nodes.names[site]);
  if (from === to) {
    return ["Choose two different sites."];
  }
  if (route.km === Infinity) {
    const blind = chosenSites.find((site) => !sightlines.some((line) => line.to === site));
    const reason = blind === undefined ? "no links join their satellites" : `${nodes.names[blind]} sees no satellite`;
    return [el("b", {}, `No route from ${from} to ${to}: `), `${reason}.`];
  }
  const stops = route.stops.map((stop) => el("span", { class: "whole" }, nodes.names[stop]));
  return [el("b", {}, routeFigures(route.km, route.links.length)), ...joined(stops, " → ")];
}
