/** @fileoverview The map of a leading design's stations, among all that the study tried. */

import { el, menu } from "../script/dom.js";
import { stationMap } from "../script/station-map.js";
import { featured } from "./answer.js";
import { study } from "./data.js";

const WIDEST_MAP = 900;

const stationSets = study.station_sets;

export const hasStations = featured.some(([run]) => stationSets[run.stations].length > 0);

const placeOf = ({ name, km }) => `${name} ${km}`;

/** A station is fixed if it is no candidate, and every design has it. */
function stationsOf(run) {
  const own = new Map(stationSets[run.stations].map((station) => [placeOf(station), station]));
  return d3.groups(stationSets.flat(), placeOf).map(([place, copies]) => {
    const { name, km } = copies[0];
    const isBuilt = own.has(place) && (!own.get(place).candidate || run.chosen.includes(name));
    const isFixed = copies.length === stationSets.length && copies.every(({ candidate }) => !candidate);
    const degrees = (y, x) => (Math.atan2(y, x) * 180) / Math.PI;
    const [lon, lat] = [degrees(km[1], km[0]), degrees(km[2], Math.hypot(km[0], km[1]))];
    return { name, lon, lat, role: isFixed ? "fixed" : isBuilt ? "chosen" : "passed" };
  });
}

/** Returns the section's children, and `draw`, which suits the map to the width that it has. */
export function stationsSection() {
  const map = el("div", { style: `max-width: ${WIDEST_MAP}px` });
  const draw = () => map.replaceChildren(...stationMap(stationsOf(featured[chooser.value][0]), map.clientWidth));
  const chooser = menu(
    "Design on the map",
    featured.map(([run, title], i) => [i, `${title}: run ${run.number}`]),
    draw,
  );
  const differ = stationSets.length > 1 || stationSets[0].some(({ candidate }) => candidate);
  return { children: [el("h2", {}, "Where are the stations?"), differ ? el("p", {}, chooser) : "", map], draw };
}
