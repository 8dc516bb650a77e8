/** @fileoverview The criteria over time, as StepSeries.java wrote them. A point without a route is null. */

import { block } from "./block.js";
import { Varints, horizonSeconds, stepSeconds } from "./data.js";

export const series = block("series") ?? { criteria: [], stepsPerPoint: 1, values: "" };
export const pointSeconds = series.stepsPerPoint * stepSeconds;

const seriesColumns = series.criteria.flatMap(() => [[], []]);
for (const values = new Varints(series.values); values.hasNext(); ) {
  for (const column of seriesColumns) {
    const value = values.next();
    column.push(value === 0 ? null : (value - 1) / series.scale);
  }
}

/** The last point is repeated at the horizon, so that the last step has a width. */
export const pointTimes = (seriesColumns[0] ?? []).map((unused, point) => point * pointSeconds).concat(horizonSeconds);

export function pointsOf(criterion, ofIdeal) {
  const column = seriesColumns[2 * series.criteria.indexOf(criterion) + (ofIdeal ? 1 : 0)];
  return column.concat(column.slice(-1));
}
