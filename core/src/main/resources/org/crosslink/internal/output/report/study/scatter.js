/** @fileoverview A scatter chart of runs, in SVG. */

import { fixed } from "../script/format.js";

const FRAME = { width: 400, height: 300, left: 62, right: 384, top: 12, bottom: 256 };

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.keys(attributes).forEach((name) => element.setAttribute(name, attributes[name]));
  element.append(...children);
  return element;
}

/** Round ticks that span a measure's values, and the pixel of any value. */
function scale(measure, runs, fromPixel, toPixel) {
  const values = runs.map(measure.of);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max((most - least) / 4, measure.finestTick);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * (1 - 1e-9));
  const last = Math.ceil(most / step - 1e-9);
  const first = Math.min(Math.floor(least / step + 1e-9), last - 1);
  const at = (value) => fromPixel + ((toPixel - fromPixel) * (value / step - first)) / (last - first);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const ticks = Array.from({ length: last - first + 1 }, (unused, i) => (first + i) * step);
  return { at, ticks: ticks.map((value) => ({ pixel: at(value), label: fixed(value, decimals) })) };
}

/** Draws the runs that have both measures. Those in `best` are filled, and lie on top. */
export function scatter(across, up, all, best, describe) {
  const runs = all.filter((run) => across.of(run) !== null && up.of(run) !== null);
  const label = `${up.title} against ${across.title}`;
  const chart = svg("svg", { viewBox: `0 0 ${FRAME.width} ${FRAME.height}`, role: "img", "aria-label": label });
  if (runs.length === 0) {
    return chart;
  }
  const x = scale(across, runs, FRAME.left + 8, FRAME.right);
  const y = scale(up, runs, FRAME.bottom - 8, FRAME.top);
  const text = (attributes, content) => svg("text", { "text-anchor": "middle", ...attributes }, content);
  for (const tick of x.ticks) {
    chart.append(svg("line", { x1: tick.pixel, x2: tick.pixel, y1: FRAME.top, y2: FRAME.bottom }));
    chart.append(text({ x: tick.pixel, y: FRAME.bottom + 16 }, tick.label));
  }
  for (const tick of y.ticks) {
    chart.append(svg("line", { x1: FRAME.left, x2: FRAME.right, y1: tick.pixel, y2: tick.pixel }));
    chart.append(text({ x: FRAME.left - 5, y: tick.pixel + 4, "text-anchor": "end" }, tick.label));
  }
  chart.append(text({ x: (FRAME.left + FRAME.right) / 2, y: FRAME.height - 8 }, across.title));
  chart.append(text({ transform: `translate(12 ${(FRAME.top + FRAME.bottom) / 2}) rotate(-90)` }, up.title));
  for (const run of runs.sort((a, b) => best.has(a) - best.has(b))) {
    const dot = { cx: x.at(across.of(run)), cy: y.at(up.of(run)), r: best.has(run) ? 6 : 4, "data-run": run.number };
    const circle = svg("circle", { ...dot, class: best.has(run) ? "best" : "" }, svg("title", {}, describe(run)));
    chart.append(svg("a", { href: `${run.folder}/report.html` }, circle));
  }
  return chart;
}
