/** @fileoverview The figures of each step over time, beside the ideal's or the bound. */

import { byObjective, loadsLinks, summary } from "./data.js";
import { el, note } from "./dom.js";
import { dataRate, fixed, milliseconds } from "./format.js";
import { COLOURS, legendKey } from "./palette.js";
import { pointSeconds, pointTimes, pointsOf } from "./series.js";
import { on, state } from "./state.js";
import { carriedOf } from "./throughput-panel.js";
import { chartHint, timeChart } from "./time-chart.js";

/** Each line is a criterion of the score, with its label and colour. */
const CRITERIA_CHARTS = [
  { title: "Connectivity", unit: "Satellites", lines: [["disconnected", "cut off", COLOURS.cutOff]], whole: true },
  {
    title: "Latency",
    unit: "Latency (ms)",
    lines: [
      ["max_latency_ms", "farthest", COLOURS.second],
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

const SITE_LATENCY_CHART = {
  title: "Latency",
  unit: "Latency (ms)",
  lines: [["latency_ms", "mean", COLOURS.second]],
  planOnly: true,
};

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
  SITE_LATENCY_CHART,
];

/** `shown` turns a point into what is drawn, and `level` is a line that never changes. */
const THROUGHPUT_CHARTS = [
  {
    title: "Carried",
    unit: "Gbit/s",
    lines: [["unserved_percent", "carried", COLOURS.plan]],
    idealLabel: "bound",
    shown: carriedOf,
    level: ["asked", summary.demand_gbps],
    height: 190,
    reading: dataRate,
    top: () => 1.08 * summary.demand_gbps,
  },
  { title: "Full links", unit: "Count", lines: [["full_links", "full", COLOURS.cutOff]], whole: true, planOnly: true },
  SITE_LATENCY_CHART,
];

export function chartsSection() {
  const charts = byObjective({ latency: CRITERIA_CHARTS, traffic: TRAFFIC_CHARTS, throughput: THROUGHPUT_CHARTS });
  return [
    ...charts.map((chart, i) => chartFigure(chart, i === charts.length - 1)),
    note(
      loadsLinks
        ? "Each value is the mean over a step. "
        : "Lower is better. Each value is the mean over a step, and the ideal's line is paler. ",
      "Latency leaves out the time without any route. ",
      byObjective({
        latency: "The loss of one cut link or cut satellite would split the network. ",
        traffic: "The ideal's phi is the bound. ",
        throughput: "No plan carries more than the bound. ",
      }),
      chartHint(),
    ),
  ];
}

function chartFigure(chart, isLast) {
  const lines = (chart.planOnly ? [false] : [true, false]).flatMap((ideal) =>
    chart.lines.map(([criterion, label, colour]) => ({
      values: pointsOf(criterion, ideal).map(chart.shown ?? ((value) => value)),
      label: ideal ? chart.idealLabel ?? `ideal ${label}` : label,
      stroke: ideal ? `${colour}59` : colour,
      width: ideal ? 3 : 1.2,
      reading: el("b"),
    })),
  );
  if (chart.level) {
    const [label, value] = chart.level;
    lines.unshift({ values: pointTimes.map(() => value), label, stroke: COLOURS.muted, width: 1.5, reading: el("b") });
  }
  const keys = d3
    .sort(lines, (line) => line.width)
    .map(({ stroke, label, reading }) => legendKey("line", stroke, `${label} `, reading));
  const showReadings = () => {
    for (const { values, reading } of lines) {
      const value = values[Math.floor(state.seconds / pointSeconds)];
      const usual = chart.whole ? fixed(value, Number.isInteger(value) ? 0 : 2) : milliseconds(value);
      reading.textContent = value === null ? "no route" : chart.reading?.(value) ?? usual;
    }
  };
  on(["time", "layout"], showReadings);
  return timeChart({
    ...chart,
    isLast,
    keys,
    data: [pointTimes, ...lines.map((line) => line.values)],
    series: lines.map(({ stroke, width }) => ({ stroke, width, paths: stepPaths, points: { show: false } })),
    top: chart.top ?? ((max) => Math.max(1, 1.08 * max)),
  }).figure;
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
