/** @fileoverview Connectivity, latency and redundancy over time, beside the ideal's. */

import { byObjective } from "./data.js";
import { el, note } from "./dom.js";
import { TIME_TICKS, fixed, tickLabel, timeAxisLabel } from "./format.js";
import { COLOURS, legendKey } from "./palette.js";
import { pointSeconds, pointTimes, pointsOf } from "./series.js";
import { on, setTime, state } from "./state.js";

/** Each line is a criterion of the score, with its label and colour. */
const CRITERIA_CHARTS = [
  { title: "Connectivity", unit: "Satellites", lines: [["disconnected", "cut off", COLOURS.cutOff]], whole: true },
  {
    title: "Latency",
    unit: "Latency (ms)",
    lines: [
      ["max_latency_ms", "worst", COLOURS.second],
      ["avg_latency_ms", "mean", COLOURS.plan],
    ],
    height: 190,
  },
  {
    title: "Redundancy",
    unit: "Count",
    lines: [
      ["cut_links", "cut links", COLOURS.plan],
      ["cut_satellites", "cut satellites", COLOURS.second],
    ],
    whole: true,
  },
];

const TRAFFIC_CHARTS = [
  {
    title: "No route",
    unit: "Share (%)",
    lines: [["unserved_percent", "unserved", COLOURS.cutOff]],
    reading: (value) => `${fixed(value, 2)}%`,
  },
  {
    title: "Phi",
    unit: "Phi",
    lines: [["phi", "phi", COLOURS.plan]],
    height: 190,
    reading: (value) => fixed(value, 3),
  },
  { title: "Latency", unit: "Latency (ms)", lines: [["latency_ms", "mean", COLOURS.second]], planOnly: true },
];

const CHARTS = byObjective({ latency: CRITERIA_CHARTS, traffic: TRAFFIC_CHARTS });

const AXIS = { stroke: COLOURS.muted, grid: { stroke: COLOURS.grid, width: 1 }, ticks: { show: false } };
const AXIS_LABEL_FONT = "12px system-ui, sans-serif";

export function chartsSection() {
  const plots = [];
  return [
    ...CHARTS.map((chart, i) => chartFigure(chart, plots, i === CHARTS.length - 1)),
    note(
      "Lower is better. Each value is the mean over a step, and the ideal's line is paler. ",
      "Latency leaves out the time without any route. ",
      byObjective({
        latency: "The loss of one cut link or cut satellite would split the network. ",
        traffic: "The ideal's phi is the bound. ",
      }),
      el("span", { class: "screen" }, "Click to set the time, drag to zoom, double-click to zoom out."),
    ),
  ];
}

function chartFigure(chart, plots, isLast) {
  const lines = (chart.planOnly ? [false] : [true, false]).flatMap((ideal) =>
    chart.lines.map(([criterion, label, colour]) => ({
      values: pointsOf(criterion, ideal),
      label: ideal ? `ideal ${label}` : label,
      stroke: ideal ? `${colour}59` : colour,
      width: ideal ? 3 : 1.2,
      reading: el("b"),
    })),
  );
  const keys = d3
    .sort(lines, (line) => line.width)
    .map(({ stroke, label, reading }) => legendKey("line", stroke, `${label} `, reading));
  const figure = el("figure", {}, el("figcaption", { class: "legend" }, el("h3", {}, chart.title), ...keys));
  const height = (chart.height ?? 130) + (isLast ? 24 : 0);
  const cursor = el("div", { class: "cursor" });
  let plot = null;

  const showTime = () => {
    const { min, max } = plot.scales.x;
    cursor.hidden = state.seconds < min || state.seconds > max;
    cursor.style.left = `${(100 * (state.seconds - min)) / (max - min)}%`;
    for (const { values, reading } of lines) {
      const value = values[Math.floor(state.seconds / pointSeconds)];
      const usual = chart.whole ? fixed(value, Number.isInteger(value) ? 0 : 2) : `${fixed(value, 1)} ms`;
      reading.textContent = value === null ? "no route" : chart.reading?.(value) ?? usual;
    }
  };
  const shareZoom = () => {
    const { min, max } = plot.scales.x;
    plots
      .filter(({ scales }) => scales.x.min !== min || scales.x.max !== max)
      .forEach((other) => other.setScale("x", { min, max }));
  };
  on(["time"], showTime);
  on(["layout"], () => {
    const size = { width: figure.clientWidth, height };
    if (plot) {
      plot.setSize(size);
      return;
    }
    const hooks = { draw: [showTime], setScale: [(unused, axis) => axis === "x" && shareZoom()] };
    const data = [pointTimes, ...lines.map((line) => line.values)];
    plot = new uPlot({ ...size, ...plotOptions(chart, lines, isLast), hooks }, data, figure);
    plots.push(plot);
    plot.over.append(cursor);
    plot.over.addEventListener("click", (event) => setTime(Math.round(plot.posToVal(event.offsetX, "x"))));
  });
  return figure;
}

/** Each value lasts until the next point. uPlot's own steps would leave out the last one before a gap. */
function stepPaths(plot, line, first, last) {
  const values = plot.data[line];
  const pixel = (value, scale) => Math.round(plot.valToPos(value, scale, true));
  const stroke = new Path2D();
  for (let point = first; point <= last && point + 1 < pointTimes.length; point++) {
    if (values[point] !== null) {
      const [x, y] = [pixel(pointTimes[point], "x"), pixel(values[point], "y")];
      const end = pixel(pointTimes[point + 1], "x");
      if (point === first || values[point - 1] === null) {
        stroke.moveTo(x, y);
      }
      stroke.lineTo(x, y);
      // A lone step shows even if it is narrower than a pixel.
      stroke.lineTo(values[point + 1] === null ? Math.max(end, x + 1) : end, y);
    }
  }
  return { stroke };
}

function plotOptions(chart, lines, isLast) {
  const timeAxis = {
    ...AXIS,
    size: 24,
    space: 70,
    incrs: TIME_TICKS,
    values: (plot, ticks, axis, space, spacing) => ticks.map((tick) => tickLabel(tick, spacing)),
    label: isLast ? timeAxisLabel(60) : undefined,
    labelSize: 24,
    labelFont: AXIS_LABEL_FONT,
  };
  const valueAxis = {
    ...AXIS,
    size: 50,
    space: 24,
    label: chart.unit,
    labelSize: 18,
    labelFont: AXIS_LABEL_FONT,
    values: (plot, ticks) => ticks.map((tick) => (chart.whole && tick % 1 ? "" : tick.toLocaleString("en-US"))),
  };
  return {
    legend: { show: false },
    padding: [8, 24, 0, 0],
    cursor: { y: false, points: { show: false }, drag: { dist: 4 } },
    scales: { x: { time: false }, y: { range: (plot, min, max) => [0, Math.max(1, 1.08 * max)] } },
    axes: [timeAxis, valueAxis],
    series: [{}, ...lines.map(({ stroke, width }) => ({ stroke, width, paths: stepPaths, points: { show: false } }))],
  };
}
