/** @fileoverview Draws some terminals' turns, acquisitions and links over a window of time. */

import { hasRealTerminals, nodes } from "./data.js";
import { blankContext, clamp, el, onGestures } from "./dom.js";
import { TIME_TICKS, degrees, duration, elapsed, fixed, tickLabel, timeAxisLabel } from "./format.js";
import { COLOURS } from "./palette.js";
import { playbackSeconds } from "./playback.js";
import { on, setTime, state } from "./state.js";
import { dutyDuring, withDuties } from "./terminals.js";
import { typeColours } from "./type-colours.js";

/** In pixels. */
const GANTT = { row: 19, left: 210, right: 84, top: 20, bottom: 42 };
const NARROW_GANTT = { below: 600, left: 140, right: 26 };
const SHORTEST_WINDOW_SECONDS = 10;

export class GanttChart {
  constructor(windowSeconds) {
    this.rows = [];
    this.from = 0;
    this.span = windowSeconds;
    this.left = 0;
    this.width = 0;
    this.canvas = el("canvas", { id: "gantt", role: "img", "aria-label": "Gantt chart of the terminals" });
    onGestures(this.canvas, {
      drag: (dx) => this.show(this.from - (dx * this.span) / this.width, this.span),
      click: (x) => x >= this.left && x <= this.left + this.width && setTime(Math.round(this.secondsAt(x))),
      zoom: (factor, x) => this.zoomAt(factor, this.secondsAt(x)),
    });
    this.canvas.addEventListener("pointermove", (event) => {
      this.canvas.title = this.describe(event.offsetX, event.offsetY);
    });
    on(["layout"], () => this.draw());
    on(["time"], () => {
      const inSight = state.seconds >= this.from && state.seconds <= this.from + this.span;
      this.show(inSight ? this.from : state.seconds - this.span / 4, this.span);
    });
  }

  setRows(rows) {
    this.rows = withDuties(rows);
    this.canvas.style.height = `${GANTT.top + rows.length * GANTT.row + GANTT.bottom}px`;
    this.draw();
  }

  show(from, span) {
    this.span = Math.min(Math.max(span, SHORTEST_WINDOW_SECONDS), playbackSeconds);
    this.from = clamp(from, 0, playbackSeconds - this.span);
    this.draw();
  }

  zoomAt(factor, seconds) {
    const pivot = clamp(seconds, this.from, this.from + this.span);
    const span = Math.max(this.span / factor, SHORTEST_WINDOW_SECONDS);
    this.show(pivot - ((pivot - this.from) * span) / this.span, span);
  }

  secondsAt(x) {
    return this.from + ((x - this.left) * this.span) / this.width;
  }

  xAt(seconds) {
    return this.left + this.width * clamp((seconds - this.from) / this.span, 0, 1);
  }

  describe(x, y) {
    const row = this.rows[Math.floor((y - GANTT.top) / GANTT.row)];
    if (!row || x < this.left) {
      return row ? `${nodes.names[row.node]}, ${row.label}` : "";
    }
    const duty = dutyDuring(row, this.secondsAt(x));
    if (!duty) {
      return "Idle";
    }
    const { partner, turn, acquire, start, end, slewDeg } = duty;
    const link = `${nodes.names[partner]}, up from ${elapsed(start)} to ${elapsed(end)}`;
    const before = [
      acquire > Math.max(turn, 0) &&
        `a slew of ${Number.isNaN(slewDeg) ? "" : `${degrees(slewDeg, 1)} in `}${duration(acquire - turn)}`,
      start > Math.max(acquire, 0) && `an acquisition of ${duration(start - acquire)}`,
    ].filter(Boolean);
    return hasRealTerminals && before.length > 0 ? `${link}, after ${before.join(" and ")}` : link;
  }

  draw() {
    const { left, right } = this.canvas.clientWidth < NARROW_GANTT.below ? NARROW_GANTT : GANTT;
    this.left = left;
    this.width = this.canvas.clientWidth - left - right;
    if (this.width <= 0) {
      return;
    }
    const context = blankContext(this.canvas, this.canvas.clientWidth, this.canvas.clientHeight);
    const bottom = GANTT.top + this.rows.length * GANTT.row;
    this.drawAxis(context, bottom);
    this.rows.forEach((row, i) => {
      const top = GANTT.top + i * GANTT.row;
      this.drawLabels(context, row, top, row.node !== this.rows[i - 1]?.node);
      this.drawBars(context, row, top);
    });
    if (state.seconds >= this.from && state.seconds <= this.from + this.span) {
      context.fillStyle = COLOURS.ink;
      context.fillRect(this.xAt(state.seconds) - 1, GANTT.top - 4, 2, bottom - GANTT.top + 8);
    }
  }

  drawAxis(context, bottom) {
    const spacing = TIME_TICKS.find((seconds) => (seconds * this.width) / this.span > 70) ?? this.span;
    context.textAlign = "center";
    for (let tick = Math.ceil(this.from / spacing) * spacing; tick <= this.from + this.span; tick += spacing) {
      context.fillStyle = COLOURS.grid;
      context.fillRect(this.xAt(tick), GANTT.top, 1, bottom - GANTT.top + 4);
      context.fillStyle = COLOURS.muted;
      context.fillText(tickLabel(tick, spacing), this.xAt(tick), bottom + 14);
    }
    context.fillText(timeAxisLabel(spacing), this.left + this.width / 2, bottom + 33);
    context.textAlign = "right";
    context.fillText("Re-pointings", this.canvas.clientWidth, GANTT.top / 2);
  }

  drawLabels(context, row, top, startsNode) {
    const middle = top + GANTT.row / 2;
    const terminal = shortened(context, row.label, this.left / 2);
    context.fillStyle = COLOURS.muted;
    context.textAlign = "right";
    context.fillText(terminal, this.left - 8, middle);
    context.fillText(fixed(row.repointings, 0), this.canvas.clientWidth, middle);
    context.textAlign = "left";
    if (startsNode) {
      context.fillStyle = COLOURS.grid;
      context.fillRect(0, top, this.canvas.clientWidth, 1);
      context.fillStyle = COLOURS.ink;
      const room = this.left - 16 - context.measureText(terminal).width;
      context.fillText(shortened(context, nodes.names[row.node], room), 0, middle);
    }
  }

  drawBars(context, row, top) {
    for (const { type, partner, turn, acquire, start, end } of row.duties) {
      const [claimed, aimed, left, right] = [turn, acquire, start, end].map((seconds) => this.xAt(seconds));
      if (right > claimed) {
        context.fillStyle = COLOURS.turning;
        context.fillRect(claimed, top + 7, aimed - claimed, GANTT.row - 13);
        context.fillStyle = COLOURS.acquiring;
        context.fillRect(aimed, top + 5, left - aimed, GANTT.row - 9);
        context.fillStyle = typeColours[type];
        context.fillRect(left, top + 3, right - left - (right - left > 3 ? 1 : 0), GANTT.row - 5);
        if (right - left > 16 && context.measureText(nodes.names[partner]).width < right - left - 6) {
          context.fillStyle = "white";
          context.fillText(nodes.names[partner], left + 3, top + GANTT.row / 2 + 1);
        }
      }
    }
  }
}

/** Leaves out the middle, since the names of a fleet differ at their ends. */
function shortened(context, text, pixels) {
  const letters = Array.from(text);
  let shown = text;
  for (let kept = letters.length - 1; kept > 1 && context.measureText(shown).width > pixels; kept--) {
    const head = Math.floor(kept / 2);
    shown = [...letters.slice(0, head), "…", ...letters.slice(head - kept)].join("");
  }
  return shown;
}
