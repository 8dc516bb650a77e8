/** @fileoverview What DeliveryData.java wrote, joined to each node's entry in summary.json. */

import { block } from "./block.js";
import { Curve, readCurves } from "./curve.js";
import { horizonSeconds, nodes, summary } from "./data.js";

/** Null for another objective. */
export const delivery = block("delivery");

const deliveryCurves = delivery ? readCurves(delivery.curves) : [];

/** By satellite: the curves of what it has `held` and `lost`, its `capacity` in Gbit, and its summary's `figures`. */
export const stores = (delivery?.stores ?? []).map(([makesGbps, capacity = Infinity], node) => ({
  node,
  makesGbps,
  capacity,
  held: deliveryCurves[2 + 2 * node],
  lost: deliveryCurves[3 + 2 * node],
  figures: summary.satellites[node],
}));

/** The satellites that have data of their own. */
export const sources = stores.filter(({ figures }) => figures.offered_gbit > 0);

export const fleet = {
  held: deliveryCurves[0],
  lost: deliveryCurves[1],
  capacity: d3.sum(stores, (store) => store.capacity),
};

/** The stations, each with the curve of what it has `taken` down and its `figures`. Those that take most come first. */
export const receivers = d3.sort(
  deliveryCurves
    .slice(2 + 2 * nodes.satellites)
    .map((taken, i) => ({ node: nodes.satellites + i, taken, figures: summary.stations[i] })),
  ({ figures }) => -figures.delivered_gbit,
);

/** All that has been made, with what was stored at the start. */
export function madeCurve() {
  const atStart = summary.offered_gbit - horizonSeconds * d3.sum(stores, (store) => store.makesGbps);
  return new Curve([0, horizonSeconds], [Math.max(0, atStart), summary.offered_gbit]);
}

/** What has been made, and is neither on board nor lost. */
export function deliveredCurve() {
  const made = madeCurve();
  const times = d3.sort(new Set([...fleet.held.times, ...fleet.lost.times]));
  const gbit = (seconds) => made.at(seconds) - fleet.held.at(seconds) - fleet.lost.at(seconds);
  // The curves are rounded, which must not make something of nothing.
  const rounding = 10 * delivery.curves.gbitPerUnit;
  return new Curve(
    times,
    times.map((seconds) => (gbit(seconds) > rounding ? gbit(seconds) : 0)),
  );
}

/** The share of a satellite's storage that is in use. One without a limit is measured against the most that it holds. */
export function fullness({ held, capacity, figures }, seconds) {
  const room = capacity < Infinity ? capacity : figures.most_held_gbit;
  return room > 0 ? Math.min(1, held.at(seconds) / room) : 0;
}

export function losingAt(seconds) {
  return stores.filter(({ lost }) => lost.risesAt(seconds)).map(({ node }) => node);
}
