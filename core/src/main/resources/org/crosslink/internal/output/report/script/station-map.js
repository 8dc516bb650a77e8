/** @fileoverview A world map of the stations that a design has, and of those that it passed over. */

import { el, note } from "./dom.js";
import { EARTH_SHAPES } from "./earth.js";
import { fixed } from "./format.js";
import { COLOURS, legendKey } from "./palette.js";
import { Labeller, svg } from "./svg.js";

/** In the order in which they get room for their names. */
const STATION_ROLES = [
  { role: "chosen", words: "Chosen", shape: "triangle", colour: COLOURS.plan },
  { role: "fixed", words: "Fixed", shape: "square", colour: COLOURS.ink },
  { role: "passed", words: "Passed over", shape: "ring", colour: COLOURS.muted },
];

const PASSED_NAMED = 40;

/** Each station has a `name`, `lon`, `lat`, and a `role` of those above. Returns the map and its legend. */
export function stationMap(stations, width) {
  const height = Math.round(width / 2);
  const projection = d3.geoEquirectangular().fitSize([width, height], { type: "Sphere" });
  const path = d3.geoPath(projection).digits(1);
  const marks = stations.map((station) => {
    const [x, y] = projection([station.lon, station.lat]);
    return { ...station, x, y };
  });
  const roles = STATION_ROLES.map((kind) => ({ ...kind, own: marks.filter(({ role }) => role === kind.role) })).filter(
    ({ own }) => own.length > 0,
  );
  const labeller = new Labeller({ left: 0, right: width, top: 0, bottom: height }, marks);
  marks.filter(({ role }) => role !== "passed").forEach((mark) => labeller.reserve(mark));
  const map = svg(
    "svg",
    { class: "stations", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "Map of the stations" },
    ...EARTH_SHAPES.map(([shape, fill, stroke]) => svg("path", { d: path(shape), fill, stroke, "stroke-width": 0.7 })),
    ...d3.reverse(roles).flatMap((kind) => kind.own.map((mark) => stationMark(mark, kind))),
    ...roles.flatMap(({ role, own }) => own.flatMap(({ x, y, name }) => labeller.label(x, y, name, role !== "passed"))),
  );
  return [map, ...roles.map(roleInWords)];
}

function stationMark({ x, y, name }, { role, shape, colour }) {
  const outline = {
    triangle: "M0-8L7 5H-7Z",
    square: "M-4.5-4.5h9v9h-9Z",
    ring: "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  }[shape];
  const paint = shape === "ring" ? { fill: "white", stroke: colour } : { fill: colour, stroke: "white" };
  return svg("path", { d: outline, transform: `translate(${x} ${y})`, class: role, ...paint }, svg("title", {}, name));
}

function roleInWords({ role, words, shape, colour, own }) {
  const names = own.slice(0, role === "passed" ? PASSED_NAMED : undefined).map(({ name }) => name);
  const more = own.length > names.length ? ` and ${fixed(own.length - names.length, 0)} more` : "";
  const parts = [legendKey(shape, colour, el("b", {}, `${words}:`)), ` ${names.join(", ")}${more}`];
  const line = role === "passed" ? note(...parts) : el("p", {}, ...parts);
  line.dataset.role = role;
  return line;
}
