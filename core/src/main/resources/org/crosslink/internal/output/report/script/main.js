/** @fileoverview Lays out the page: a heading, the time controls, and one section for each question. */

import { causesSection } from "./causes.js";
import { chartsSection } from "./charts.js";
import { timeControls } from "./controls.js";
import { loadsLinks, needsMainStation, storesData } from "./data.js";
import { volumeSection } from "./delivery-charts.js";
import { sharesSection } from "./delivery-tables.js";
import { el } from "./dom.js";
import { fieldsSection, hasFields } from "./fields.js";
import { ganttSection } from "./gantt.js";
import { headlineSection, pageHeading } from "./headline.js";
import { networkSection } from "./network.js";
import { recordSection } from "./record.js";
import { satellitesSection } from "./service.js";
import { announce } from "./state.js";
import { choiceSection, hasChoice } from "./station-choice.js";
import { hasSurvival, survivalSection } from "./survival.js";
import { thinningNote } from "./thinning.js";
import { pairsSection } from "./throughput-tables.js";
import { waitsSection } from "./waits.js";
import { hasWeather, weatherSection } from "./weather.js";

/** Each `content` returns the section's children. The time controls stay in view over the sections that are `timed`. */
const SECTIONS = [
  { id: "verdict", title: "Is my network good?", content: headlineSection },
  hasChoice && { id: "choice", title: "Which stations were chosen?", content: choiceSection },
  hasWeather && { id: "weather", title: "What does weather leave?", content: weatherSection },
  { id: "network", title: "What does it look like?", content: networkSection, timed: true },
  storesData
    ? { id: "charts", title: "Where is the data?", content: volumeSection, timed: true }
    : { id: "charts", title: "When does it hurt?", content: chartsSection, timed: true },
  storesData && { id: "waits", title: "How long does it wait?", content: waitsSection, timed: true },
  storesData && { id: "shares", title: "Who gets how much down?", content: sharesSection, timed: true },
  needsMainStation && {
    id: "satellites",
    title: "How does each satellite fare?",
    content: satellitesSection,
    timed: true,
  },
  loadsLinks && { id: "pairs", title: "Who is served least?", content: pairsSection, timed: true },
  { id: "terminals", title: "What does each terminal do?", content: ganttSection, timed: true },
  hasFields && { id: "fields", title: "Where does it point?", content: fieldsSection, timed: true },
  hasSurvival && { id: "survival", title: "Does it survive a loss?", content: survivalSection },
  { id: "causes", title: "Why, and what would help?", content: causesSection },
  { id: "record", title: "Statistics and inputs", content: recordSection },
].filter(Boolean);

const page = document.querySelector("main");
const timedSections = el("div", {}, timeControls());
page.append(
  pageHeading(),
  el("nav", {}, ...SECTIONS.map(({ id, title }) => el("a", { href: `#${id}` }, title))),
  thinningNote(),
);
for (const { id, title, content, timed } of SECTIONS) {
  if (timed) {
    page.append(timedSections);
  }
  (timed ? timedSections : page).append(el("section", { id }, el("h2", {}, title), ...content()));
}

// Canvases do not reflow, so they are drawn again for the paper's width.
for (const event of ["resize", "beforeprint", "afterprint"]) {
  window.addEventListener(event, () => {
    if (event !== "resize") {
      page.classList.toggle("printing", event === "beforeprint");
    }
    announce("layout");
  });
}
announce("layout");
