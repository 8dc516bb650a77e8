/** @fileoverview The contacts, ranges and terrestrial links that Playback.java wrote. */

import { block } from "./block.js";
import { Varints, acquisitionSeconds, hasRealTerminals, stepSeconds, transitionSeconds } from "./data.js";

export const playback = block("playback");

/** The end of the time that can be shown link by link. It is the horizon, unless the plan was too large. */
export const playbackSeconds = playback.steps * stepSeconds;

/** One array for each field, in the order of the contacts' starts. Those of real terminals' slews have two ends each. */
export const contacts = readContacts(playback.contactCount);

function readContacts(count) {
  const [start, end] = [0, 1].map(() => new Float64Array(count));
  const [from, to, type, fromTerminal, toTerminal] = [0, 1, 2, 3, 4].map(() => new Uint16Array(count));
  const [slewSeconds, slewDeg] = [0, 1].map(() => new Float64Array(hasRealTerminals ? 2 * count : 0));
  const values = new Varints(playback.contacts);
  const readTerminal = (index) => {
    const terminal = values.next();
    if (hasRealTerminals) {
      slewSeconds[index] = values.next() / 1000;
      slewDeg[index] = ((values.next() || NaN) - 1) / playback.slewUnitsPerDeg;
    }
    return terminal;
  };
  for (let i = 0, ticks = 0; i < count; i++) {
    ticks += values.next();
    start[i] = (ticks * playback.tickMillis) / 1000;
    end[i] = ((ticks + values.next()) * playback.tickMillis) / 1000;
    from[i] = values.next();
    to[i] = values.next();
    type[i] = values.next();
    fromTerminal[i] = readTerminal(2 * i);
    toTerminal[i] = readTerminal(2 * i + 1);
  }
  return { count, start, end, from, to, type, fromTerminal, toTerminal, slewSeconds, slewDeg };
}

/** No terminal turns earlier than this before its contact starts. */
export const longestLeadSeconds =
  Math.max(0, ...transitionSeconds, d3.max(contacts.slewSeconds) ?? 0) + Math.max(0, ...acquisitionSeconds);

/** When the terminal at a contact's `from` (side 0) or its `to` (side 1) starts to turn. */
export function turnSeconds(i, side) {
  const type = contacts.type[i];
  const slew = hasRealTerminals ? contacts.slewSeconds[2 * i + side] : transitionSeconds[type];
  return contacts.start[i] - acquisitionSeconds[type] - slew;
}

/** One end of a contact. Its terminal turns, then acquires, and has the link up from `start` to `end`. */
export function dutyAt(i, side) {
  const [type, start, end] = [contacts.type[i], contacts.start[i], contacts.end[i]];
  return {
    type,
    partner: side === 0 ? contacts.to[i] : contacts.from[i],
    turn: turnSeconds(i, side),
    acquire: start - acquisitionSeconds[type],
    start,
    end,
    slewDeg: contacts.slewDeg[2 * i + side] ?? NaN,
  };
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
