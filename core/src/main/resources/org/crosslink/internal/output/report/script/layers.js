/** @fileoverview What is drawn on every view, from the bottom up. */

import {
  aboutData,
  betweenSites,
  isSatellite,
  loadsLinks,
  mainStation,
  needsMainStation,
  nodes,
  storesData,
} from "./data.js";
import { fullness, losingAt, stores } from "./delivery.js";
import { clamp } from "./dom.js";
import { COLOURS, FULLNESS_COLOURS, LOAD_COLOURS } from "./palette.js";
import { mostTerrestrialLinks } from "./playback.js";
import { state } from "./state.js";
import { loadsAt } from "./throughput.js";
import { tracks } from "./tracks.js";
import { chosenSites, coverage, sites, trafficAt } from "./traffic.js";
import { typeColours } from "./type-colours.js";

const satellites = d3.range(nodes.satellites);
const stations = d3.range(nodes.satellites, nodes.linkable);

/** Lines and dots shrink as a network grows, and grow back as the reader zooms in. */
function thickness(view) {
  return clamp((Math.max(view.zoom, 1) * view.width) / (55 * Math.sqrt(nodes.satellites)), 0.2, 1.2);
}

/** A canvas takes far longer over one path of many crossing lines than over the same lines in small batches. */
const BATCH = 32;

function strokeLinks({ context, trace }, links, colour, width, dashes = []) {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dashes);
  for (let first = 0; first < links.length; first += BATCH) {
    context.beginPath();
    links.slice(first, first + BATCH).forEach(trace);
    context.stroke();
  }
  return links;
}

/** Marks nodes. `shape` adds to the context's path, round a centre and within a radius. */
function markNodes({ context, view, shows }, marked, shape, radius, fill, outline) {
  context.fillStyle = fill;
  context.strokeStyle = outline;
  for (const node of marked.filter(shows)) {
    if (radius < 1.5) {
      context.fillRect(view.x[node] - radius, view.y[node] - radius, 2 * radius, 2 * radius);
    } else {
      context.beginPath();
      shape(context, view.x[node], view.y[node], radius);
      context.stroke();
      context.fill();
    }
  }
}

