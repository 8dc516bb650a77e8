/** @fileoverview The network at one instant: what is up, what is turning, and who has which route. */

import { isRelay, mainStation, needsMainStation, nodes, stepSeconds } from "./data.js";
import { Graph } from "./graph.js";
import { contacts, longestLeadSeconds, playback, tableRanges, terrestrialLinks, turnSeconds } from "./playback.js";
import { distanceKm, positionsAt, tracks } from "./tracks.js";

/** A link is {from, to, type, km}; a terrestrial one has no type. All of this holds from `since` until `until`. */
class Instant {
  constructor(seconds) {
    const step = Math.min(Math.floor(seconds / stepSeconds), playback.steps - 1);
    this.since = step * stepSeconds;
    this.until = this.since + stepSeconds;
    this.up = [];
    this.turning = [];
    this.collectContacts(seconds, rangesIn(step));
    this.terrestrial = terrestrialLinks(step);
    this.graph = new Graph(nodes.linkable, this.up.concat(this.terrestrial));
    this.routes = this.graph.routesFrom(mainStation, isRelay);
    this.cutLinks = this.graph.cutLinks();
    this.cutOff = d3
      .range(needsMainStation ? nodes.satellites : 0)
      .filter((satellite) => this.routes.km[satellite] === Infinity);
  }

  collectContacts(seconds, rangeKm) {
    const { start, end, from, to, type } = contacts;
    for (let i = 0; i < contacts.count && start[i] - longestLeadSeconds < this.until; i++) {
      if (end[i] <= seconds) {
        this.since = Math.max(this.since, end[i]);
        continue;
      }
      const claim = Math.min(turnSeconds(i, 0), turnSeconds(i, 1));
      if (start[i] <= seconds) {
        this.up.push({ from: from[i], to: to[i], type: type[i], km: rangeKm(i) });
        this.narrow(start[i], end[i]);
      } else if (claim <= seconds) {
        this.turning.push({ from: from[i], to: to[i], type: type[i], km: NaN });
        this.narrow(claim, start[i]);
      } else {
        this.narrow(0, claim);
      }
    }
  }

  narrow(since, until) {
    this.since = Math.max(this.since, since);
    this.until = Math.min(this.until, until);
  }
}

/** As in the score, a link has its range at the start of the step. */
function rangesIn(step) {
  if (tracks) {
    const km = positionsAt(step * stepSeconds);
    return (contact) => distanceKm(km, contacts.from[contact], contacts.to[contact]);
  }
  const ranges = tableRanges(step);
  return (contact) => ranges.get(contact) ?? 0;
}

let latestInstant = null;

export function instantAt(seconds) {
  if (!latestInstant || seconds < latestInstant.since || seconds >= latestInstant.until) {
    latestInstant = new Instant(seconds);
  }
  return latestInstant;
}
