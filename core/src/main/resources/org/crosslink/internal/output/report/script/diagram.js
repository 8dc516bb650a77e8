/** @fileoverview The network as a graph, for an input without positions. Nodes stay put while the links change. */

import { instantAt } from "./instant.js";
import { graphLayout } from "./layout.js";
import { loadsAt } from "./throughput.js";
import { coverage, sites, trafficAt } from "./traffic.js";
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
    this.placeSites(seconds);
    const trace = ({ from, to }) => {
      context.moveTo(this.x[from], this.y[from]);
      context.lineTo(this.x[to], this.y[to]);
    };
    drawLayers({ context, view: this, shows: this.shows, trace });
  }

  /** A site with no place of its own is shown if it is chosen or has a load, a little inward of its satellites. */
  placeSites(seconds) {
    const moving = sites.filter((site) => site >= this.places.length);
    if (moving.length === 0) {
      return;
    }
    const lines = coverage ? trafficAt(instantAt(seconds)).sightlines : loadsAt(instantAt(seconds));
    const bySite = d3.group(lines, (line) => line.to);
    for (const site of moving) {
      const seen = bySite.get(site) ?? [];
      this.x[site] = 0.1 * (this.width / 2) + 0.9 * d3.mean(seen, (line) => this.x[line.from]);
      this.y[site] = 0.1 * (this.height / 2) + 0.9 * d3.mean(seen, (line) => this.y[line.from]);
    }
  }
}
