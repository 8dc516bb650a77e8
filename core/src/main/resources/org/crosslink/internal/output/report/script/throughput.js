/** @fileoverview The loads that StepLoads.java wrote, and the pairs that PairList.java did. Rates are in Gbit/s. */

import { block } from "./block.js";
import { Varints, isSatellite, nodes, stepSeconds, summary } from "./data.js";
import { playback } from "./playback.js";

/** Undefined for another objective. */
export const stepLoads = playback.loads;

/** Whether a link may carry something and yet have no load on this page. */
export const lacksLoads = stepLoads?.maxPerStep !== undefined;

/** The least served first, each as {from, to, asked, served, share}. `to` is -1 for any station. */
export const pairs = [];
for (const values = new Varints(block("pairs")?.values ?? ""); values.hasNext(); ) {
  const [from, to, ...own] = [values.next(), values.next() - 1, values.nextFloat(), values.nextFloat()];
  const listed = summary.least_served[pairs.length];
  const [asked, served] = listed ? [listed.demand_mbps, listed.served_mbps] : own;
  const share = listed?.share ?? Math.min(1, served / asked);
  pairs.push({ from, to, asked: asked / 1000, served: served / 1000, share });
}

/** The summary's fullest links, in the form of a step's loads. */
export function fullestLinks() {
  return summary.fullest_links.map((link) => ({
    from: nodes.names.indexOf(link.from),
    to: nodes.names.indexOf(link.to),
    load: link.load_mbps / 1000,
    rate: (link.rate_mbps ?? Infinity) / 1000,
    fullSeconds: link.full_s,
  }));
}

const loadValues = new Varints(stepLoads?.values ?? "");
const loadOffsets = [];
while (loadValues.hasNext()) {
  loadOffsets.push(loadValues.offset);
  for (let left = 5 * loadValues.next(); left > 0; left--) {
    loadValues.next();
  }
}

let latestLoads = { instant: null, links: [] };

/**
 * The links that are up at an instant and carry anything in its step, the fullest first. Each is
 * {from, to, load, rate, fullSeconds}, as means over its time in the step. A rate is infinite where there is no limit.
 * @return {!Array<?>}
 */
export function loadsAt(instant) {
  if (latestLoads.instant !== instant) {
    loadValues.offset = loadOffsets[Math.floor(instant.since / stepSeconds)];
    const all = Array.from({ length: loadValues.next() }, () => ({
      from: loadValues.next(),
      to: loadValues.next(),
      load: loadValues.nextFloat() / 1000,
      rate: loadValues.nextFloat() / 1000,
      fullSeconds: loadValues.next() / 1000,
    }));
    const key = ({ from, to }) => from * nodes.names.length + to;
    const up = new Set(instant.up.map(key));
    const needsNoTerminal = ({ from, to }) => !isSatellite(from) || to >= nodes.linkable;
    latestLoads = { instant, links: all.filter((link) => needsNoTerminal(link) || up.has(key(link))) };
  }
  return latestLoads.links;
}
