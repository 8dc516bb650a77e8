/** @fileoverview A chart of runs by two figures, with the requirements on them and the names of the runs that matter. */

import { el } from "../script/dom.js";
import { Labeller, svg, textWidth } from "../script/svg.js";
import { answer, pageOf } from "./data.js";
import { PRICE, requirements } from "./measures.js";
import { scaleOf } from "./scale.js";

/** In pixels. Dots keep `inset` from the frame, and the designs that are proved impossible have a `rug` under it. */
const SCATTER = { height: 280, top: 6, bottom: 22, inset: 24, rug: 14 };

/** Of dots of one kind that fall in a square this wide, only one is drawn. */
const DOT_CELL = 2;

/**
 * Draws the runs that have both measures. The chart has its `width`, the measures `across` and `up`, its `runs`, and
 * `names`, a Map of those to label: [text, whether it must show]. It asks `kindOf(run)` and `describe(run)`, and
 * marks the `ruledOutPrices` under an axis of price.
 * @param {?} chart
 * @return {?}
 */
export function scatter({ width, across, up, runs: all, names, kindOf, describe, ruledOutPrices }) {
  const runs = all.filter((run) => across.of(run) !== null && up.of(run) !== null);
  const rug = across === PRICE ? pricesNear(runs, ruledOutPrices) : [];
  const ys = scaleOf(up, runs.map(up.of), 5);
  const xs = scaleOf(across, [...runs.map(across.of), ...rug], Math.max(2, Math.floor(width / 80)));
  const frame = {
    left: 8 + d3.max(ys.ticks, ({ label }) => textWidth(label, false)),
    right: width - Math.max(1, d3.max(xs.ticks, ({ label }) => textWidth(label, false)) / 2 - SCATTER.inset + 1),
    top: SCATTER.top,
    bottom: SCATTER.height - SCATTER.bottom - (rug.length > 0 ? SCATTER.rug : 0),
  };
  const x = (value) => frame.left + SCATTER.inset + xs.at(value) * (frame.right - frame.left - 2 * SCATTER.inset);
  const y = (value) => frame.bottom - SCATTER.inset - ys.at(value) * (frame.bottom - frame.top - 2 * SCATTER.inset);
  const marks = runs.map((run) => ({ run, kind: kindOf(run), x: x(across.of(run)), y: y(up.of(run)) }));
  const dots = thinnedDots(marks, names);
  const labeller = new Labeller(frame, dots);
  const named = [...names.keys()].flatMap((run) => marks.filter((mark) => mark.run === run));
  named.filter(({ run }) => names.get(run)[1]).forEach((mark) => labeller.reserve(mark));

  const limits = [...limitsAlong(up, y, frame, true), ...limitsAlong(across, x, frame, false)];
  limits.forEach(({ ends }) => labeller.avoid(...ends));
  const label = ({ run, x, y }) => labeller.label(x, y, ...names.get(run));
  const chart = svg(
    "svg",
    { viewBox: `0 0 ${width} ${SCATTER.height}`, role: "img", "aria-label": `${up.name} against ${across.name}` },
    ...limits.map(({ shade }) => shade),
    ...gridOf(xs, ys, x, y, frame),
    ...limits.map(({ line }) => line),
    across === PRICE && runs.includes(answer) ? upright(x(answer.price), frame, "price") : "",
    rug.length > 0
      ? svg("path", { class: "rug", d: rug.map((price) => `M${x(price)} ${frame.bottom + 4}v8`).join("") })
      : "",
    ...dots.map((mark) => dotOf(mark, describe)),
    ...named.filter(({ run }) => names.get(run)[1]).flatMap(label),
    ...limits.flatMap((limit) => limitLabel(limit, limits, labeller)),
    ...named.filter(({ run }) => !names.get(run)[1]).flatMap(label),
  );
  return el("figure", {}, el("h3", {}, ys.title), chart, el("p", { class: "note axis" }, xs.title));
}

/** Those that leave the runs a good part of the axis. */
function pricesNear(runs, prices) {
  const [least, most] = d3.extent(runs, PRICE.of);
  const reach = Math.max(1.5 * (most - least), 0.1 * most);
  return prices.filter((price) => price >= least - reach && price <= most + reach);
}

