/** @fileoverview One terminal's field of regard, with its targets' tracks, its slews, and where it points now. */

import { isSatellite, nodes } from "./data.js";
import { blankContext, clamp, el } from "./dom.js";
import { SHORT_OF_POLE, SHORT_OF_SEAM, axesFor, drawAxes } from "./field-axes.js";
import { degrees, elapsed } from "./format.js";
import { overlap } from "./layers.js";
import { COLOURS } from "./palette.js";
import { Sight, azimuthNear, slewPath } from "./sight.js";
import { setTime } from "./state.js";
import { buildOf, dutyDuring } from "./terminals.js";
import { typeColours } from "./type-colours.js";

const TRACK_SAMPLE_SECONDS = 10;
const SLEW_SAMPLES = 24;
const MOST_NAMED_TRACKS = 4;
const NARROWEST_FIT_DEG = 2;

// In pixels.
const NARROWEST_PLOT = 100;
const POINTER_REACH = 10;

function isKnown(direction) {
  return Number.isFinite(direction[0] + direction[1]);
}

/** From one number to another, both included, in parts no longer than a third. */
function evenly(from, to, longest) {
  const parts = Math.max(1, Math.ceil(Math.abs(to - from) / longest));
  return d3.range(parts + 1).map((part) => from + ((to - from) * part) / parts);
}

export class FieldPlot {
  /** Takes a row with its duties. */
  constructor(row) {
    this.row = row;
    this.limits = row.serves.map((type) => buildOf(row.node)[type]);
    this.legs = [];
    this.context = null;
    this.axes = null;
    this.hasTracks = false;
    this.aim = null;
    this.canvas = el("canvas", { role: "img", "aria-label": `Azimuth and elevation of ${row.label}` });
    this.canvas.plot = this;
    this.canvas.addEventListener("pointermove", (event) => {
      const near = this.trackNear(event);
      this.canvas.title = near ? `${nodes.names[near.duty.partner]} at ${elapsed(near.seconds)}` : "";
      this.canvas.style.cursor = near ? "pointer" : "";
    });
    this.canvas.addEventListener("click", (event) => {
      const near = this.trackNear(event);
      if (near) {
        setTime(near.seconds);
      }
    });
    this.status = el("p", { class: "doing" });
    const types = row.field.name === undefined ? "" : row.serves.map((type) => nodes.types[type]).join(" + ");
    this.element = el(
      "figure",
      {},
      el("figcaption", {}, el("b", {}, row.label), " ", el("span", { class: "note" }, types)),
      this.canvas,
      this.status,
      el("p", { class: "note" }, this.limitsInWords()),
    );
  }

  limitsInWords() {
    const { azimuth, elevation, cone } = this.row.field;
    const { sky, horizon } = this.limits[0];
    const span = (name, ends) => ends && `${name} ${ends.map((end) => degrees(end)).join(" to ")}`;
    const parts = [
      span("az", azimuth),
      span("el", elevation),
      cone && `within ${degrees(cone[2])} of az ${degrees(cone[0])}, el ${degrees(cone[1])}`,
      !isSatellite(this.row.node) && span("sky", [d3.min(this.limits, (each) => each.sky[0]), sky[1]]),
      horizon.length > 0 && "horizon mask",
    ];
    return `Field: ${parts.filter(Boolean).join("; ") || "any direction"}`;
  }

  /** Works out the `legs` between two times: the slew, the acquisition and the link of each duty. */
  setWindow(from, to) {
    this.legs = this.row.duties.flatMap((duty, i) => {
      const track = (kind, first, last) => {
        const [since, until] = [Math.max(first, from), Math.min(last, to)];
        const times = since < until ? evenly(since, until, TRACK_SAMPLE_SECONDS) : [];
        // A satellite that is lost has no position from then on, so the points that are left still match the times.
        return { kind, duty, times, points: times.map((seconds) => this.aimAt(duty, seconds)) };
      };
      const slew = i > 0 && duty.turn < to && duty.acquire >= from && duty.acquire <= to ? this.slewTo(i) : null;
      return [
        { kind: "slew", duty, points: slew ? evenly(0, 1, 1 / SLEW_SAMPLES).map(slew) : [] },
        track("acquisition", duty.acquire, duty.start),
        track("link", duty.start, duty.end),
      ]
        .map((leg) => ({ ...leg, points: leg.points.filter(isKnown) }))
        .filter((leg) => leg.points.length > 1);
    });
  }

  /** The nearest sample of a link's track to the pointer, if one is within reach. Its end is no part of a contact. */
  trackNear({ offsetX, offsetY }) {
    const samples = this.legs
      .filter((leg) => leg.kind === "link" && this.hasTracks)
      .flatMap(({ duty, times, points }) =>
        points.slice(0, -1).map((point, i) => {
          const [x, y] = this.axes.projection(point);
          return { duty, seconds: times[i], pixels: Math.hypot(x - offsetX, y - offsetY) };
        }),
      );
    const nearest = d3.least(samples, (sample) => sample.pixels);
    return nearest?.pixels <= POINTER_REACH ? nearest : null;
  }

