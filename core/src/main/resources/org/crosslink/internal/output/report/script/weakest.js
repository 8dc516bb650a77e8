/** @fileoverview Estimates how much each satellite hangs on one link, from instants spread over the plan. */

import { nodes } from "./data.js";
import { clamp } from "./dom.js";
import { instantAt } from "./instant.js";
import { playbackSeconds } from "./playback.js";

/** Keeps the wait for the page to a fraction of a second. */
const NODE_SAMPLES = 100000;

/** Its multiples spread evenly, and never fall in step with an orbit or with the plan's steps. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** For each satellite, the share of the time in which its route crosses a cut link. */
export function sampleExposure() {
  const samples = clamp(Math.round(NODE_SAMPLES / nodes.linkable), 10, 500);
  const counts = d3.range(nodes.satellites).fill(0);
  for (let sample = 1; sample <= samples; sample++) {
    const { graph, routes, cutLinks } = instantAt(((sample * GOLDEN_RATIO) % 1) * playbackSeconds);
    const cuts = new Set(cutLinks);
    for (let node = 0; cuts.size > 0 && node < nodes.satellites; node++) {
      if (routes.km[node] < Infinity && graph.path(routes, node).links.some((link) => cuts.has(link))) {
        counts[node]++;
      }
    }
  }
  return { samples, shares: counts.map((count) => count / samples) };
}
