/** @fileoverview The page's heading and its headline figures. */

import { hasAdvice } from "./advice.js";
import { acquisitionCard, card, cardRow, fromSummary } from "./cards.js";
import { chiefCause } from "./causes.js";
import {
  betweenSites,
  byObjective,
  cutOffs,
  horizonSeconds,
  needsMainStation,
  nodes,
  stepSeconds,
  summary,
} from "./data.js";
import { deliveryHeadline } from "./delivery-headline.js";
import { el, note, textButton } from "./dom.js";
import { counted, duration, elapsed, fixed, milliseconds, nines, percent, utc } from "./format.js";
import { availabilityCard, latencyCards, outageCard, serviceByGroup } from "./service.js";
import { showOnMap } from "./state.js";
import { hasSurvival, survivalCard } from "./survival.js";
import { throughputHeadline } from "./throughput-headline.js";
import { hasWeather, weatherNotice } from "./weather.js";

export function pageHeading() {
  const { satellites, stations, sites, start } = summary.problem;
  const title = `${counted(satellites, "satellite")} and ${
    betweenSites ? counted(sites, "site") : counted(stations, "station")
  }`;
  document.title = `Crosslink: ${title}`;
  const main = nodes.main < 0 ? "no main station" : `main station ${nodes.names[nodes.main]}`;
  const facts = [
    `${duration(horizonSeconds)}${start ? ` from ${utc(start, 0)}` : ""}, in steps of ${duration(stepSeconds)}`,
    counted(summary.contacts, "contact"),
    needsMainStation && main,
    betweenSites && stations > 0 && counted(stations, "station"),
  ].filter(Boolean);
  return el("header", {}, el("h1", {}, `Link plan for ${title}`), note(facts.join(" · ")));
}

export function headlineSection() {
  const headline = byObjective({
    latency: criteriaHeadline,
    traffic: trafficHeadline,
    delivery: deliveryHeadline,
    throughput: throughputHeadline,
  });
  return [replayNotice(), hasWeather ? weatherNotice() : "", ...headline(), ...exceededCaps()];
}

function replayNotice() {
  const { contacts_cut: cut, score_as_planned: asPlanned } = summary.run ?? {};
  return cut === undefined
    ? ""
    : el(
        "p",
        { id: "replay", class: "notice" },
        el("b", {}, "This is a replay: "),
        `outages cut ${counted(cut, "contact")} of the plan, and the score goes from ${fixed(asPlanned, 2)} to `,
        `${fixed(summary.score, 2)}. The ideal has the same outages`,
        needsMainStation ? ", whose time counts as no line of sight." : ".",
      );
}

function criteriaHeadline() {
  const routed = summary.time_with_route;
  return [
    cardRow(availabilityCard(), ...latencyCards("the time with a route"), cutOffCard()),
    serviceByGroup(),
    cardRow(meanLatencyCard(), hasSurvival && survivalCard(), boundCard(), acquisitionCard()),
    note(
      "The ideal has every possible link up at once, as if terminals were unlimited. Latency is one way, to the main ",
      "station, for the satellites that have a route",
      0 < routed && routed < 1 ? `, over the ${percent(routed)} of the time in which there are any.` : ".",
    ),
  ];
}

function cutOffCard() {
  const [worst] = cutOffs.worst;
  if (!worst) {
    return outageCard("No satellite is ever cut off.");
  }
  const others = worst.satellites > 1 ? ` and ${fixed(worst.satellites - 1, 0)} more` : "";
  return outageCard(
    `${nodes.names[worst.named[0]]}${others}, from `,
    textButton(elapsed(worst.start), () => showOnMap(worst.named[0], worst.start)),
    `: ${chiefCause(worst.causes)}.`,
  );
}

function meanLatencyCard() {
  if (summary.latency_ms.mean === null) {
    return card("Mean latency", "No route", "No satellite ever has a route to a main station.");
  }
  const excess = summary.latency_ms.mean / summary.ideal_latency_ms.mean - 1;
  const comparison = excess > 0 && excess < Infinity ? `${fixed(100 * excess, 1)}% above` : "beside";
  return card(
    "Mean latency",
    fromSummary("latency_ms.mean", milliseconds),
    `over all satellites, ${comparison} the ideal's `,
    fromSummary("ideal_latency_ms.mean", milliseconds),
    ". The mean for whichever is farthest is ",
    fromSummary("latency_ms.farthest", milliseconds),
    ".",
  );
}

function boundCard() {
  const score = (value) => fixed(value, 1);
  const gap = summary.gap_with_transitions;
  return card(
    "Gap to the bound",
    gap === 0 ? "Optimal" : percent(gap / summary.score),
    gap !== 0 ? "at most could come off the score of " : "The plan scores ",
    fromSummary("score", score),
    ". It is proved that none scores under ",
    fromSummary("bound_with_transitions", score),
    ". ",
    hasAdvice() ? el("a", { href: "#lost-time" }, "What would help?") : "",
  );
}

function exceededCaps() {
  return summary.acquisition_caps_exceeded.map(({ type, cap, excess, reason }) =>
    el(
      "p",
      { class: "alarm" },
      `Acquisitions of ${type} are ${Number(excess.toPrecision(3))} an hour above their cap of ${cap}`,
      reason ? `, ${reason}.` : ".",
    ),
  );
}

function trafficHeadline() {
  const figure = (key, decimals) => fromSummary(key, (value) => fixed(value, decimals));
  const served = card(
    "Availability",
    fromSummary("demand_served", nines),
    `of the traffic of ${counted(summary.problem.pairs, "pair")} has a route, on average. `,
    el("span", { class: "line" }, "Ideal: ", fromSummary("ideal_demand_served", nines)),
  );
  const outage = outageCard(
    summary.longest_outage_s > 0 ? "in which one pair has no route." : "Every pair always has a route.",
  );
  const cards = [
    card(
      "Mean phi",
      figure("phi", 3),
      "from a mean stretch of ",
      figure("stretch", 3),
      " and ",
      figure("hops", 3),
      " hops.",
    ),
    card("Mean latency", fromSummary("latency_ms.mean", milliseconds), "one way, over the demand that is served."),
    card(
      "Gap to the bound",
      summary.phi === null ? "–" : percent(summary.max_gap_to_best / summary.phi || 0),
      "at most could come off phi. No plan that serves the same demand gets under ",
      figure("lower_bound", 3),
      ".",
    ),
    card(
      "Connected",
      fromSummary("time_at_ideal_connectivity", percent),
      "of the time, the links join all the satellites and stations that could be joined.",
    ),
    acquisitionCard(),
  ];
  const { stretch, hops } = summary.problem.weights;
  return [
    cardRow(served, ...latencyCards("the traffic served"), outage),
    cardRow(...cards),
    note(
      `Phi is ${stretch} × stretch + ${hops} × hops, over the demand that is served; lower is better. Stretch is a `,
      "route's length over the distance between its sites. Hops count every link, up and down included.",
    ),
  ];
}
