/** @fileoverview What the page leads with: the answer and its runner-up, or without requirements the best of each sort. */

import { el, note, table } from "../script/dom.js";
import { counted, fixed } from "../script/format.js";
import { answer, hasRequirements, isDone, nearestMiss, pageOf, roleNames, runnerUp, study, varied } from "./data.js";
import { dearestFirst, reasonOf } from "./fallen.js";
import { PRICE, requirements } from "./measures.js";
import { YARDSTICKS } from "./yardsticks.js";

/** A run is nearly as good as the best if it has this share of its amount. */
const NEARLY = 0.99;

/** The designs that have a card, each as [run, title]. */
export const featured = hasRequirements ? [...roleNames] : leaders();

function leaders() {
  const byYardstick = d3.groups(study.runs.filter(isDone), (run) => run.yardstick);
  return byYardstick.flatMap(([name, runs]) => {
    const { amount, delay, most } = YARDSTICKS.get(name);
    const [amountOf, delayOf] = [(run) => -(amount.of(run) ?? 0), (run) => delay.of(run) ?? Infinity];
    const [top] = d3.sort(runs, amountOf, delayOf, PRICE.of);
    const near = runs.filter((run) => amountOf(run) <= NEARLY * amountOf(top));
    const [cheapest] = d3.sort(near, PRICE.of, amountOf, delayOf);
    const saving = `${study.priced ? "Cheapest" : "Fewest terminals"} within 1% of that`;
    return [[top, most], ...(cheapest.price < top.price ? [[cheapest, saving]] : [])];
  });
}

export function answerSection() {
  const cards = el("div", { class: "designs" }, ...featured.map(([run, title]) => designCard(run, title)));
  if (!hasRequirements) {
    return [
      el("h2", {}, featured.length > 0 ? "Which designs lead?" : "No run has finished"),
      cards,
      note(
        "This study sets no requirements, so it cannot say which design is good enough. Give it ",
        study.priced ? "“require”" : "“require” and “prices”",
        ", and this page names the cheapest design that meets them.",
      ),
    ];
  }
  const wanted = requirements.map(({ measure, words }) => `${measure.name}: ${words}`).join(". ");
  return [el("h2", answer ? {} : { class: "alarm" }, verdictInWords()), el("p", {}, `${wanted}.`), cards, ...caveats()];
}

function verdictInWords() {
  const certain = study.answer.undecided === 0;
  if (!answer) {
    return `${certain ? "No design" : "No finished run"} meets the requirements`;
  }
  const which = `${certain ? "" : "so far "}that meets the requirements`;
  return study.priced
    ? `The cheapest design ${which} costs ${PRICE.text(answer)}`
    : `The smallest design ${which} has ${counted(answer.price, "terminal")}`;
}

function caveats() {
  const { done, failed, pending, impossible } = study.cheaper;
  const open = [failed > 0 && `${fixed(failed, 0)} failed`, pending > 0 && `${fixed(pending, 0)} still to be planned`];
  const others = answer ? "the cheaper designs" : "the designs";
  const [dearest] = dearestFirst(study.runs.filter(({ status }) => status === "impossible"));
  const why = el("a", { href: "#fallen" }, "Why?");
  const second =
    study.counts.skipped > 0
      ? "No runner-up was looked for: sweep --runner-up goes on until a second design meets them."
      : "No other design that was planned meets them.";
  return [
    failed + pending > 0
      ? el("p", { class: "alarm" }, `This is not certain. Of ${others}: ${open.filter(Boolean).join(", ")}.`)
      : "",
    done + impossible > 0
      ? el(
          "p",
          {},
          `Of ${others}: ${fixed(impossible, 0)} proved impossible, ${fixed(done, 0)} tried and not met. `,
          why,
        )
      : "",
    featured.length === 0 && dearest
      ? el(
          "p",
          { id: "most expensive" },
          `The ${study.priced ? "most expensive" : "largest"} that is impossible is run ${dearest.number}. `,
          reasonOf(dearest),
        )
      : "",
    answer && !runnerUp ? note(second) : "",
  ];
}

function designCard(run, title) {
  const compared = run === answer ? undefined : answer;
  const setting = (axis) => {
    const differs = compared && axis.of(run) !== axis.of(compared);
    const key = axis.key.replaceAll(".", ".\u200b");
    return [el("dt", {}, key), el("dd", {}, differs ? el("mark", {}, axis.of(run)) : axis.of(run))];
  };
  const picked = run.chosen.length > 0 ? [el("dt", {}, "chosen"), el("dd", {}, run.chosen.join(", "))] : [];
  const kind = run === answer ? "chief" : run === nearestMiss ? "missed" : "";
  return el(
    "div",
    { class: `design ${kind}`, "data-run": run.number },
    el("h3", {}, title, run === nearestMiss ? ": does not meet them" : ""),
    el(
      "p",
      {},
      study.priced ? "Price " : "",
      el("span", { class: "value" }, PRICE.text(run)),
      study.priced ? "" : " terminals",
      el("span", { class: "note" }, difference(run, compared)),
    ),
    figureTable(run),
    el("dl", {}, ...varied.flatMap(setting), ...picked),
    el("a", { href: pageOf(run) }, `Result page of run ${run.number}`),
  );
}

function difference(run, other) {
  if (!other) {
    return "";
  }
  const more = run.price - other.price;
  return more === 0 ? " (the same)" : ` (${PRICE.text({ price: Math.abs(more) })} ${more > 0 ? "more" : "less"})`;
}

function figureTable(run) {
  const { amount, delay } = YARDSTICKS.get(run.yardstick);
  const rows = hasRequirements
    ? requirements.map(({ measure }, i) => [
        measure.name,
        run.missed.includes(i)
          ? el("b", { class: "alarm" }, `${measure.text(run)} ✗`)
          : el("b", {}, `${measure.text(run)} ✓`),
      ])
    : [amount, delay].map((measure) => [measure.name, el("b", {}, measure.text(run))]);
  const element = table([], "lr", rows);
  element.deleteTHead();
  return element;
}
