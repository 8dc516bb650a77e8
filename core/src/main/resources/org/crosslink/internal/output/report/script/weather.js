/** @fileoverview What the trials of weather leave of the plan: the distribution, and each station's part. */

import { fromSummary } from "./cards.js";
import { summary } from "./data.js";
import { el, growingTable, note, part, shareBar, table } from "./dom.js";
import { counted, dataRate, duration, fixed, nines, percent, volume } from "./format.js";
import { histogramFigure } from "./time-chart.js";

export const hasWeather = Boolean(summary.weather);

/** By their keys under `weather`. An objective's first has the histogram. */
const WEATHER_FIGURES = [
  { key: "availability", name: "Availability", format: nines, unit: "%", scale: 100, worst: "min", bad: "p5" },
  { key: "longest_outage_s", name: "Longest outage", format: duration, worst: "max", bad: "p95" },
  { key: "delivered_gbit", name: "Delivered", format: volume, unit: "Gbit", scale: 1, worst: "min", bad: "p5" },
  { key: "mean_wait_s", name: "Mean wait", format: duration, worst: "max", bad: "p95" },
  { key: "throughput_gbps", name: "Throughput", format: dataRate, unit: "Gbit/s", scale: 1, worst: "min", bad: "p5" },
];

/** For the top of the page, whose figures would otherwise promise too much. */
export function weatherNotice() {
  const { key, name, format, bad } = WEATHER_FIGURES.find((figure) => figure.key in summary.weather);
  return el(
    "p",
    { id: "clear-sky", class: "notice" },
    el("b", {}, "These figures are for a clear sky. "),
    `${name} `,
    el("a", { href: "#weather" }, "in weather"),
    ": ",
    fromSummary(`weather.${key}.mean`, format),
    " on average, and at least ",
    fromSummary(`weather.${key}.${bad}`, format),
    " in 95% of the trials.",
  );
}

export function weatherSection() {
  const { weather } = summary;
  const figures = WEATHER_FIGURES.filter(({ key }) => key in weather);
  const row = (label, keyOf) => [label, ...figures.map((each) => fromSummary(`weather.${keyOf(each)}`, each.format))];
  const rows = [
    row("Clear sky", ({ key }) => `clear_sky.${key}`),
    row("Mean", ({ key }) => `${key}.mean`),
    row("Median", ({ key }) => `${key}.p50`),
    row("No worse in 95% of trials", ({ key, bad }) => `${key}.${bad}`),
    row("Worst trial", ({ key, worst }) => `${key}.${worst}`),
  ];
  if (weather.replanned) {
    const first = `Mean of the first ${fixed(weather.replanned.trials, 0)}`;
    rows.push(
      row(first, ({ key }) => `replanned.carried_on.${key}.mean`),
      row(`${first}, replanned`, ({ key }) => `replanned.${key}.mean`),
    );
  }
  const numbers = el(
    "div",
    { id: "weather-figures" },
    table([counted(weather.trials, "trial"), ...figures.map(({ name }) => name)], "lrr", rows),
    note(
      "Each trial follows the plan through random cloudy spells that it did not foresee. ",
      weather.replanned ? "Replanning has a perfect forecast. " : "",
      "The rest of this page is for a clear sky.",
    ),
  );
  return [
    weather.histogram.length > 1 ? el("div", { class: "columns" }, weatherHistogram(figures[0]), numbers) : numbers,
    ...weatherGroups(),
    ...weatherStations(),
  ];
}

function weatherHistogram({ key, name, unit, scale }) {
  const { histogram, trials, [key]: spread } = summary.weather;
  const width = (spread.max - spread.min) / histogram.length;
  const edges = d3.range(histogram.length + 1).map((bin) => scale * (spread.min + bin * width));
  const percents = histogram.map((count) => (100 * count) / trials);
  const tick = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 8 });
  const axis = { label: `${name} in a trial (${unit})`, incrs: undefined, values: (plot, ticks) => ticks.map(tick) };
  return histogramFigure("weather-histogram", edges, percents, axis);
}

function weatherGroups() {
  const groups = Object.entries(summary.weather.groups ?? {});
  const cells = ([name, { availability }]) => [name, ...["mean", "p5", "min"].map((key) => nines(availability[key]))];
  const headings = ["Group", "Mean", "In 95% of trials", "Worst"];
  return groups.length > 1
    ? [part("weather-groups", "Availability by group", growingTable(headings, "lrrr", groups, cells))]
    : [];
}

function weatherStations() {
  const lostSeconds = (station) => station.planned_contact_s * (station.contact_share_lost ?? 0);
  const stations = d3.sort(Object.entries(summary.weather.stations), ([, station]) => -lostSeconds(station));
  const cells = ([name, station]) => [
    name,
    percent(station.clear_share),
    duration(lostSeconds(station)),
    station.contact_share_lost === null ? "–" : shareBar(station.contact_share_lost),
  ];
  const headings = ["Station", "Clear", "Contact lost", "Of its contact time"];
  return stations.length > 0
    ? [part("weather-stations", "At each station, on average", growingTable(headings, "lrrr", stations, cells))]
    : [];
}
