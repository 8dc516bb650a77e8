/** @fileoverview The globe. Until it is zoomed, every node is on it at every time. */

import { isSatellite, nodes } from "./data.js";
import { clamp } from "./dom.js";
import { Earth } from "./earth.js";
import { EARTH_RADIUS_KM, distanceKm, highestKm, lonLat, positionsAt, tracks } from "./tracks.js";
import { chosenSites } from "./traffic.js";
import { View } from "./view.js";

/** In Earth radii. With a geostationary relay drawn to scale, the Earth and all low orbits would be a blot. */
const WIDEST_DRAWN = 2.4;

const highestRadii = tracks ? Math.max(1, highestKm() / EARTH_RADIUS_KM) : 1;

/** A distance from the Earth's centre is drawn as this power of itself, so the surface stays where it is. */
const heightPower = highestRadii > WIDEST_DRAWN ? Math.log(WIDEST_DRAWN) / Math.log(highestRadii) : 1;

export const shrinksHeights = heightPower < 1;

/** Where heights shrink, a line of sight bends, and is drawn in pieces of about this length. */
const PIECE_KM = 2000;
const MOST_PIECES = 200;

export class Globe extends View {
  constructor() {
    super("globe", "Globe. Drag to turn it.");
    this.earth = new Earth();
    this.depth = new Float64Array(nodes.names.length);
    this.km = positionsAt(0);
    this.place = null;
    const focus = chosenSites[0] ?? nodes.main;
    const [lon, lat] = focus < 0 ? [0, 20] : lonLat(this.km, focus);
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
    const km = (this.km = positionsAt(seconds));
    const radius = (this.zoom * (Math.min(this.width, this.height) / 2 - 10)) / highestRadii ** heightPower;
    this.place = this.placer(radius);
    for (let node = 0, i = 0; i < km.length; node++, i += 3) {
      [this.x[node], this.y[node], this.depth[node]] = this.place(km[i], km[i + 1], km[i + 2]);
    }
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

  /** Takes an Earth-fixed point in km to its pixel, and to how much nearer it is than the Earth's centre. */
  placer(earthPixels) {
    const [lon, lat] = [this.centre.lon, this.centre.lat].map((degrees) => (degrees * Math.PI) / 180);
    const [cosLon, sinLon, cosLat, sinLat] = [Math.cos(lon), Math.sin(lon), Math.cos(lat), Math.sin(lat)];
    return (x, y, z) => {
      const shrink = shrinksHeights ? (Math.hypot(x, y, z) / EARTH_RADIUS_KM) ** (heightPower - 1) : 1;
      const pixelsPerKm = (shrink * earthPixels) / EARTH_RADIUS_KM;
      const outward = cosLon * x + sinLon * y;
      return [
        this.width / 2 + pixelsPerKm * (cosLon * y - sinLon * x),
        this.height / 2 - pixelsPerKm * (cosLat * z - sinLat * outward),
        cosLat * outward + sinLat * z,
      ];
    };
  }

  /** Traces the part of a line of sight that is nearer than the Earth's centre (side 1), or farther (side -1). */
  traceSide(context, { from, to }, side) {
    const [a, b] = [side * this.depth[from], side * this.depth[to]];
    if (isSatellite(from) && (a > 0 || b > 0)) {
      const [first, last] = [a > 0 ? 0 : a / (a - b), b > 0 ? 1 : a / (a - b)];
      const pieces = shrinksHeights ? Math.min(Math.ceil(distanceKm(this.km, from, to) / PIECE_KM), MOST_PIECES) : 1;
      for (let piece = 0; piece <= pieces; piece++) {
        const share = first + ((last - first) * piece) / pieces;
        const along = (axis) => (1 - share) * this.km[3 * from + axis] + share * this.km[3 * to + axis];
        const [x, y] = this.place(along(0), along(1), along(2));
        if (piece === 0) {
          context.moveTo(x, y);
        } else {
          context.lineTo(x, y);
        }
      }
    }
  }
}
