/** @fileoverview The flat map. Nodes are at the points beneath them, and links follow great circles. */

import { nodes } from "./data.js";
import { clamp } from "./dom.js";
import { Earth } from "./earth.js";
import { lonLat, positionsAt } from "./tracks.js";
import { View } from "./view.js";

/** A link that spans less than this bends too little to see, and a straight line is far quicker. */
const STRAIGHT_PIXELS = 24;

export class FlatMap extends View {
  constructor() {
    super("map", "Flat map. Drag to move it.");
    this.earth = new Earth();
    this.centre = { lon: 0, lat: 0 };
  }

  /** @override */
  drag(dx, dy) {
    this.centre.lon -= (360 * dx) / (this.zoom * this.width);
    this.centre.lat += (360 * dy) / (this.zoom * this.width);
  }

  /** @override */
  paint(context, seconds, drawLayers) {
    const farthestLat = 90 - 90 / this.zoom;
    this.centre.lat = clamp(this.centre.lat, -farthestLat, farthestLat);
    const projection = d3
      .geoEquirectangular()
      .rotate([-this.centre.lon, 0])
      .center([0, this.centre.lat])
      .translate([this.width / 2, this.height / 2])
      .scale((this.zoom * this.width) / (2 * Math.PI));
    const km = positionsAt(seconds);
    const places = nodes.names.map((unused, node) => lonLat(km, node));
    places.forEach((place, node) => ([this.x[node], this.y[node]] = projection(place)));

    const path = d3.geoPath(projection, context);
    const trace = ({ from, to }) => {
      const pixels = Math.abs(this.x[from] - this.x[to]) + Math.abs(this.y[from] - this.y[to]);
      if (pixels < STRAIGHT_PIXELS) {
        context.moveTo(this.x[from], this.y[from]);
        context.lineTo(this.x[to], this.y[to]);
      } else if (!Number.isNaN(pixels)) {
        path({ type: "LineString", coordinates: [places[from], places[to]] });
      }
    };
    this.earth.paint(context, projection, this.width, this.height);
    drawLayers({ context, view: this, shows: this.shows, trace });
  }
}
