/** @fileoverview The network as a graph, for an input without positions. Nodes stay put while the links change. */

import { instantAt } from "./instant.js";
import { graphLayout } from "./layout.js";
import { chosenSites, sites, trafficAt } from "./traffic.js";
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

  /** Only the chosen sites are shown, each a little inward of the satellites that it sees. */
  placeSites(seconds) {
    sites.forEach((site) => (this.x[site] = NaN));
    for (const site of chosenSites) {
      const seen = trafficAt(instantAt(seconds)).sightlines.filter((line) => line.to === site);
      this.x[site] = 0.1 * (this.width / 2) + 0.9 * d3.mean(seen, (line) => this.x[line.from]);
      this.y[site] = 0.1 * (this.height / 2) + 0.9 * d3.mean(seen, (line) => this.y[line.from]);
    }
  }
}
