/** @fileoverview Builds SVG, and names points in it so that no two names overlap. */

import { clamp, el } from "./dom.js";

export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.keys(attributes).forEach((name) => element.setAttribute(name, attributes[name]));
  element.append(...children);
  return element;
}

const ruler = el("canvas").getContext("2d");

/** In pixels, in the font that figures.css gives the text of an SVG. */
export function textWidth(text, bold) {
  ruler.font = `${bold ? "600 " : ""}12px system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

const LABEL_HEIGHT = 16;
const LABEL_DISTANCES = [9, 24, 42, 64];

/** What each flaw of a place counts for, in pixels of distance from its point. */
const HARMS = { liesOnLine: 20, leaderCrosses: 100, misleads: 150, hidesMark: 200 };

/** Beside a point, then over or under it, then at its corners. */
const LABEL_DIRECTIONS = [0, 4, 6, 2, 7, 5, 1, 3].map((eighth) =>
  [Math.cos, Math.sin].map((part) => part((eighth * Math.PI) / 4)),
);

/** Places labels in a frame {left, right, top, bottom}, first come first served. `marks` are the points to keep clear. */
export class Labeller {
  constructor(frame, marks) {
    this.frame = frame;
    this.marks = marks;
    this.lines = [];
    this.taken = [];
  }

  /**
   * Returns the label's elements, or none if there is no room. One that is `bold` may stand off, at the end of a line,
   * and hide a mark if it must. `directions` are those from the point that it may take.
   */
  label(x, y, text, bold, directions = LABEL_DIRECTIONS) {
    const width = textWidth(text, bold) + 2;
    const places = LABEL_DISTANCES.slice(0, bold ? undefined : 1).flatMap((distance) =>
      directions.map(([dx, dy]) => {
        const left = x + dx * distance + ((signOf(dx) - 1) * width) / 2;
        const top = y + dy * distance + ((signOf(dy) - 1) * LABEL_HEIGHT) / 2;
        // One over or under its point may slide along, to stay in the frame.
        const slid = signOf(dx) === 0 ? Math.max(this.frame.left, Math.min(this.frame.right - width, left)) : left;
        return { left: slid, right: slid + width, top, bottom: top + LABEL_HEIGHT, dx, dy, distance };
      }),
    );
    const free = places.filter((box) => this.isFree(box));
    const box = d3.least(free, (each) => this.harm(each, x, y));
    if (!box || (!bold && this.harm(box, x, y) >= HARMS.misleads)) {
      return [];
    }
    this.taken.push(box);
    const { dx, dy, distance } = box;
    const leader = { x1: x + 6 * dx, y1: y + 6 * dy, x2: x + distance * dx, y2: y + distance * dy, class: "leader" };
    const name = svg("text", { x: box.left + 1, y: box.top + 12, class: bold ? "name strong" : "name" }, text);
    return distance > LABEL_DISTANCES[0] ? [svg("line", leader), name] : [name];
  }

  harm(box, x, y) {
    const { dx, dy, distance } = box;
    const onTheWay = d3
      .range(LABEL_DISTANCES[0], distance, 4)
      .map((out) => around({ x: x + out * dx, y: y + out * dy }, 1));
    const touchesMark = (area) => this.marks.some((mark) => boxesMeet(area, around(mark, 4)));
    const isObstructed = (area) => touchesMark(area) || this.taken.some((other) => boxesMeet(area, other));
    // Without a leader, a label seems to name the mark that is nearest to it.
    const gap = (mark) =>
      Math.hypot(mark.x - clamp(mark.x, box.left, box.right), mark.y - clamp(mark.y, box.top, box.bottom));
    const own = gap({ x, y });
    const isRival = (mark) => Math.hypot(mark.x - x, mark.y - y) > 1 && gap(mark) < own + 2;
    return (
      distance +
      (distance === LABEL_DISTANCES[0] && this.marks.some(isRival) ? HARMS.misleads : 0) +
      (touchesMark(box) ? HARMS.hidesMark : 0) +
      (onTheWay.some(isObstructed) ? HARMS.leaderCrosses : 0) +
      (this.lines.some((line) => boxesMeet(box, line)) ? HARMS.liesOnLine : 0)
    );
  }

  /** Labels keep off this level or upright line where they can. */
  avoid([left, top], [right, bottom]) {
    this.lines.push({ left, top, right, bottom });
  }

  /** No later label covers this point. */
  reserve(mark) {
    this.taken.push(around(mark, 6));
  }

  isFree(box) {
    const { left, right, top, bottom } = this.frame;
    const inside = box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom;
    return inside && !this.taken.some((other) => boxesMeet(box, other));
  }
}

/** Of a sine or cosine, whose zeros are not exact. */
function signOf(part) {
  return Math.sign(Math.round(100 * part));
}

function around({ x, y }, radius) {
  return { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius };
}

function boxesMeet(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
