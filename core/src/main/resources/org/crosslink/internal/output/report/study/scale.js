/** @fileoverview The axes of a chart of runs. Each has `at(value)`, from 0 to 1, its `ticks`, and its `title`. */

import { fixed } from "../script/format.js";

/** It spans the values and the measure's limits, with about so many intervals. */
export function scaleOf(measure, values, intervals) {
  const limits = measure.limits.map(({ limit }) => limit);
  const [least, most] = d3.extent([...values, ...limits]);
  if (measure.isTruth) {
    const ticks = [0, 1].map((value) => ({ value, label: measure.exactly(value) }));
    return { at: (value) => 0.2 + 0.6 * value, ticks, title: measure.name };
  }
  const needsNines = measure.unit === "%" && d3.max(limits) >= 0.99 && least < 0.99 && most <= 1;
  return needsNines ? ninesScale(measure, least, limits) : evenScale(measure, least, most, intervals);
}

function evenScale({ name, unit, factor, finestTick }, least, most, intervals) {
  const rough = Math.max((factor * (most - least)) / intervals, finestTick);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * (1 - 1e-9));
  // In steps. The axis goes on to a round value only if that is near, and always has two of them.
  const [low, high] = [least, most].map((value) => (factor * value) / step);
  const last = Math.max(Math.floor(high + 0.5), least < 0 ? -Infinity : 1);
  const first = Math.min(Math.ceil(low - 0.5), last - 1);
  const [from, to] = [Math.min(low, first), Math.max(high, last)];
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return {
    at: (value) => ((factor * value) / step - from) / (to - from),
    ticks: d3.range(first, last + 1).map((i) => ({ value: (i * step) / factor, label: fixed(i * step, decimals) })),
    title: unit ? `${name} (${unit})` : name,
  };
}

/** On an even scale that has room for 48%, nobody could tell 99.8% from 99.9%. Here each further nine has as much room. */
function ninesScale({ name }, least, limits) {
  const ninesOf = (share) => -Math.log10(1 - share);
  const finest = Math.min(
    7,
    Math.ceil(
      d3.max(
        limits.filter((limit) => limit < 1),
        ninesOf,
      ) - 1e-6,
    ) || 3,
  );
  const stretched = (share) => -Math.log10(1 - share + 10 ** -(finest + 1));
  const shares = d3.range(least < 0.9 ? 0 : 1, finest + 1).map((count) => 1 - 10 ** -count);
  const [from, to] = [stretched(shares[0]), stretched(1)];
  return {
    at: (value) => (stretched(value) - from) / (to - from),
    ticks: [...shares, 1].map((value) => ({ value, label: String(Number((100 * value).toFixed(finest))) })),
    title: `${name} (%, by nines)`,
  };
}
