/** @fileoverview Where the nodes are at any time, from the frames that Tracks.java wrote. */

import { Varints, horizonSeconds, isSatellite, nodes, stepSeconds } from "./data.js";
import { playback } from "./playback.js";

export const EARTH_RADIUS_KM = 6378.137;
export const EARTH_RAD_PER_SECOND = 7.2921159e-5;

/** Beyond this a low satellite may have gone too far round for an arc to follow, so it is shown at its last frame. */
const MAX_ARC_SECONDS = 1800;

/** Undefined for an input without positions. */
export const tracks = playback.tracks;

const frames = tracks ? readFrames() : [];

function readFrames() {
  const values = new Varints(tracks.changes);
  const latest = new Float64Array(3 * nodes.names.length);
  return Array.from({ length: tracks.frames }, () => {
    const km = new Float32Array(latest.length).fill(NaN);
    for (let i = 0; i < km.length; i++) {
      const code = values.next() - 1;
      if (code >= 0) {
        latest[i] += code % 2 === 0 ? code / 2 : -(code + 1) / 2;
        km[i] = latest[i] / tracks.unitsPerKm;
      }
    }
    return km;
  });
}

/** The farthest from the Earth's centre that any node ever is. */
export function highestKm() {
  let most = 0;
  for (const km of frames) {
    for (let i = 0; i < km.length; i += 3) {
      most = Math.max(most, km[i] ** 2 + km[i + 1] ** 2 + km[i + 2] ** 2 || 0);
    }
  }
  return Math.sqrt(most);
}

/** Whether positions between the frames are known. */
export const followsArcs = tracks?.stepsPerFrame * stepSeconds <= MAX_ARC_SECONDS;

/** Earth-fixed x, y and z of each node in km, or NaN. */
export function positionsAt(seconds) {
  return positionsOf(0, nodes.names.length, seconds);
}

/** Likewise, of one node. */
export function placeAt(node, seconds) {
  return Array.from(positionsOf(node, node + 1, seconds));
}

/** An orbit is flat only among the stars, so a satellite moves along the arc between two frames with the Earth's turn taken out. */
function positionsOf(firstNode, endNode, seconds) {
  const frameSeconds = tracks.stepsPerFrame * stepSeconds;
  const frame = Math.min(Math.floor(seconds / frameSeconds), frames.length - 2);
  const gap = Math.min(frameSeconds, horizonSeconds - frame * frameSeconds);
  const share = (seconds - frame * frameSeconds) / gap;
  const [a, b] = [frames[frame], frames[frame + 1]].map((km) => km.subarray(3 * firstNode, 3 * endNode));
  if (share === 0 || gap > MAX_ARC_SECONDS) {
    return a;
  }
  const turn = EARTH_RAD_PER_SECOND * gap;
  const [cosGap, sinGap] = [Math.cos(turn), Math.sin(turn)];
  const [cosNow, sinNow] = [Math.cos(share * turn), Math.sin(share * turn)];
  const km = a.slice();
  for (let node = firstNode, i = 0; node < endNode && isSatellite(node); node++, i += 3) {
    const bx = cosGap * b[i] - sinGap * b[i + 1];
    const by = sinGap * b[i] + cosGap * b[i + 1];
    const radiusA = Math.sqrt(a[i] ** 2 + a[i + 1] ** 2 + a[i + 2] ** 2);
    const radiusB = Math.sqrt(bx ** 2 + by ** 2 + b[i + 2] ** 2);
    const angle = Math.acos((a[i] * bx + a[i + 1] * by + a[i + 2] * b[i + 2]) / (radiusA * radiusB));
    if (angle > 0) {
      const scale = (radiusA + share * (radiusB - radiusA)) / Math.sin(angle);
      const weightA = (scale * Math.sin((1 - share) * angle)) / radiusA;
      const weightB = (scale * Math.sin(share * angle)) / radiusB;
      const x = weightA * a[i] + weightB * bx;
      const y = weightA * a[i + 1] + weightB * by;
      km[i] = cosNow * x + sinNow * y;
      km[i + 1] = cosNow * y - sinNow * x;
      km[i + 2] = weightA * a[i + 2] + weightB * b[i + 2];
    }
  }
  return km;
}

export function distanceKm(km, a, b) {
  const [i, j] = [3 * a, 3 * b];
  return Math.sqrt((km[i] - km[j]) ** 2 + (km[i + 1] - km[j + 1]) ** 2 + (km[i + 2] - km[j + 2]) ** 2);
}

/** The point beneath a node, in degrees. The latitude is geocentric: within 0.2° of a map's. */
export function lonLat(km, node) {
  const [x, y, z] = [km[3 * node], km[3 * node + 1], km[3 * node + 2]];
  return [(Math.atan2(y, x) * 180) / Math.PI, (Math.atan2(z, Math.sqrt(x * x + y * y)) * 180) / Math.PI];
}
