/** @fileoverview Volumes over time, as Curves.java wrote them. */

import { Varints } from "./data.js";

/** A broken line from time 0 to the horizon, in Gbit. */
export class Curve {
  constructor(times, values) {
    this.times = times;
    this.values = values;
  }

  /** The corner at which the piece that holds a time starts. */
  pieceAt(seconds) {
    return d3.bisectRight(this.times, seconds, 1, this.times.length - 1) - 1;
  }

  at(seconds) {
    const { times, values } = this;
    const i = this.pieceAt(seconds);
    return values[i] + (values[i + 1] - values[i]) * ((seconds - times[i]) / (times[i + 1] - times[i]) || 0);
  }

  risesAt(seconds) {
    const i = this.pieceAt(seconds);
    return this.values[i + 1] > this.values[i];
  }

  /** The times in which it rises, each as [start, end]. */
  rises() {
    const spans = [];
    for (let i = 1; i < this.times.length; i++) {
      if (this.values[i] > this.values[i - 1]) {
        const start = spans[spans.length - 1]?.[1] === this.times[i - 1] ? spans.pop()[0] : this.times[i - 1];
        spans.push([start, this.times[i]]);
      }
    }
    return spans;
  }
}

export function readCurves({ values: text, gbitPerUnit }) {
  const curves = [];
  for (const numbers = new Varints(text); numbers.hasNext(); ) {
    const count = numbers.next();
    const curve = new Curve(new Float64Array(count), new Float64Array(count));
    for (let i = 0, millis = 0; i < count; i++) {
      millis += numbers.next();
      curve.times[i] = millis / 1000;
      curve.values[i] = numbers.next() * gbitPerUnit;
    }
    curves.push(curve);
  }
  return curves;
}