  /** The lowest and highest elevation of the tracks, if there are any. */
  elevationsUsed() {
    const [low, high] = d3.extent(this.legs.flatMap((leg) => leg.points.map(([, elevation]) => elevation)));
    const spare = Math.max(0, NARROWEST_FIT_DEG - (high - low)) / 2;
    return this.legs.length > 0 ? [low - spare, high + spare] : null;
  }

  aimAt(duty, seconds) {
    return new Sight(this.row.node, seconds).toward(duty.partner);
  }

  slewTo(index) {
    const [before, duty] = this.row.duties.slice(index - 1, index + 1);
    return slewPath(this.row.field, this.aimAt(before, before.end), this.aimAt(duty, duty.acquire));
  }

  /** What the terminal does at a time, its colour, and its direction if that is known. */
  doingAt(seconds) {
    const { duties } = this.row;
    const duty = dutyDuring(this.row, seconds);
    if (!duty) {
      const last = duties[d3.bisector((each) => each.end).right(duties, seconds) - 1];
      return { words: "Idle", colour: "white", aim: last ? this.aimAt(last, last.end) : null };
    }
    const partner = nodes.names[duty.partner];
    if (seconds >= duty.acquire) {
      const isUp = seconds >= duty.start;
      const colour = isUp ? typeColours[duty.type] : COLOURS.acquiring;
      return { words: `${isUp ? "Linked to" : "Acquiring"} ${partner}`, colour, aim: this.aimAt(duty, seconds) };
    }
    const index = duties.indexOf(duty);
    return {
      words: `Slewing ${Number.isNaN(duty.slewDeg) ? "" : `${degrees(duty.slewDeg, 1)} `}to ${partner}`,
      colour: COLOURS.turning,
      aim: index > 0 ? this.slewTo(index)((seconds - duty.turn) / (duty.acquire - duty.turn)) : null,
    };
  }

  /** Without a time, draws only the field. */
  draw(seconds, fitsTracks) {
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    this.hasTracks = seconds !== null && width >= NARROWEST_PLOT;
    if (width < NARROWEST_PLOT) {
      return;
    }
    this.context = blankContext(this.canvas, width, height);
    this.axes = axesFor(this.row, width, height, fitsTracks ? this.elevationsUsed() : null);
    const sight = seconds === null ? null : new Sight(this.row.node, seconds);
    this.withinFrame(() => this.drawField(sight));
    drawAxes(this.axes, this.context);
    if (!sight) {
      this.aim = null;
      this.status.replaceChildren();
      return;
    }
    const { words, colour, aim } = this.doingAt(seconds);
    const middle = d3.mean(this.row.field.azimuth ?? [isSatellite(this.row.node) ? this.axes.middle : 180]);
    this.aim = aim && isKnown(aim) ? [azimuthNear(aim[0], middle), aim[1]] : null;
    this.withinFrame(() => {
      this.drawSun(sight.sun());
      this.drawLegs(dutyDuring(this.row, seconds));
      this.drawNames();
      this.drawAim(colour);
    });
    const angles = this.aim ? `az ${degrees(this.aim[0], 1)}, el ${degrees(this.aim[1], 1)}` : "";
    this.status.replaceChildren(el("span", {}, words), " ", el("span", { class: "note" }, angles));
  }

  withinFrame(draw) {
    this.context.save();
    this.context.clip(this.axes.frame);
    draw();
    this.context.restore();
  }

  shape(geometry) {
    const path = new Path2D();
    d3.geoPath(this.axes.projection, path)(geometry);
    return path;
  }

  disc(centre, radiusDeg) {
    return this.shape(d3.geoCircle().center(centre).radius(radiusDeg).precision(2)());
  }

  /** The directions above a line of them, up to an elevation. */
  above(line, highest) {
    const path = new Path2D();
    const back = evenly(line[line.length - 1][0], line[0][0], 2).map((azimuth) => [azimuth, highest]);
    for (const [azimuth, elevation] of line.concat(back)) {
      const [x, y] = this.axes.projection([azimuth, clamp(elevation, -SHORT_OF_POLE, SHORT_OF_POLE)]);
      path.lineTo(x, y);
    }
    path.closePath();
    return path;
  }

