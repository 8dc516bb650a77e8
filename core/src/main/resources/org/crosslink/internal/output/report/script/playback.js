/** @fileoverview The contacts, ranges and terrestrial links that Playback.java wrote. */

import { Varints, block, stepSeconds } from "./data.js";

export const playback = block("playback");

/** The end of the time that can be shown link by link. It is the horizon, unless the plan was too large. */
export const playbackSeconds = playback.steps * stepSeconds;

/** One array for each field, in the order of the contacts' starts. */
export const contacts = readContacts(playback.contactCount);

function readContacts(count) {
  const [start, end] = [0, 1].map(() => new Float64Array(count));
  const [from, to, type, fromTerminal, toTerminal] = [0, 1, 2, 3, 4].map(() => new Uint16Array(count));
  const values = new Varints(playback.contacts);
  for (let i = 0, ticks = 0; i < count; i++) {
    ticks += values.next();
    start[i] = (ticks * playback.tickMillis) / 1000;
    end[i] = ((ticks + values.next()) * playback.tickMillis) / 1000;
    from[i] = values.next();
    to[i] = values.next();
    type[i] = values.next();
    fromTerminal[i] = values.next();
    toTerminal[i] = values.next();
  }
  return { count, start, end, from, to, type, fromTerminal, toTerminal };
}

const rangeValues = new Varints(playback.ranges);
const rangeOffsets = [];
while (rangeValues.hasNext()) {
  rangeOffsets.push(rangeValues.offset);
  for (let left = 2 * rangeValues.next(); left > 0; left--) {
    rangeValues.next();
  }
}

/** The range in km of each contact that touches a step, for an input without positions. */
export function tableRanges(step) {
  const ranges = new Map();
  rangeValues.offset = rangeOffsets[step];
  for (let left = rangeValues.next(), contact = 0; left > 0; left--) {
    contact += rangeValues.next();
    ranges.set(contact, rangeValues.next() / playback.rangeUnitsPerKm);
  }
  return ranges;
}

const groundChanges = [{ step: 0, links: [] }];
for (const values = new Varints(playback.ground); values.hasNext(); ) {
  const link = () => ({ from: values.next(), to: values.next(), km: values.next() / playback.rangeUnitsPerKm });
  groundChanges.push({ step: values.next(), links: Array.from({ length: values.next() }, link) });
}

export function terrestrialLinks(step) {
  return groundChanges[d3.bisector((change) => change.step).right(groundChanges, step) - 1].links;
}

export const mostTerrestrialLinks = d3.max(groundChanges, (change) => change.links.length);
