/** @fileoverview The stations that were picked from candidates, and the other sets that came near. */

import { nodes, summary } from "./data.js";
import { el, growingTable, note, part } from "./dom.js";
import { counted, dataRate, duration, fixed, milliseconds, nines, volume } from "./format.js";
import { on } from "./state.js";
import { stationMap } from "./station-map.js";
import { lonLat, positionsAt } from "./tracks.js";

const stationChoice = summary.station_choice;

export const hasChoice = Boolean(stationChoice);

/** A shortlist has those of these figures that are for its objective. */
const SHORTLIST_FIGURES = [
  ["delivered_gbit", "Delivered", volume],
  ["throughput_gbps", "Mean throughput", dataRate],
  ["demand_served", "Availability", nines],
  ["availability", "Availability", nines],
  ["mean_wait_s", "Mean wait", duration],
  ["latency_mean_ms", "Mean latency", milliseconds],
  ["score", "Score", (score) => fixed(score, 2)],
];

export function choiceSection() {
  const { candidates } = stationChoice;
  const km = positionsAt(0);
  const fixedOnes = d3
    .range(nodes.satellites, nodes.linkable)
    .filter((node) => !stationChoice.chosen.includes(nodes.names[node]))
    .map((node) => ({ name: nodes.names[node], lon: lonLat(km, node)[0], lat: lonLat(km, node)[1], role: "fixed" }));
  const stations = [...candidates.map((each) => ({ ...each, role: each.chosen ? "chosen" : "passed" })), ...fixedOnes];
  const map = el("div");
  let width = 0;
  on(["layout"], () => {
    if (map.clientWidth !== width) {
      width = map.clientWidth;
      map.replaceChildren(...stationMap(stations, width));
    }
  });
  return [el("div", { class: "columns" }, map, shortlistPart())];
}

function shortlistPart() {
  const { shortlist, candidates, sets_screened: screened } = stationChoice;
  if (shortlist.length === 0) {
    return note("No other set of stations was planned.");
  }
  const figures = SHORTLIST_FIGURES.filter(([key]) => shortlist.some((set) => key in set));
  const isQuicker = (set) => set.effort < shortlist[0].effort;
  const cells = (set) => [
    [el(set === shortlist[0] ? "b" : "span", {}, set.stations.join(", ")), isQuicker(set) ? "\u00a0*" : ""],
    ...figures.map(([key, , format]) => ((set[key] ?? null) === null ? "–" : format(set[key]))),
  ];
  const align = `l${figures.map((unused, i) => (i < 2 ? "r" : "w")).join("")}`;
  return part(
    "shortlist",
    "The best sets, by their trial plans",
    growingTable(["Stations", ...figures.map(([, title]) => title)], align, shortlist, cells, 6),
    note(
      `Of ${counted(candidates.length, "candidate")}, ${counted(screened, "set")} had an estimate, and `,
      `${fixed(shortlist.length, 0)} a trial plan, whose figures may differ from the final plan's.`,
      shortlist.some(isQuicker) ? " A set with * had a quicker trial than the first." : "",
    ),
  );
}
