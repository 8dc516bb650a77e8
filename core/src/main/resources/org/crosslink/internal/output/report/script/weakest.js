/** @fileoverview Estimates each satellite's latency and exposure from instants spread over the plan. */

import { nodes } from "./data.js";
import { clamp } from "./dom.js";
import { KM_PER_MS } from "./format.js";
import { instantAt } from "./instant.js";
import { playbackSeconds } from "./playback.js";

/** Keeps the wait for the page to a fraction of a second. */
const NODE_SAMPLES = 100000;

/** Its multiples spread evenly, and never fall in step with an orbit or with the plan's steps. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** For each satellite: its mean latency, and the share of the time in which its route crosses a cut link. */
export function sampleRoutes() {
  const samples = clamp(Math.round(NODE_SAMPLES / nodes.linkable), 10, 500);
  const totals = d3.range(nodes.satellites).map(() => ({ routed: 0, km: 0, onCutLink: 0 }));
  for (let sample = 1; sample <= samples; sample++) {
    const { graph, routes, cutLinks } = instantAt(((sample * GOLDEN_RATIO) % 1) * playbackSeconds);
    const cuts = new Set(cutLinks);
    totals.forEach((total, node) => {
      if (routes.km[node] < Infinity) {
        total.routed++;
        total.km += routes.km[node];
        total.onCutLink += cuts.size > 0 && graph.path(routes, node).links.some((link) => cuts.has(link)) ? 1 : 0;
      }
    });
  }
  const satellites = totals.map(({ routed, km, onCutLink }, node) => ({
    node,
    latencyMs: routed > 0 ? km / routed / KM_PER_MS : null,
    onCutLink: onCutLink / samples,
  }));
  return { samples, satellites };
}
