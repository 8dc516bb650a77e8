/** @fileoverview The charts and the table of the planned runs that share a yardstick. */

import { el, note } from "../script/dom.js";
import { counted, fixed } from "../script/format.js";
import { COLOURS, legendKey } from "../script/palette.js";
import { featured } from "./answer.js";
import { answer, hasRequirements, isDone, roleNames, study, varied } from "./data.js";
import { PRICE, distinctMeasures, measure, requirements } from "./measures.js";
import { scatter } from "./scatter.js";
import { measureColumn, runTable, standingOf } from "./tables.js";
import { nonDominated } from "./yardsticks.js";

const RUNS_PER_PAGE = 20;
const MOST_NAMED = 10;
const LONGEST_NAME = 20;
const NARROWEST_CHART = 340;
const CHART_GAP = 28;

/** Whether a run's values are short enough to be its name in a chart. */
const namesByValues =
  [1, 2].includes(varied.length) &&
  d3.sum(varied, ({ values }) => d3.max(values, ({ length }) => length)) <= LONGEST_NAME;

const acquisitionMeasures = [...new Set(study.runs.flatMap(Object.keys))]
  .filter((key) => key.startsWith("acquisitions_per_terminal_hour.cross"))
  .map(measure);

/** Its `element` goes in the page, and `show(runs)` fills it, for the width that it then has. */
export class Comparison {
  constructor(yardstick, isAlone) {
    this.yardstick = yardstick;
    this.isAlone = isAlone;
    this.best = new Set();
    const required = requirements.map((each) => each.measure).filter(({ key }) => key !== PRICE.key);
    this.chief = distinctMeasures([...required, yardstick.amount, yardstick.delay]);
    this.charted = this.chief.slice(0, Math.max(2, distinctMeasures(required).length));
    const others = hasRequirements ? [] : [...yardstick.others, ...acquisitionMeasures];
    const rank = (run) => (run === answer ? 0 : this.best.has(run) ? 1 : run.meets ? 2 : isDone(run) ? 3 : 4);
    const standing = (run) => [standingOf(run, this.best.has(run)), run.error ? `: ${run.error}` : ""];
    this.table = runTable(
      [
        ...distinctMeasures([...this.chief, ...others]).map(measureColumn),
        ...(study.runs.some((run) => run.chosen.length > 0)
          ? [{ title: "Chosen", align: "l", cell: (run) => run.chosen.join(", ") }]
          : []),
        { title: "Standing", align: "l", cell: standing, rank },
      ],
      RUNS_PER_PAGE,
      (run) => this.best.has(run),
    );
    this.top = el("div");
    this.element = el("section", { class: "runs" }, this.top, this.table.element);
  }

  /** `ruledOutPrices` are those of the designs that are proved impossible. */
  show(runs, ruledOutPrices) {
    this.element.hidden = runs.length === 0;
    const done = runs.filter(isDone);
    this.best = nonDominated(done, this.yardstick);
    const meeting = done.filter((run) => run.meets).length;
    const count = hasRequirements
      ? `${fixed(meeting, 0)} of ${counted(done.length, "planned run")} ${meeting === 1 ? "meets" : "meet"} them`
      : `Not dominated: ${fixed(this.best.size, 0)} of ${counted(done.length, "run")}`;
    const title = hasRequirements ? `Against the requirements: ${count}` : count;
    const dominance =
      `A run is not dominated if no other shown here${hasRequirements ? " that meets the requirements" : ""} is ` +
      `better in ${PRICE.name.toLowerCase()}, ${this.yardstick.words} without being worse in one of them. `;
    this.top.replaceChildren(
      el("h2", {}, this.isAlone ? title : `${this.yardstick.title}. ${title}`),
      ...(done.length > 0 ? [this.charts(done, ruledOutPrices), this.legend(done, ruledOutPrices)] : []),
      note(
        this.best.size > 0 ? dominance : "",
        study.priced ? "" : "Terminals are those of all satellites and stations. ",
        this.yardstick.meaning,
        hasRequirements ? "" : " No plan for a run's scenario does better than its bound.",
      ),
    );
    this.table.setItems(hasRequirements ? d3.sort(runs, (run) => !run.meets, fromAnswer) : runs);
  }

  charts(runs, ruledOutPrices) {
    const shown = this.charted.filter((each) => runs.some((run) => each.of(run) !== null));
    const pairs = shown.map((up) => [PRICE, up]);
    if (shown.length === 2 && shown.every((each) => !each.isTruth && new Set(runs.map(each.of)).size > 1)) {
      pairs.push([shown[1], shown[0]]);
    }
    const room = this.element.parentElement.clientWidth + CHART_GAP;
    const most = Math.max(1, Math.floor(room / (NARROWEST_CHART + CHART_GAP)));
    const columns = Math.ceil(pairs.length / Math.ceil(pairs.length / most)) || 1;
    const chart = {
      width: Math.max(Math.floor(room / columns) - CHART_GAP, NARROWEST_CHART / 2),
      runs,
      ruledOutPrices,
      names: this.names(runs),
      kindOf: (run) => (this.best.has(run) ? "best" : run.meets ? "meets" : "missed"),
      describe: (run) => this.describe(run),
    };
    const style = `grid-template-columns: repeat(${columns}, minmax(0, 1fr)); column-gap: ${CHART_GAP}px`;
    return el("div", { class: "charts", style }, ...pairs.map(([across, up]) => scatter({ ...chart, across, up })));
  }

  names(runs) {
    const byValues = (run) => (namesByValues ? varied.map((axis) => axis.of(run)).join(", ") : `Run ${run.number}`);
    const names = new Map();
    for (const [run] of featured.filter(([each]) => runs.includes(each))) {
      names.set(run, [roleNames.get(run) ?? byValues(run), true]);
    }
    const others = [...this.best, ...(runs.length <= MOST_NAMED ? runs : [])].filter((run) => !names.has(run));
    [...new Set(others)].slice(0, MOST_NAMED).forEach((run) => names.set(run, [byValues(run), false]));
    return names;
  }

  legend(runs, ruledOutPrices) {
    const meets = hasRequirements ? "meets, " : "";
    const keys = [
      this.best.size > 0 && legendKey("dot", COLOURS.plan, `${meets}not dominated`),
      runs.some((run) => run.meets && !this.best.has(run)) && legendKey("ring", COLOURS.plan, `${meets}dominated`),
      runs.some((run) => !run.meets) && legendKey("ring", COLOURS.cutOff, "tried, not met"),
      ruledOutPrices.length > 0 &&
        legendKey("tick", COLOURS.muted, `proved impossible, from ${PRICE.exactly(d3.min(ruledOutPrices))} up`),
      hasRequirements && legendKey("dashed", COLOURS.cutOff, "requirement; the shaded side misses it"),
      runs.includes(answer) && legendKey("dotted", COLOURS.plan, `the answer's ${PRICE.name.toLowerCase()}`),
      namesByValues && `Labels: ${varied.map(({ key }) => key).join(", ")}`,
    ];
    return el("div", { class: "legend" }, ...keys.filter(Boolean));
  }

  describe(run) {
    const values = varied.map((axis) => `${axis.key} = ${axis.of(run)}`);
    const figures = [PRICE, ...this.chief].map((each) => `${each.name}: ${each.text(run)}`);
    return [`Run ${run.number}`, ...values, ...figures].join("\n");
  }
}

/** Runs are listed from the answer's price outward, or without an answer from the dearest down. */
function fromAnswer(run) {
  return run === answer ? -1 : answer ? Math.abs(run.price - answer.price) : -run.price;
}
