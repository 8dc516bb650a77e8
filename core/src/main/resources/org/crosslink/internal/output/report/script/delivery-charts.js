/** @fileoverview Where the data is over time: made, on board, lost, and taken down. */

import { Curve } from "./curve.js";
import { horizonSeconds, isSatellite, nodes } from "./data.js";
import { deliveredCurve, fleet, madeCurve, receivers, stores } from "./delivery.js";
import { el, menu, note } from "./dom.js";
import { volume } from "./format.js";
import { COLOURS, STATION_COLOURS, legendKey } from "./palette.js";
import { on, select, state } from "./state.js";
import { chartHint, timeChart } from "./time-chart.js";

/** A capacity that is this many times what is ever held would flatten the curve, so it is left above the chart. */
const MAX_HEADROOM = 5;

export function volumeSection() {
  const totals = [
    { label: "made", colour: COLOURS.terrestrial, curve: madeCurve() },
    { label: "delivered", colour: COLOURS.delivered, curve: deliveredCurve() },
    { label: "lost", colour: COLOURS.cutOff, curve: fleet.lost },
  ];
  return [
    curveChart("totals", { title: "So far", height: 160 }, () => totals),
    curveChart("fleet-storage", { title: "Fleet" }, () => storageLines(fleet)),
    satelliteChart(),
    curveChart("taken-down", { title: "Taken down", height: 170, isLast: true }, stationLines),
    note(
      "The shaded times are those in which data is lost because storage is full. ",
      receivers.length > STATION_COLOURS.length
        ? `The ${STATION_COLOURS.length} stations that take down most are drawn, and any other that is selected. `
        : "",
      chartHint(),
    ),
  ];
}

function storageLines({ held, lost, capacity }) {
  const limit = new Curve([0, horizonSeconds], [capacity, capacity]);
  const isAbove = capacity > MAX_HEADROOM * d3.max(held.values);
  return [
    { label: "on board", colour: COLOURS.plan, curve: held },
    capacity < Infinity && { label: "capacity", colour: COLOURS.muted, curve: limit, shape: "dashed", isAbove },
    { label: "lost so far", colour: COLOURS.losing, curve: lost, shape: "band" },
  ].filter(Boolean);
}

/** It shows the satellite that was selected last: at first the one that loses most, or else holds most. */
function satelliteChart() {
  let [shown] = d3.sort(
    stores,
    ({ figures }) => -figures.lost_gbit,
    ({ figures }) => -figures.most_held_gbit,
  );
  const choices = stores.map(({ node }) => [node, nodes.names[node]]);
  const chooser = menu("Satellite", choices, (node) => select(Number(node)));
  return curveChart("storage", { title: "Satellite", height: 150, chooser }, () => {
    shown = state.selected >= 0 && isSatellite(state.selected) ? stores[state.selected] : shown;
    chooser.value = shown.node;
    return storageLines(shown);
  });
}

function stationLines() {
  return receivers
    .map(({ node, taken }, i) => ({
      label: nodes.names[node],
      colour: STATION_COLOURS[i] ?? COLOURS.ink,
      curve: taken,
      width: node === state.selected ? 3 : undefined,
    }))
    .filter(({ width }, i) => i < STATION_COLOURS.length || width);
}

/** `linesNow` is asked at each selection. A line of the shape "band" shades the times in which its curve rises. */
function curveChart(id, options, linesNow) {
  let lines = [];
  const keys = el("span", { class: "keys" });
  const drawn = () => lines.filter(({ shape, isAbove }) => shape !== "band" && !isAbove);
  const { figure, redraw } = timeChart({
    ...options,
    unit: "Gbit",
    keys: [options.chooser ?? "", keys],
    // The curves have their corners at different times, so uPlot draws only the axes.
    data: [
      [0, horizonSeconds],
      [0, 0],
    ],
    series: [{ paths: () => null, points: { show: false } }],
    top: () => 1.08 * d3.max(drawn(), ({ curve }) => d3.max(curve.values)) || 1,
    paint: (plot) => paintCurves(plot, drawn(), lines.find(({ shape }) => shape === "band")?.curve.rises() ?? []),
  });
  const showReadings = () =>
    keys.replaceChildren(
      ...lines.map(({ label, colour, curve, shape }) =>
        legendKey(shape ?? "line", colour, `${label} `, el("b", {}, volume(curve.at(state.seconds)))),
      ),
    );
  const update = () => {
    lines = linesNow();
    showReadings();
    redraw();
  };
  on(["time"], showReadings);
  on(["selection"], update);
  update();
  figure.id = id;
  return figure;
}

function paintCurves(plot, lines, shaded) {
  const { ctx: context, bbox } = plot;
  const ratio = window.devicePixelRatio;
  const x = (seconds) => plot.valToPos(seconds, "x", true);
  context.save();
  context.beginPath();
  context.rect(bbox.left, bbox.top, bbox.width, bbox.height + ratio);
  context.clip();
  context.fillStyle = COLOURS.losing;
  context.beginPath();
  shaded.forEach(([start, end]) => context.rect(x(start), bbox.top, Math.max(x(end) - x(start), ratio), bbox.height));
  context.fill();
  context.lineJoin = "round";
  for (const { curve, colour, shape, width } of lines) {
    context.strokeStyle = colour;
    context.lineWidth = (width ?? 1.5) * ratio;
    context.setLineDash(shape === "dashed" ? [6 * ratio, 4 * ratio] : []);
    context.beginPath();
    curve.times.forEach((seconds, i) => context.lineTo(x(seconds), plot.valToPos(curve.values[i], "y", true)));
    context.stroke();
  }
  context.restore();
}
