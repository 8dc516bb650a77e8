/** @fileoverview Reads the data that ReportPage.java put in the page. */

import { block } from "./block.js";

const floatBits = new DataView(new ArrayBuffer(4));

/** Reads what Varints.java wrote. */
export class Varints {
  constructor(base64) {
    this.bytes = atob(base64);
    this.offset = 0;
  }

  hasNext() {
    return this.offset < this.bytes.length;
  }

  next() {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.bytes.charCodeAt(this.offset++);
      value += (byte & 127) * weight;
      if (!(byte & 128)) {
        return value;
      }
    }
  }

  nextFloat() {
    floatBits.setUint32(0, this.next());
    return floatBits.getFloat32(0);
  }
}

export const summary = block("summary");

/**
 * The choice that is for the plan's objective. A summary of the latency objective does not name it.
 * @param {!Object<string, ?>} choices
 * @return {?}
 */
export function byObjective(choices) {
  const name = summary.objective ?? "latency";
  if (!(name in choices)) {
    throw new Error(`the page has nothing to show for the objective ${name}`);
  }
  return choices[name];
}

/** Whether the network serves sites. */
export const betweenSites = byObjective({ latency: false, traffic: true, delivery: false, throughput: true });

/** Whether data may wait on board, so that no satellite needs a route at any one instant. */
export const storesData = byObjective({ latency: false, traffic: false, delivery: true, throughput: false });

/** Whether traffic must fit in the rates of the links. */
export const loadsLinks = byObjective({ latency: false, traffic: false, delivery: false, throughput: true });

/** Whether volumes and rates count, and not single routes or the links that they hang on. */
export const aboutData = storesData || loadsLinks;

/** Whether a satellite needs a route to the main station, and is cut off without one. */
export const needsMainStation = byObjective({ latency: true, traffic: false, delivery: false, throughput: false });

export const cutOffs = needsMainStation ? block("cut-offs") : { count: 0, worst: [] };

/** Satellites come first, then stations (together, the `linkable`), then sites. `main` is -1 without a station. */
export const nodes = block("nodes");

/** The station that routes lead to, or -1. The objectives about data have none. */
export const mainStation = aboutData ? -1 : nodes.main;

export const stepSeconds = summary.problem.step_s;
export const horizonSeconds = summary.steps * stepSeconds;
export const transitionSeconds = nodes.types.map((type) => summary.problem.transition_s[type]);
export const acquisitionSeconds = nodes.types.map((type) => summary.problem.acquisition_s?.[type] ?? 0);
export const hasRealTerminals = "slews" in summary;

export function isSatellite(node) {
  return node < nodes.satellites;
}

const nonRelays = new Set(nodes.nonRelays);

/** Whether a route may pass through a node. */
export function isRelay(node) {
  return node < nodes.linkable && !nonRelays.has(node);
}

/** A port is one node's terminals of one type. `repointings` has an entry for each up to the last that is used. */
export const ports = [];
for (const values = new Varints(block("terminals").ports); values.hasNext(); ) {
  ports.push({
    node: values.next(),
    type: values.next(),
    terminals: values.next(),
    heldSeconds: values.next() / 1000,
    fullSeconds: values.next() / 1000,
    repointings: Array.from({ length: values.next() }, () => values.next()),
  });
}
