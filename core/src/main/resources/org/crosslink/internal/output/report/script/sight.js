/** @fileoverview Directions in a node's body frame, as [azimuth, elevation] in degrees. Optics.java has the exact ones. */

import { isSatellite } from "./data.js";
import { playbackSeconds } from "./playback.js";
import { buildOf, fields } from "./terminals.js";
import { EARTH_RADIUS_KM, EARTH_RAD_PER_SECOND, placeAt } from "./tracks.js";

export const RAD_PER_DEG = Math.PI / 180;

const DAY_SECONDS = 86400;

/** The square of WGS-84's polar radius over that of its equatorial one. */
const POLAR_SHARE_SQUARED = 0.99330562;

/** Two places this far apart give the plane of an orbit, whatever their rounding. */
const BASELINE_SECONDS = 120;

function dotProduct(a, b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function unitCross(a, b) {
  const product = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const length = Math.hypot(...product);
  return product.map((part) => part / length);
}

function turnedEast([x, y, z], radians) {
  return [x * Math.cos(radians) - y * Math.sin(radians), x * Math.sin(radians) + y * Math.cos(radians), z];
}

function sunAt(seconds) {
  const day = Math.floor(seconds / DAY_SECONDS);
  const share = seconds / DAY_SECONDS - day;
  const [first, next] = fields.sunByDay.slice(day, day + 2);
  const daily = first.map((part, i) => part + share * (next[i] - part));
  return turnedEast(daily, -2 * Math.PI * share);
}

/** Y is the way down, cross this. */
function headingOf(node, seconds) {
  if (!isSatellite(node)) {
    return [0, 0, 1];
  }
  if (buildOf(node)[0].steersInYaw) {
    return sunAt(seconds);
  }
  const among = (shift) => turnedEast(placeAt(node, seconds + shift), EARTH_RAD_PER_SECOND * shift);
  const here = among(0);
  const toward = (shift) => among(shift).map((km, i) => Math.sign(shift) * (km - here[i]));
  const [ahead, behind] = [playbackSeconds - seconds, seconds].map((room) => Math.min(room, BASELINE_SECONDS));
  const heading = toward(ahead >= behind ? ahead : -behind);
  // A satellite that is about to be lost has no place ahead.
  return Number.isNaN(heading[0]) ? toward(-behind) : heading;
}

/** What a node sees at a time. A direction's numbers are NaN while either end has no position. */
export class Sight {
  constructor(node, seconds) {
    this.seconds = seconds;
    this.km = placeAt(node, seconds);
    const [x, y, z] = this.km;
    const down = [-x, -y, isSatellite(node) ? -z : -z / POLAR_SHARE_SQUARED];
    this.right = unitCross(down, headingOf(node, seconds));
    this.forward = unitCross(this.right, down);
    this.down = unitCross(this.forward, this.right);
  }

  along(vector) {
    const [x, y, z] = [this.forward, this.right, this.down].map((axis) => dotProduct(axis, vector));
    return [Math.atan2(y, x) / RAD_PER_DEG, Math.atan2(-z, Math.hypot(x, y)) / RAD_PER_DEG];
  }

  toward(other) {
    return this.along(placeAt(other, this.seconds).map((km, i) => km - this.km[i]));
  }

  sun() {
    return this.along(sunAt(this.seconds));
  }

  /** From a satellite, the angle between the Earth's centre and its limb. */
  earthRadiusDeg() {
    return Math.asin(EARTH_RADIUS_KM / Math.hypot(...this.km)) / RAD_PER_DEG;
  }
}

/** The same azimuth, within half a turn of another. */
export function azimuthNear(azimuth, other) {
  return azimuth - 360 * Math.round((azimuth - other) / 360);
}

/** Where a terminal points at each share of a slew: about two axes if it has an azimuth range, and else the shortest way. */
export function slewPath({ azimuth }, from, to) {
  if (!azimuth) {
    return d3.geoInterpolate(from, to);
  }
  const first = azimuthNear(from[0], d3.mean(azimuth));
  const last = azimuthNear(to[0], azimuth[1] - azimuth[0] < 360 ? d3.mean(azimuth) : first);
  return (share) => [first + share * (last - first), from[1] + share * (to[1] - from[1])];
}