/** The named runs lie on top, and then those that are filled. */
function thinnedDots(marks, names) {
  const cell = ({ run, kind, x, y }) =>
    names.has(run) ? run.number : `${kind} ${Math.round(x / DOT_CELL)} ${Math.round(y / DOT_CELL)}`;
  return d3.sort(
    d3.groups(marks, cell).map(([, alike]) => alike[0]),
    ({ run }) => (run === answer ? 2 : Number(names.has(run))),
    ({ kind }) => Number(kind === "best"),
  );
}

function dotOf({ run, kind, x, y }, describe) {
  const shape = { cx: x, cy: y, r: run === answer ? 7 : kind === "best" ? 5 : 4, class: kind, "data-run": run.number };
  return svg("a", { href: pageOf(run), tabindex: -1 }, svg("circle", shape, svg("title", {}, describe(run))));
}

function upright(x, { top, bottom }, kind) {
  return svg("line", { x1: x, x2: x, y1: top, y2: bottom, class: kind });
}

function level(y, { left, right }, kind) {
  return svg("line", { x1: left, x2: right, y1: y, y2: y, class: kind });
}

function gridOf(xs, ys, x, y, frame) {
  const baseline = SCATTER.height - SCATTER.bottom + 16;
  let taken = -Infinity;
  const acrossLabel = ({ value, label }) => {
    const half = textWidth(label, false) / 2;
    if (x(value) - half < taken + 6) {
      return "";
    }
    taken = x(value) + half;
    return svg("text", { x: x(value), y: baseline, "text-anchor": "middle" }, label);
  };
  return [
    ...xs.ticks.flatMap((tick) => [upright(x(tick.value), frame, "grid"), acrossLabel(tick)]),
    ...ys.ticks.flatMap(({ value, label }) => [
      level(y(value), frame, "grid"),
      svg("text", { x: frame.left - 6, y: y(value) + 4, "text-anchor": "end" }, label),
    ]),
  ];
}

/** For each requirement on a measure: its line, the shade of the side that misses, and places along it for its words. */
function limitsAlong(measure, pixel, frame, isLevel) {
  return measure.limits.map(({ index, limit, floor, truth }) => {
    const at = pixel(truth ? 0.5 : limit);
    const edge = isLevel ? (floor ? frame.bottom : frame.top) : floor ? frame.left : frame.right;
    const [from, size] = [Math.min(at, edge), Math.abs(at - edge)];
    const box = isLevel
      ? { x: frame.left, width: frame.right - frame.left, y: from, height: size }
      : { x: from, width: size, y: frame.top, height: frame.bottom - frame.top };
    const along = (share) => (isLevel ? [frame.left + share * box.width, at] : [at, frame.top + share * box.height]);
    return {
      shade: svg("rect", { ...box, class: "misses" }),
      line: (isLevel ? level : upright)(at, frame, "limit"),
      ends: [along(0), along(1)],
      words: `${truth ? "must be " : ""}${requirements[index].words}`,
      places: [0.02, 0.98, 0.3, 0.7, 0.5, 0.15, 0.85].map(along),
      isLevel,
    };
  });
}

/** The places that a crossing line could run through come last. */
function limitLabel({ words, places, isLevel }, limits, labeller) {
  const [axis, reach] = isLevel ? [0, textWidth(words, false)] : [1, SCATTER.inset];
  const crossings = limits.filter((other) => other.isLevel !== isLevel).map(({ ends }) => ends[0][axis]);
  const isCrossed = (place) => crossings.some((at) => Math.abs(at - place[axis]) < reach);
  const sides = [-1, 1].map((side) => (isLevel ? [0, 0.3 * side] : [0.6 * side, 0]));
  for (const [x, y] of d3.sort(places, (place) => Number(isCrossed(place)))) {
    const [text] = labeller.label(x, y, words, false, sides);
    if (text) {
      text.classList.add("limit");
      return [text];
    }
  }
  return [];
}
