/** @fileoverview The frame of a chart over time: its axes, the cursor, and the zoom that all such charts share. */

import { el } from "./dom.js";
import { TIME_TICKS, tickLabel, timeAxisLabel } from "./format.js";
import { COLOURS } from "./palette.js";
import { on, setTime, state } from "./state.js";

const AXIS = {
  stroke: COLOURS.muted,
  grid: { stroke: COLOURS.grid, width: 1 },
  ticks: { show: false },
  labelFont: "12px system-ui, sans-serif",
};

const timePlots = [];

export function chartHint() {
  return el("span", { class: "screen" }, "Click to set the time, drag to zoom, double-click to zoom out.");
}

/**
 * A chart has a `title`, its legend's `keys`, the `unit` of its axis, and uPlot's `data` and `series`. `top(max)` is
 * the end of its axis. It may `paint(plot)` more itself. Only the one that `isLast` names the time axis.
 * @param {?} chart
 * @return {{figure: ?, redraw: function()}}
 */
export function timeChart(chart) {
  const figure = el("figure", {}, el("figcaption", { class: "legend" }, el("h3", {}, chart.title), ...chart.keys));
  const height = (chart.height ?? 130) + (chart.isLast ? 24 : 0);
  const cursor = el("div", { class: "cursor" });
  let plot = null;

  const showTime = () => {
    const { min, max } = plot.scales.x;
    cursor.hidden = state.seconds < min || state.seconds > max;
    cursor.style.left = `${(100 * (state.seconds - min)) / (max - min)}%`;
  };
  const shareZoom = () => {
    const { min, max } = plot.scales.x;
    timePlots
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
    const hooks = {
      draw: [showTime, () => chart.paint?.(plot)],
      setScale: [(unused, axis) => axis === "x" && shareZoom()],
    };
    const times = {
      values: (unused, ticks, axis, space, spacing) => ticks.map((tick) => tickLabel(tick, spacing)),
      label: chart.isLast ? timeAxisLabel(60) : undefined,
    };
    plot = new uPlot({ ...size, ...plotOptions(chart, times), hooks }, chart.data, figure);
    timePlots.push(plot);
    plot.over.append(cursor);
    plot.over.addEventListener("click", (event) => setTime(Math.round(plot.posToVal(event.offsetX, "x"))));
  });
  return { figure, redraw: () => plot?.redraw() };
}

/** For any plot over seconds. `times` has the `values` and the `label` of that axis. */
function plotOptions(chart, times) {
  const valueTick = (tick) =>
    tick.toLocaleString("en-US", { notation: tick < 1e5 ? "standard" : "compact", maximumSignificantDigits: 6 });
  const valueAxis = {
    ...AXIS,
    size: 50,
    space: 24,
    label: chart.unit,
    labelSize: 18,
    values: (plot, ticks) => ticks.map((tick) => (chart.whole && tick % 1 ? "" : valueTick(tick))),
  };
  return {
    legend: { show: false },
    padding: [8, 24, 0, 0],
    cursor: { y: false, points: { show: false }, drag: { dist: 4 } },
    scales: { x: { time: false }, y: { range: (plot, min, max) => [0, chart.top(max)] } },
    axes: [{ ...AXIS, size: 24, space: 70, incrs: TIME_TICKS, labelSize: 24, ...times }, valueAxis],
    series: [{}, ...chart.series],
  };
}

/** Bars of so many per cent, each between two edges. `axis` is as the `times` of `plotOptions`. */
export function histogramFigure(id, edges, percents, axis) {
  const bars = (plot) => {
    const fill = new Path2D();
    percents.forEach((share, bin) => {
      const [left, right] = [bin, bin + 1].map((edge) => Math.round(plot.valToPos(edges[edge], "x", true)));
      const [top, bottom] = [share, 0].map((value) => plot.valToPos(value, "y", true));
      fill.rect(left, top, right - left - 1, bottom - top);
    });
    return { fill };
  };
  const options = plotOptions(
    {
      unit: "Share (%)",
      top: (max) => 1.08 * max,
      series: [{ fill: COLOURS.plan, paths: bars, points: { show: false } }],
    },
    axis,
  );
  const figure = el("figure", { id });
  on(["layout"], () => {
    const size = { width: figure.clientWidth, height: 220 };
    // Scripts that check the page reach the plot from its figure.
    if (figure.plot) {
      figure.plot.setSize(size);
    } else {
      figure.plot = new uPlot({ ...size, ...options, cursor: { show: false } }, [edges, percents.concat(0)], figure);
    }
  });
  return figure;
}
