/** @fileoverview The criteria over time, as StepSeries.java wrote them. */

import { Varints, block, horizonSeconds, stepSeconds } from "./data.js";

export const series = block("series");
export const pointSeconds = series.stepsPerPoint * stepSeconds;

const seriesColumns = series.criteria.flatMap(() => [[], []]);
for (const values = new Varints(series.values); values.hasNext(); ) {
  seriesColumns.forEach((column) => column.push(values.next() / series.scale));
}

/** The last point is repeated at the horizon, so that the last step has a width. */
export const pointTimes = seriesColumns[0].map((unused, point) => point * pointSeconds).concat(horizonSeconds);

export function pointsOf(criterion, ofIdeal) {
  const column = seriesColumns[2 * series.criteria.indexOf(criterion) + (ofIdeal ? 1 : 0)];
  return column.concat(column.slice(-1));
}
