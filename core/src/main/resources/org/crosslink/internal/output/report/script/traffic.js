/** @fileoverview What Coverage.java wrote, and the route between the two sites that the reader chose. */

import { Varints, betweenSites, isRelay, nodes, stepSeconds } from "./data.js";
import { Graph } from "./graph.js";
import { playback } from "./playback.js";

/** Undefined for another objective. */
export const coverage = playback.coverage;

export const sites = betweenSites ? d3.range(nodes.linkable, nodes.names.length) : [];

/** The two chosen sites; at first, those of the heaviest pair. */
export const chosenSites = coverage ? [coverage.heaviestFrom, coverage.heaviestTo] : [];

const coverageValues = new Varints(coverage?.values ?? "");
const coverageOffsets = [];
while (coverageValues.hasNext()) {
  coverageOffsets.push(coverageValues.offset);
  readCoverage();
}

function readCoverage() {
  const list = (item) => Array.from({ length: coverageValues.next() }, item);
  let satellite = 0;
  const sightlines = list(() => ({
    from: (satellite += coverageValues.next()),
    to: nodes.linkable + coverageValues.next(),
    km: coverageValues.next() / playback.rangeUnitsPerKm,
  }));
  const loads = list(() => ({
    from: coverageValues.next(),
    to: coverageValues.next(),
    share: coverageValues.next() / coverage.shareUnits,
  }));
  return { sightlines, loads };
}

let latestTraffic = { instant: null, ends: "", figures: null };

/**
 * At an instant: the chosen sites' `sightlines`, their `route` as {km, stops, links}, and the `busiest` links that are
 * up, each with its share of the demand over the step.
 * @return {?}
 */
export function trafficAt(instant) {
  if (latestTraffic.instant !== instant || latestTraffic.ends !== chosenSites.join()) {
    coverageValues.offset = coverageOffsets[Math.floor(instant.since / stepSeconds)];
    const all = readCoverage();
    // A site relays nothing, so the others stay out of the graph.
    const sightlines = all.sightlines.filter(({ to }) => chosenSites.includes(to));
    const graph = new Graph(nodes.names.length, instant.graph.links.concat(sightlines));
    const routes = graph.routesFrom(chosenSites[1], isRelay);
    const route = { km: routes.km[chosenSites[0]], ...graph.path(routes, chosenSites[0]) };
    const up = new Set(instant.graph.links.map(({ from, to }) => `${from}-${to}`));
    const busiest = all.loads.filter(({ from, to }) => up.has(`${from}-${to}`));
    latestTraffic = { instant, ends: chosenSites.join(), figures: { sightlines, route, busiest } };
  }
  return latestTraffic.figures;
}