function disc(context, x, y, radius) {
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

function polygon(...corners) {
  return (context, x, y, radius) => {
    corners.forEach(([dx, dy]) => context.lineTo(x + dx * radius, y + dy * radius));
    context.closePath();
  };
}

const triangle = polygon([0, -1.1], [1, 0.7], [-1, 0.7]);
const square = polygon([-1, -1], [1, -1], [1, 1], [-1, 1]);
const diamond = polygon([0, -1], [1, 0], [0, 1], [-1, 0]);

function drawTurning(pen, { turning }) {
  const size = thickness(pen.view);
  strokeLinks(pen, turning, COLOURS.turning, 1.5 * size, size > 0.5 ? [4, 3] : []);
  pen.context.setLineDash([]);
  const ends = turning.flatMap(({ from, to }) => [from, to]);
  markNodes(pen, size > 0.5 ? ends : [], disc, 5 * size, "transparent", COLOURS.turning);
  return turning;
}

/** The route between the chosen sites, or else the selected node's to the main station if there is one. */
function shownRoute(instant) {
  if (coverage) {
    return trafficAt(instant).route;
  }
  return state.selected < 0 ? { stops: [], links: [] } : instant.graph.path(instant.routes, state.selected);
}

/** The busier a link, the wider it is. */
function drawBusiest(pen, instant) {
  const { busiest } = trafficAt(instant);
  pen.context.lineCap = "round";
  busiest.forEach((link) => strokeLinks(pen, [link], COLOURS.busy, 1 + (4 * link.share) / (busiest[0].share || 1)));
  return busiest;
}

function drawSites(pen) {
  pen.context.lineWidth = 2;
  markNodes(pen, sites, square, sites.length > 100 ? 1.6 : 3.5, COLOURS.site, "white");
  markNodes(pen, chosenSites, square, 6, COLOURS.site, "white");
}

function drawRoute(pen, instant) {
  const { links } = shownRoute(instant);
  pen.context.lineCap = "round";
  strokeLinks(pen, links, "white", 6);
  return strokeLinks(pen, links, COLOURS.ink, 3);
}

function drawNodes(pen) {
  pen.context.lineWidth = 2;
  markNodes(pen, storesData ? [] : satellites, disc, 2.6 * thickness(pen.view), COLOURS.ink, "white");
  markNodes(pen, stations, triangle, stations.length > 30 ? 4 : 6, "white", COLOURS.ink);
  markNodes(pen, mainStation < 0 ? [] : [mainStation], triangle, 8, COLOURS.ink, "white");
  markNodes(pen, state.selected < 0 ? [] : [state.selected], disc, 10, "transparent", COLOURS.ink);
}

/** The fuller a satellite, the darker it is. Returns the satellites of each shade. */
function drawStorage(pen) {
  const shades = FULLNESS_COLOURS.map(() => []);
  for (const store of stores) {
    const shade = Math.floor(fullness(store, state.seconds) * shades.length);
    shades[Math.min(shade, shades.length - 1)].push(store.node);
  }
  const radius = Math.max(4.5 * thickness(pen.view), 1.8);
  pen.context.lineWidth = radius / 3;
  shades.forEach((marked, shade) => markNodes(pen, marked, disc, radius, FULLNESS_COLOURS[shade], COLOURS.ink));
  return shades;
}

function drawLosing(pen) {
  const losing = losingAt(state.seconds);
  pen.context.lineWidth = 2;
  markNodes(pen, losing, diamond, Math.max(8 * thickness(pen.view), 3), COLOURS.cutOff, "white");
  return losing;
}

/** Without a station all are cut off, and marking them would only hide the links. */
function drawCutOff(pen, { cutOff }) {
  pen.context.lineWidth = 2;
  markNodes(pen, mainStation < 0 ? [] : cutOff, diamond, Math.max(7 * thickness(pen.view), 3), COLOURS.cutOff, "white");
}

/** Names as many nodes as fit without overlapping, the more important first. */
function drawNames({ context, view, shows }, instant) {
  const { stops } = shownRoute(instant);
  const someSites = sites.length <= 40 * view.zoom ** 2 ? sites : [];
  const route = stops.length > 10 * view.zoom ? stops.slice(0, 1) : stops;
  const roomy = nodes.satellites <= (tracks ? (view.width * view.zoom ** 2) / 30 : 80 * view.zoom ** 2);
  const wanted = new Set([
    ...chosenSites,
    ...route,
    mainStation,
    ...stations,
    ...someSites,
    ...instant.cutOff.slice(0, 10),
    ...(roomy ? satellites : []),
  ]);
  const taken = [];
  context.strokeStyle = "white";
  context.lineWidth = 3;
  context.lineJoin = "round";
  for (const node of wanted) {
    const [x, y] = [view.x[node], view.y[node]];
    if (!(x >= 0 && x <= view.width && y >= 0 && y <= view.height && shows(node))) {
      continue;
    }
    context.font = `${isSatellite(node) ? "11px" : "600 12px"} system-ui, sans-serif`;
    const width = context.measureText(nodes.names[node]).width;
    const onLeft = tracks ? x + width + 12 > view.width : x < view.width / 2;
    const box = {
      left: clamp(onLeft ? x - width - 11 : x + 11, 0, view.width - width),
      y: clamp(y, 7, view.height - 7),
      width,
    };
    if (!taken.some((other) => overlap(box, other))) {
      taken.push(box);
      context.fillStyle = COLOURS.ink;
      context.strokeText(nodes.names[node], box.left, box.y);
      context.fillText(nodes.names[node], box.left, box.y);
    }
  }
}

export function overlap(a, b) {
  return Math.abs(a.y - b.y) < 12 && a.left < b.left + b.width && b.left < a.left + a.width;
}

function typeLayer(name, type) {
  // Where colours tell loads, they are not spent on types.
  const colour = loadsLinks ? COLOURS.idle : typeColours[type];
  const draw = (pen, { up }) => {
    const size = thickness(pen.view);
    const width = name.startsWith("down") ? Math.max(2 * size, 1) : 1.1 * size;
    const links = up.filter((link) => link.type === type);
    // The links that traffic leans on must stand out from thousands of others.
    pen.context.globalAlpha = betweenSites && size < 1 ? 0.35 : 1;
    return strokeLinks(pen, links, colour, width);
  };
  return { name, key: ["line", colour], draw };
}

/** A link is of the last class that it fits. */
const LOAD_CLASSES = [
  { name: "no limit", colour: COLOURS.site, width: 0.8, fits: () => true },
  { name: "up to half full", colour: LOAD_COLOURS.light, width: 1.8, fits: ({ rate }) => rate < Infinity },
  { name: "over half", colour: LOAD_COLOURS.heavy, width: 2.2, fits: ({ load, rate }) => load > rate / 2 },
  { name: "full", colour: LOAD_COLOURS.full, width: 3, fits: ({ fullSeconds }) => fullSeconds > 0 },
];

function loadLayer({ name, colour, width, fits }, index) {
  const later = LOAD_CLASSES.slice(index + 1);
  const draw = (pen, instant) => {
    const links = loadsAt(instant).filter((link) => fits(link) && !later.some((other) => other.fits(link)));
    return strokeLinks(pen, links, colour, width * Math.max(thickness(pen.view), 0.3));
  };
  return { name, key: [width < 1 ? "line" : "thin", colour], draw };
}

/**
 * `draw(pen, instant)` returns what it drew. A layer with a `key` is in the legend, where the reader can hide it.
 * @type {!Array<?>}
 */
export const LAYERS = [
  !aboutData && {
    name: "cut link",
    key: ["band", COLOURS.cutLink],
    draw: (pen, { cutLinks }) => strokeLinks(pen, cutLinks, COLOURS.cutLink, Math.max(7 * thickness(pen.view), 2.5)),
  },
  !storesData && {
    name: "terrestrial",
    key: mostTerrestrialLinks > 0 && ["dotted", COLOURS.terrestrial],
    hidden: mostTerrestrialLinks > 45,
    draw: (pen, { terrestrial }) => strokeLinks(pen, terrestrial, COLOURS.terrestrial, 1.2, [1.5, 3]),
  },
  ...nodes.types.map(typeLayer),
  {
    name: "in transition",
    key: ["dashed", COLOURS.turning],
    hidden: betweenSites && nodes.satellites > 500,
    draw: drawTurning,
  },
  coverage && { name: "busiest", key: ["thin", COLOURS.busy], draw: drawBusiest },
  ...(loadsLinks ? LOAD_CLASSES.map(loadLayer) : []),
  { name: "route", draw: drawRoute },
  storesData && { name: "storage", draw: drawStorage },
  storesData && { name: "losing data", key: ["diamond", COLOURS.cutOff], draw: drawLosing },
  { name: "nodes", draw: drawNodes },
  betweenSites && { name: "sites", key: ["square", COLOURS.site], draw: drawSites },
  needsMainStation && { name: "cut off", key: ["diamond", COLOURS.cutOff], draw: drawCutOff },
  { name: "names", key: ["none", COLOURS.ink], draw: drawNames },
].filter(Boolean);
