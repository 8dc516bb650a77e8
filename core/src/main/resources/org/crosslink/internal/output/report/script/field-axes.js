/** @fileoverview The axes of a terminal's plot: round about the zenith or the nadir, and else azimuth across and elevation up. */

import { isSatellite, nodes } from "./data.js";
import { degrees } from "./format.js";
import { COLOURS } from "./palette.js";
import { RAD_PER_DEG } from "./sight.js";
import { buildOf } from "./terminals.js";

/** In pixels. */
const FIELD_MARGIN = { left: 40, right: 14, top: 6, bottom: 20, ring: 18 };

/** A projection cannot tell one side of its seam, or of a pole, from the other. */
export const SHORT_OF_SEAM = 179.99;
export const SHORT_OF_POLE = 89.99;

const ANGLE_TICKS = [0.01, 0.1, 0.5, 1, 2, 5, 10, 15, 30, 45, 60, 90];

function angleTicks([from, to], most) {
  const spacing = ANGLE_TICKS.find((each) => (to - from) / each <= most) ?? 90;
  return d3.range(Math.ceil(from / spacing), Math.floor(to / spacing) + 1).map((count) => count * spacing);
}

/** The axes that suit a terminal, for a canvas of a size. Flat ones show its whole field, unless `elevations` are given. */
export function axesFor(row, width, height, elevations) {
  const { azimuth, elevation, cone } = row.field;
  const [low, high] = elevation ?? [-90, 90];
  if (!isSatellite(row.node)) {
    const lowest = d3.min(row.serves, (type) => Math.max(buildOf(row.node)[type].sky[0], low));
    return new PolarAxes(1, 90 - Math.min(0, Math.max(lowest, -30)), ["N", "E", "S", "W"], width, height);
  }
  const polar = (pole, reach) =>
    new PolarAxes(pole, Math.min(reach, 170), ["0°", "90°", "180°", "−90°"], width, height);
  if (cone && Math.abs(cone[1]) > 45 && Math.abs(cone[1]) + cone[2] >= 90) {
    return polar(Math.sign(cone[1]), 1.1 * (90 - Math.abs(cone[1]) + cone[2]));
  }
  if (!cone && row.serves.every((type) => nodes.types[type].startsWith("down"))) {
    return polar(-1, Math.min(90, 1.1 * (90 + high)));
  }
  const aroundPole = cone && Math.abs(cone[1]) + cone[2] >= 90;
  const swing =
    cone && !aroundPole
      ? Math.asin(Math.sin(cone[2] * RAD_PER_DEG) / Math.cos(cone[1] * RAD_PER_DEG)) / RAD_PER_DEG
      : 180;
  const across = azimuth ?? [(cone?.[0] ?? 0) - swing, (cone?.[0] ?? 0) + swing];
  const up = elevations ?? elevation ?? (cone ? [cone[1] - cone[2], cone[1] + cone[2]] : [low, high]);
  return new FlatAxes(across, up, width, height);
}

/** Each kind has a `projection` of directions, the azimuth in its `middle`, its `frame` as a path, and `draw`. */
class FlatAxes {
  constructor(across, up, width, height) {
    this.middle = d3.mean(across);
    const half = Math.min(SHORT_OF_SEAM, 0.58 * (across[1] - across[0]));
    const spare = 0.12 * (up[1] - up[0]);
    this.across = [this.middle - half, this.middle + half];
    this.up = [Math.max(-90, up[0] - spare), Math.min(90, up[1] + spare)];
    const { left, top } = FIELD_MARGIN;
    [this.right, this.bottom] = [width - FIELD_MARGIN.right, height - FIELD_MARGIN.bottom];
    const xPerRad = (this.right - left) / (2 * half * RAD_PER_DEG);
    const yPerRad = (this.bottom - top) / ((this.up[1] - this.up[0]) * RAD_PER_DEG);
    this.projection = d3
      .geoProjection((azimuth, elevation) => [azimuth * xPerRad, elevation * yPerRad])
      .scale(1)
      .rotate([-this.middle, 0])
      .translate([(left + this.right) / 2, top + this.up[1] * RAD_PER_DEG * yPerRad]);
    this.frame = new Path2D();
    this.frame.rect(left, top, this.right - left, this.bottom - top);
  }

  draw(context) {
    const { left, top } = FIELD_MARGIN;
    context.beginPath();
    context.textAlign = "center";
    for (const azimuth of angleTicks(this.across, (this.right - left) / 42)) {
      const [x] = this.projection([azimuth, 0]);
      context.moveTo(x, top);
      context.lineTo(x, this.bottom);
      context.fillText(degrees(azimuth), x, this.bottom + 11);
    }
    context.textAlign = "right";
    for (const elevation of angleTicks(this.up, 6)) {
      const [, y] = this.projection([this.middle, elevation]);
      context.moveTo(left, y);
      context.lineTo(this.right, y);
      context.fillText(degrees(elevation), left - 4, y);
    }
    context.stroke();
  }
}

/** Seen from above, so that azimuth runs clockwise from the top. `pole` is 1 for the zenith and -1 for the nadir. */
class PolarAxes {
  constructor(pole, reachDeg, quarters, width, height) {
    Object.assign(this, { pole, reachDeg, quarters, middle: 0, x: width / 2, y: height / 2 });
    this.radius = Math.min(width - 2 * FIELD_MARGIN.ring, height) / 2 - FIELD_MARGIN.ring;
    this.projection = d3
      .geoAzimuthalEquidistant()
      .rotate([0, -90 * pole])
      .reflectY(pole > 0)
      .scale(this.radius / (reachDeg * RAD_PER_DEG))
      .translate([this.x, this.y]);
    this.frame = new Path2D();
    this.frame.arc(this.x, this.y, this.radius, 0, 2 * Math.PI);
  }

  draw(context) {
    const at = (azimuth, pixels) => [
      this.x + pixels * Math.sin(azimuth * RAD_PER_DEG),
      this.y - pixels * Math.cos(azimuth * RAD_PER_DEG),
    ];
    context.beginPath();
    for (const azimuth of d3.range(0, 360, 30)) {
      context.moveTo(this.x, this.y);
      context.lineTo(...at(azimuth, this.radius));
    }
    context.textAlign = "center";
    for (const offPole of angleTicks([0.05 * this.reachDeg, 0.95 * this.reachDeg], 3)) {
      const pixels = (this.radius * offPole) / this.reachDeg;
      context.moveTo(this.x + pixels, this.y);
      context.arc(this.x, this.y, pixels, 0, 2 * Math.PI);
      context.fillText(degrees(this.pole * (90 - offPole)), ...at(15, pixels));
    }
    context.stroke();
    this.quarters.forEach((label, quarter) => {
      context.textAlign = ["center", "left", "center", "right"][quarter];
      context.fillText(label, ...at(90 * quarter, this.radius + (quarter % 2 === 0 ? 10 : 5)));
    });
  }
}

export function drawAxes(axes, context) {
  context.font = "11px system-ui, sans-serif";
  context.fillStyle = COLOURS.muted;
  context.strokeStyle = COLOURS.graticule;
  context.lineWidth = 1;
  axes.draw(context);
  context.stroke(axes.frame);
}
