/** @fileoverview The network as a graph, for an input without positions. Nodes stay put while the links change. */

import { graphLayout } from "./layout.js";
import { View } from "./view.js";

export class Diagram extends View {
  constructor() {
    super("diagram", "Graph of the network. Drag to move it.");
    this.places = graphLayout();
    this.shift = { x: 0, y: 0 };
  }

  /** @override */
  drag(dx, dy) {
    this.shift.x += dx / this.zoom;
    this.shift.y += dy / this.zoom;
  }

  /** @override */
  paint(context, seconds, drawLayers) {
    const radiusY = this.height / 2 - 24;
    const radiusX = Math.min(this.width / 2 - 90, 1.7 * radiusY);
    this.places.forEach(([x, y], node) => {
      this.x[node] = this.width / 2 + this.zoom * (this.shift.x + radiusX * x);
      this.y[node] = this.height / 2 + this.zoom * (this.shift.y + radiusY * y);
    });
    const trace = ({ from, to }) => {
      context.moveTo(this.x[from], this.y[from]);
      context.lineTo(this.x[to], this.y[to]);
    };
    drawLayers({ context, view: this, shows: this.shows, trace });
  }
}
