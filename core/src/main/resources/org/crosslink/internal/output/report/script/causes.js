/** @fileoverview Why satellites are cut off, and where terminals run short. */

import { adviceParts, hasAdvice } from "./advice.js";
import { fromSummary } from "./cards.js";
import {
  byObjective,
  cutOffs,
  hasRealTerminals,
  horizonSeconds,
  isSatellite,
  needsMainStation,
  nodes,
  ports,
  summary,
} from "./data.js";
import { deliveryAdvice } from "./delivery-tables.js";
import { el, growingTable, joined, note, part, shareBar, table, textButton } from "./dom.js";
import { counted, duration, elapsed, fixed, percent } from "./format.js";
import { nodeButton, showOnMap } from "./state.js";
import { sharedTerminals } from "./terminals.js";
import { throughputAdvice } from "./throughput-tables.js";

/** The option is one number, or one for each type. */
const minContact = summary.run?.min_contact_s ?? 0;
const hasMinContact = d3.max(minContact instanceof Object ? Object.values(minContact) : [minContact]) > 0;

/** By their keys in summary.json, which has some of them only with real terminals. */
const CAUSES = [
  {
    key: "no_line_of_sight",
    name: "no line of sight",
    remedy: "No plan can avoid this. Add stations or satellites, or allow longer ranges or lower elevations.",
  },
  {
    key: "no_shared_type",
    name: "no matching terminal type",
    remedy: "The nodes see each other but cannot link. Give them a terminal type in common.",
  },
  {
    key: "field_of_regard",
    name: "field of regard",
    remedy: "The nodes see each other, but no terminal can point that way. Widen or turn a field, or add a terminal.",
  },
  {
    key: "sun",
    name: "the Sun",
    remedy:
      "The link would look too near the Sun. Lower sun_exclusion_deg, or add a terminal or a station for a way round.",
  },
  {
    key: "tracking",
    name: "tracking rate",
    remedy: "The line of sight turns too fast to follow. Raise max_tracking_deg_s, or link nodes that move more alike.",
  },
  {
    key: "horizon",
    name: "a station's horizon",
    remedy: "The satellite is outside the station's usable sky. Choose a clearer site, or add a station nearby.",
  },
  {
    key: "min_range",
    name: "shortest range",
    remedy: "The nodes are too close to link. Lower min_range_km, or phase the planes so that they pass farther apart.",
  },
  {
    key: "too_few_terminals",
    name: "too few terminals",
    remedy: "No choice of links was found that reaches everybody. Add terminals where they are always full.",
  },
  {
    key: "slew",
    name: "slew",
    remedy:
      "A terminal was turning to its next target. Raise slew_deg_s, shorten the transition, or add a terminal that turns while another links.",
  },
  {
    key: "acquisition",
    name: "acquisition",
    remedy:
      "Terminals were acquiring each other. Shorten acquisition, or add a terminal that acquires while another links.",
  },
  {
    key: "transitions",
    name: `${hasMinContact ? "--min-contact, " : ""}${hasRealTerminals ? "" : "transition or "}choice of links`,
    remedy:
      (hasMinContact ? "--min-contact rules out every shorter pass: lower it, or give it by type. " : "") +
      (hasRealTerminals
        ? "Other links would have done better at these times. Try spare terminals, or a longer search."
        : "Terminals were turning, or other links would have done better. Try faster or spare terminals, or a longer search."),
  },
];

/** The cause with the most seconds, in words. */
export function chiefCause(secondsByCause) {
  const present = CAUSES.filter(({ key }) => secondsByCause[key] > 1e-9);
  const chief = d3.greatest(present, ({ key }) => secondsByCause[key]);
  return chief ? `${present.length > 1 ? "mostly " : ""}${chief.name}` : "–";
}

export function causesSection() {
  const full = part("full", "Fullest stations and terminals", ...fullTable());
  if (!needsMainStation) {
    const advice = byObjective({ traffic: () => [], delivery: deliveryAdvice, throughput: throughputAdvice });
    return [...advice(), full];
  }
  const anyCutOff = cutOffs.count > 0;
  return [
    anyCutOff ? connectionInWords() : el("p", {}, "Every satellite has a route to the main station at every instant."),
    anyCutOff ? causeTable() : "",
    ...(hasAdvice() ? adviceParts() : []),
    anyCutOff ? part("cut-offs", "Longest cut-offs", ...cutOffTable()) : "",
    full,
  ];
}

