/** @fileoverview The section with the pictures of the network, their legend, and the selected node's route. */

import {
  aboutData,
  betweenSites,
  byObjective,
  isSatellite,
  mainStation,
  needsMainStation,
  nodes,
  storesData,
} from "./data.js";
import { storageKeys, storageLine, storageStatus } from "./delivery-panel.js";
import { Diagram } from "./diagram.js";
import { el, joined, menu, note, textButton } from "./dom.js";
import { FlatMap } from "./flat-map.js";
import { counted, elapsed, fixed, routeFigures } from "./format.js";
import { Globe, shrinksHeights } from "./globe.js";
import { instantAt } from "./instant.js";
import { LAYERS } from "./layers.js";
import { COLOURS, legendKey } from "./palette.js";
import { playbackSeconds } from "./playback.js";
import { announce, on, select, state } from "./state.js";
import { carriedStatus, loadPanel } from "./throughput-panel.js";
import { lacksLoads } from "./throughput.js";
import { tracks } from "./tracks.js";
import { trafficPanel } from "./traffic-panel.js";

/** Above this many satellites, one picture at the page's full width is clearer than two. */
const MAX_FOR_TWO_VIEWS = 500;

export function networkSection() {
  const views = tracks ? [new Globe(), new FlatMap()] : [new Diagram()];
  const stage = el("div", { class: "stage" }, ...views.map((view) => view.element));
  const tools = el("span", { class: "tools screen" }, nodeFinder("find"), tracks ? viewMenu(stage) : "");
  return [
    el("div", { class: "toolbar" }, statusLine(), tools),
    stage,
    networkLegend(),
    shrinksHeights ? note("The globe draws high orbits lower than they are, so straight lines of sight bend.") : "",
    ...byObjective({
      latency: () => [routeLine()],
      traffic: trafficPanel,
      delivery: () => [storageLine()],
      throughput: loadPanel,
    })(),
    el(
      "p",
      { class: "note screen" },
      tracks ? "" : "The input has no positions, so each node keeps one place. ",
      byObjective({
        latency: "",
        traffic: "Click two sites to see the route between them. ",
        delivery: "",
        throughput: `A grey link carries nothing${
          lacksLoads ? ", or its load was left out" : ""
        }. Click a node to list its links. `,
      }),
      aboutData ? "" : "A cut link is one whose loss would split the network. ",
      "Drag to move, Ctrl and the wheel to zoom. ",
      "Space plays, ← and → move a step (ten with Shift), comma and full stop a second.",
    ),
  ];
}

function viewMenu(stage) {
  const choices = [
    ["both", "Globe and map"],
    ["globe", "Globe"],
    ["map", "Map"],
  ];
  const views = menu("View", choices, (choice) => {
    stage.dataset.show = choice;
    announce("layout");
  });
  stage.dataset.show = views.value = nodes.satellites > MAX_FOR_TWO_VIEWS ? "map" : "both";
  return views;
}

/** The keyboard's way to select a node. */
export function nodeFinder(id) {
  const oninput = (event) => {
    const typed = event.target.value.trim().toLowerCase();
    const names = nodes.names.slice(0, betweenSites ? undefined : nodes.linkable).map((name) => name.toLowerCase());
    const found = names.includes(typed) ? names.indexOf(typed) : names.findIndex((name) => name.includes(typed));
    select(typed ? found : -1);
  };
  return el("input", { type: "search", id, placeholder: "Find a node", "aria-label": "Find a node", oninput });
}

function networkLegend() {
  const switches = LAYERS.filter((layer) => layer.key).map((layer) => {
    const onchange = (event) => {
      layer.hidden = !event.target.checked;
      announce("layout");
    };
    const box = el("input", { type: "checkbox", onchange });
    box.checked = !layer.hidden;
    return el("label", {}, box, legendKey(layer.key[0], layer.key[1], layer.name));
  });
  const stationKey =
    needsMainStation || mainStation >= 0
      ? legendKey("triangle", COLOURS.ink, "station (main: filled)")
      : legendKey("none", COLOURS.ink, "△ station");
  return el(
    "div",
    { class: "legend" },
    ...(storesData ? storageKeys() : [legendKey("disc", COLOURS.ink, "satellite")]),
    !needsMainStation && nodes.main < 0 ? "" : stationKey,
    ...switches,
  );
}

function statusLine() {
  const line = el("span", { id: "status" });
  on(["time", "layout"], () => {
    if (state.seconds >= playbackSeconds) {
      line.replaceChildren();
      return;
    }
    const { up, turning, cutLinks, cutOff } = instantAt(state.seconds);
    const alarm = el(
      "span",
      { class: cutOff.length > 0 ? "alarm" : "" },
      `${counted(cutOff.length, "satellite")} cut off`,
    );
    line.replaceChildren(
      `At ${elapsed(state.seconds)}: ${counted(up.length, "link")} up, ${fixed(turning.length, 0)} in transition, `,
      ...(aboutData
        ? byObjective({ delivery: storageStatus, throughput: carriedStatus })()
        : [counted(cutLinks.length, "cut link")]),
      ...(needsMainStation ? [", ", alarm] : []),
    );
  });
  return line;
}

function routeLine() {
  const line = el("p", { id: "route" });
  let shown = [];
  on(["time", "selection", "layout"], () => {
    const instant = state.selected < 0 || state.seconds >= playbackSeconds ? null : instantAt(state.seconds);
    // Buttons that were replaced at every frame could not be clicked while the plan plays.
    if (shown[0] !== instant || shown[1] !== state.selected) {
      shown = [instant, state.selected];
      const hint = el("span", { class: "note screen" }, "Click a satellite to see its route to the main station.");
      line.replaceChildren(...(instant ? describeRoute(instant, state.selected) : [hint]));
    }
  });
  return line;
}

function describeRoute({ graph, routes }, node) {
  const km = routes.km[node];
  if (km === Infinity || node === nodes.main) {
    const fact = node === nodes.main ? " is the main station." : " has no route to the main station.";
    return [el("b", {}, nodes.names[node]), fact];
  }
  const { stops, links } = graph.path(routes, node);
  const names = stops.map((stop, i) => [
    textButton(nodes.names[stop], () => select(stop)),
    i > 0 && !isSatellite(links[i - 1].from) ? " (terrestrial)" : "",
  ]);
  return [el("b", {}, routeFigures(km, links.length)), ...joined(names, " → ").flat()];
}
