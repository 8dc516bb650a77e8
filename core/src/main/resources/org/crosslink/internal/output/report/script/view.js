/** @fileoverview What the globe, the flat map and the graph share: a canvas that can be zoomed, dragged and clicked. */

import { nodes } from "./data.js";
import { blankContext, button, clamp, el, onGestures } from "./dom.js";
import { instantAt } from "./instant.js";
import { LAYERS } from "./layers.js";
import { COLOURS } from "./palette.js";
import { playbackSeconds } from "./playback.js";
import { on, select, state } from "./state.js";

const CLICK_PIXELS = 12;

/** @abstract */
export class View {
  constructor(name, description) {
    this.zoom = 1;
    this.width = 0;
    this.height = 0;
    this.x = new Float64Array(nodes.names.length).fill(NaN);
    this.y = this.x.slice();
    this.shows = (node) => !Number.isNaN(this.x[node]);
    /** The links that each layer last drew, by the layer's name. */
    this.drawn = new Map();

    this.canvas = el("canvas", { role: "img", "aria-label": description });
    // Scripts that check the page reach the view from its canvas.
    this.canvas.view = this;
    const zoomBy = (factor) => {
      this.zoom = clamp(this.zoom * factor, 1, 40);
      this.draw();
    };
    const zoomButtons = [button("+", "Zoom in", () => zoomBy(1.5)), button("−", "Zoom out", () => zoomBy(1 / 1.5))];
    this.element = el(
      "div",
      { class: `view ${name}` },
      this.canvas,
      el("div", { class: "zoom screen" }, ...zoomButtons),
    );
    onGestures(this.canvas, {
      drag: (dx, dy) => {
        this.drag(dx, dy);
        this.draw();
      },
      click: (x, y) => select(this.nodeAt(x, y)),
      zoom: zoomBy,
    });
    this.canvas.addEventListener("pointermove", (event) => {
      const node = this.nodeAt(event.offsetX, event.offsetY);
      this.canvas.title = nodes.names[node] ?? "";
      this.canvas.style.cursor = node < 0 ? "" : "pointer";
    });
    on(["time", "selection", "layout"], () => this.draw());
  }

  /**
   * @abstract
   * @param {number} dx
   * @param {number} dy
   */
  drag(dx, dy) {}

  /**
   * Sets `x` and `y`, paints the background, and hands the layers a pen: {context, view, shows(node), trace(link)}.
   * @abstract
   * @param {?} context
   * @param {number} seconds
   * @param {function(?)} drawLayers
   */
  paint(context, seconds, drawLayers) {}

  draw() {
    this.width = this.canvas.clientWidth;
    this.height = this.canvas.clientHeight;
    if (this.width === 0) {
      return;
    }
    const context = blankContext(this.canvas, this.width, this.height);
    this.drawn.clear();
    if (state.seconds >= playbackSeconds) {
      this.x.fill(NaN);
      context.fillStyle = COLOURS.muted;
      context.fillText("This time was left out to keep the file small.", 16, this.height / 2);
      return;
    }
    const instant = instantAt(state.seconds);
    this.paint(context, state.seconds, (pen) => {
      for (const layer of LAYERS.filter((each) => !each.hidden)) {
        context.save();
        this.drawn.set(layer.name, layer.draw(pen, instant));
        context.restore();
      }
    });
  }

  /** The nearest node in sight, or -1. */
  nodeAt(x, y) {
    const distance = (node) => Math.hypot(this.x[node] - x, this.y[node] - y);
    const near = d3.range(this.x.length).filter((node) => distance(node) < CLICK_PIXELS && this.shows(node));
    return d3.least(near, distance) ?? -1;
  }
}