  /** The parts that must all hold, each as its `inside`, and its `edge` without the seam at which a full turn closes. */
  fieldParts() {
    const { azimuth, elevation, cone } = this.row.field;
    const { sky, horizon } = this.limits[0];
    const turn = evenly(this.axes.middle - SHORT_OF_SEAM, this.axes.middle + SHORT_OF_SEAM, 2);
    const level = (azimuths, height) => azimuths.map((each) => [each, height]);
    const band = (lowLine, highest) => {
      const lines = [lowLine, level(turn, highest)].filter((line) => line.some(([, height]) => Math.abs(height) < 90));
      return {
        inside: this.above(lowLine, highest),
        edge: this.shape({ type: "MultiLineString", coordinates: lines }),
      };
    };
    const whole = (path) => ({ inside: path, edge: path });
    const lowest = d3.min(this.limits, (each) => each.sky[0]);
    const mask = d3
      .pairs(horizon.concat(horizon.slice(0, 1).map(([first, height]) => [first + 360, height])))
      .flatMap(([a, b]) => evenly(0, 1, 2 / (b[0] - a[0])).map((t) => a.map((part, i) => part + t * (b[i] - part))));
    return [
      azimuth && azimuth[1] - azimuth[0] < 360 && whole(this.above(level(evenly(azimuth[0], azimuth[1], 2), -90), 90)),
      elevation && band(level(turn, elevation[0]), elevation[1]),
      cone && cone[2] < 180 && whole(this.disc(cone.slice(0, 2), cone[2])),
      !isSatellite(this.row.node) && band(level(turn, lowest), sky[1]),
      mask.length > 0 && band(mask, 90),
    ].filter(Boolean);
  }

  drawField(sight) {
    const { context } = this;
    context.fillStyle = COLOURS.barred;
    context.fill(this.axes.frame);
    const parts = this.fieldParts();
    context.save();
    parts.forEach(({ inside }) => context.clip(inside));
    context.fillStyle = "white";
    context.fill(this.axes.frame);
    const earthDeg = sight && isSatellite(this.row.node) ? sight.earthRadiusDeg() : NaN;
    if (earthDeg > 0) {
      context.fillStyle = COLOURS.earth;
      context.fill(this.disc([0, -90], earthDeg));
    }
    // The clip leaves of each edge only what bounds the field, and only the inner half of its width.
    context.strokeStyle = COLOURS.muted;
    context.lineWidth = 3;
    parts.forEach(({ edge }) => context.stroke(edge));
    context.restore();
  }

  drawSun(direction) {
    const { context } = this;
    if (!isKnown(direction)) {
      return;
    }
    const exclusionDeg = d3.max(this.limits, (each) => each.sunExclusion);
    context.fillStyle = COLOURS.cutLink;
    if (exclusionDeg > 0) {
      context.globalAlpha = 0.55;
      context.fill(this.disc(direction, exclusionDeg));
      context.globalAlpha = 1;
    }
    this.mark(direction, 3.5, COLOURS.cutLink, COLOURS.turning);
  }

  drawLegs(present) {
    const { context } = this;
    context.lineJoin = "round";
    for (const { kind, duty, points } of d3.sort(this.legs, (leg) => leg.duty === present)) {
      const colours = { slew: COLOURS.turning, acquisition: COLOURS.acquiring, link: typeColours[duty.type] };
      context.globalAlpha = duty === present ? 1 : 0.6;
      context.strokeStyle = colours[kind];
      context.lineWidth = (kind === "slew" ? 1 : 1.6) * (duty === present ? 1.8 : 1);
      context.lineCap = kind === "slew" ? "butt" : "round";
      context.setLineDash(kind === "slew" ? [4, 3] : []);
      context.stroke(this.shape({ type: "LineString", coordinates: points }));
      context.setLineDash([]);
      if (kind === "link") {
        this.mark(points[points.length - 1], 2, colours[kind], "transparent");
      }
    }
    context.globalAlpha = 1;
  }

  /** Beside the ends of their last tracks, while they are few enough to read. */
  drawNames() {
    const { context } = this;
    const links = [...new Map(this.legs.map((leg) => [leg.duty.partner, leg])).values()];
    const taken = [];
    Object.assign(context, { font: "11px system-ui, sans-serif", textAlign: "left", lineWidth: 3 });
    Object.assign(context, { strokeStyle: "white", fillStyle: COLOURS.ink });
    for (const { duty, points } of links.length <= MOST_NAMED_TRACKS ? links : []) {
      const name = nodes.names[duty.partner];
      const [x, y] = this.axes.projection(points[points.length - 1]);
      const width = context.measureText(name).width;
      const box = { left: x > this.canvas.clientWidth / 2 ? x - width - 8 : x + 8, y: y - 9, width };
      if (!taken.some((other) => overlap(box, other))) {
        taken.push(box);
        context.strokeText(name, box.left, box.y);
        context.fillText(name, box.left, box.y);
      }
    }
  }

  drawAim(colour) {
    if (this.aim) {
      this.mark(this.aim, 7, "white", "transparent");
      this.mark(this.aim, 5, colour, COLOURS.ink);
    }
  }

  mark(direction, radius, fill, outline) {
    const { context } = this;
    const [x, y] = this.axes.projection(direction);
    Object.assign(context, { fillStyle: fill, strokeStyle: outline, lineWidth: 1.5 });
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}