function connectionInWords() {
  return el(
    "p",
    { id: "connection" },
    `The plan has ${counted(cutOffs.count, "cut-off")}. At least one satellite is cut off for `,
    `${percent(cutOffs.anyCutOffSeconds / horizonSeconds)} of the time. As many have a route as in the ideal for `,
    fromSummary("time_at_ideal_connectivity", percent),
    " of it.",
  );
}

function causeTable() {
  if (nodes.main < 0) {
    return el("p", {}, "The network has no station, so no satellite has a route to one.");
  }
  const lost = summary.lost_satellite_seconds;
  const total = d3.sum(CAUSES, ({ key }) => lost[key]);
  const present = CAUSES.filter(({ key }) => lost[key] > 0);
  const rows = d3
    .sort(present, ({ key }) => -lost[key])
    .map(({ key, name, remedy }) => [el("b", {}, name), duration(lost[key]), shareBar(lost[key] / total), remedy]);
  return table(["Cause", "Satellite time lost", "Share", "What would help"], "lrrp", rows);
}

function cutOffTable() {
  const cells = ({ start, end, named, satellites, causes }) => {
    const names = named.map((node) => nodeButton(node, start));
    const more = satellites > named.length ? ` and ${fixed(satellites - named.length, 0)} more` : "";
    const everybody = more && satellites === nodes.satellites;
    const from = textButton(elapsed(start), () => showOnMap(named[0], start));
    return [
      from,
      duration(end - start),
      chiefCause(causes),
      everybody ? `All ${fixed(satellites, 0)}` : [...joined(names, ", "), more],
    ];
  };
  const kept = `This page keeps the longest ${cutOffs.worst.length} of ${counted(cutOffs.count, "cut-off")}.`;
  return [
    growingTable(["From", "Length", "Cause", "Satellites cut off"], "rrll", cutOffs.worst, cells),
    cutOffs.worst.length < cutOffs.count ? note(kept) : "",
  ];
}

function fullTable() {
  const fullest = d3.sort(ports, (port) => -port.fullSeconds);
  const always = ports.filter((port) => port.fullSeconds >= 0.99 * horizonSeconds);
  const nodesOf = (satellite) =>
    new Set(always.map(({ node }) => node).filter((node) => isSatellite(node) === satellite)).size;
  const fullNodes = [false, true]
    .filter((satellite) => nodesOf(satellite) > 0)
    .map((satellite) => counted(nodesOf(satellite), satellite ? "satellite" : "station"));
  const sharing = (shared, all) => (shared === 0 ? "" : shared === all ? ", shared" : `, ${shared} shared`);
  const cells = ({ node, type, terminals, heldSeconds, fullSeconds }) => [
    nodeButton(node, null),
    `${terminals} ${nodes.types[type]}${sharing(sharedTerminals(node, type), terminals)}`,
    percent(heldSeconds / (terminals * horizonSeconds)),
    shareBar(fullSeconds / horizonSeconds),
  ];
  const headings = (kind) => [kind, "Terminals", "In use", "None free"];
  const ofStations = fullest.filter((port) => !isSatellite(port.node));
  const ofSatellites = fullest.filter((port) => isSatellite(port.node));
  return [
    el(
      "div",
      { class: "columns" },
      ofStations.length > 0 ? growingTable(headings("Station"), "llrr", ofStations, cells, 4) : "",
      growingTable(headings("Satellite"), "llrr", ofSatellites, cells, 4),
    ),
    ports.some(({ node, type }) => sharedTerminals(node, type) > 0)
      ? note("A shared terminal serves several types. It is in use for the type of its link, and free for none.")
      : "",
    fullNodes.length === 0
      ? ""
      : note(
          `A type is full at least 99% of the time on ${fullNodes.join(" and ")}. `,
          "With no terminal free, a link must end before the next is made.",
        ),
  ];
}
