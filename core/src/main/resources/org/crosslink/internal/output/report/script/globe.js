/** @fileoverview The globe, with satellites at their true heights. */

import { isSatellite, nodes } from "./data.js";
import { clamp } from "./dom.js";
import { Earth } from "./earth.js";
import { EARTH_RADIUS_KM, lonLat, positionsAt } from "./tracks.js";
import { chosenSites } from "./traffic.js";
import { View } from "./view.js";

export class Globe extends View {
  constructor() {
    super("globe", "Globe. Drag to turn it.");
    this.earth = new Earth();
    this.depth = new Float64Array(nodes.names.length);
    const km = positionsAt(0);
    const radii = d3.range(nodes.satellites).map((node) => Math.hypot(...km.subarray(3 * node, 3 * node + 3)));
    // A few high relays must not shrink the Earth to a dot: they come into sight on zooming out.
    this.reachKm = Math.min(d3.max([EARTH_RADIUS_KM, ...radii]), 1.6 * (d3.median(radii) ?? Infinity));
    this.minZoom = 0.1;
    const focus = chosenSites[0] ?? nodes.main;
    const [lon, lat] = focus < 0 ? [0, 20] : lonLat(km, focus);
    this.centre = { lon, lat: clamp(lat, -40, 40) };
  }

  /** @override */
  drag(dx, dy) {
    const degreesPerPixel = 150 / (this.zoom * Math.min(this.width, this.height));
    this.centre.lon -= dx * degreesPerPixel;
    this.centre.lat = clamp(this.centre.lat + dy * degreesPerPixel, -90, 90);
  }

  /** @override */
  paint(context, seconds, drawLayers) {
    const km = positionsAt(seconds);
    const pixelsPerKm = (this.zoom * (Math.min(this.width, this.height) / 2 - 8)) / this.reachKm;
    this.project(km, pixelsPerKm);
    const radius = pixelsPerKm * EARTH_RADIUS_KM;
    const projection = d3
      .geoOrthographic()
      .rotate([-this.centre.lon, -this.centre.lat])
      .translate([this.width / 2, this.height / 2])
      .scale(radius);
    const surface = d3.geoPath(projection, context);
    const offDisc = (node) => Math.hypot(this.x[node] - this.width / 2, this.y[node] - this.height / 2) > radius;
    this.shows = (node) => this.depth[node] >= 0 || (isSatellite(node) && offDisc(node));

    // What is behind the Earth's centre goes first, so that the Earth hides it.
    drawLayers({ context, view: this, shows: () => false, trace: (link) => this.traceSide(context, link, -1) });
    this.earth.paint(context, projection, this.width, this.height);
    const trace = (link) =>
      isSatellite(link.from)
        ? this.traceSide(context, link, 1)
        : surface({ type: "LineString", coordinates: [lonLat(km, link.from), lonLat(km, link.to)] });
    drawLayers({ context, view: this, shows: this.shows, trace });
  }

  project(km, pixelsPerKm) {
    const [lon, lat] = [this.centre.lon, this.centre.lat].map((degrees) => (degrees * Math.PI) / 180);
    const [cosLon, sinLon, cosLat, sinLat] = [Math.cos(lon), Math.sin(lon), Math.cos(lat), Math.sin(lat)];
    for (let node = 0, i = 0; i < km.length; node++, i += 3) {
      const outward = cosLon * km[i] + sinLon * km[i + 1];
      this.x[node] = this.width / 2 + pixelsPerKm * (cosLon * km[i + 1] - sinLon * km[i]);
      this.y[node] = this.height / 2 - pixelsPerKm * (cosLat * km[i + 2] - sinLat * outward);
      this.depth[node] = cosLat * outward + sinLat * km[i + 2];
    }
  }

  /** Traces the part of a line of sight that is nearer than the Earth's centre (side 1), or farther (side -1). */
  traceSide(context, { from, to }, side) {
    const [a, b] = [side * this.depth[from], side * this.depth[to]];
    if (isSatellite(from) && (a > 0 || b > 0)) {
      const [dx, dy] = [this.x[to] - this.x[from], this.y[to] - this.y[from]];
      const [first, last] = [a > 0 ? 0 : a / (a - b), b > 0 ? 1 : a / (a - b)];
      context.moveTo(this.x[from] + first * dx, this.y[from] + first * dy);
      context.lineTo(this.x[from] + last * dx, this.y[from] + last * dy);
    }
  }
}
