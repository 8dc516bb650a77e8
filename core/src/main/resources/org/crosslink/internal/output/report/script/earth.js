/** @fileoverview The sea, the land and the graticule, under the globe and the flat map. */

import { block } from "./block.js";
import { blankContext, el } from "./dom.js";
import { COLOURS } from "./palette.js";

/** From the bottom up, each with its fill and its outline. */
export const EARTH_SHAPES = [
  [{ type: "Sphere" }, COLOURS.sea, COLOURS.coast],
  [d3.geoGraticule().step([30, 30])(), "transparent", COLOURS.grid],
  [block("land"), COLOURS.land, COLOURS.coast],
];

/** Keeps its picture until the projection changes, since it costs more than all the links of a small network. */
export class Earth {
  constructor() {
    this.canvas = el("canvas");
    this.key = "";
  }

  paint(context, projection, width, height) {
    const key = [width, height, projection.scale(), projection.rotate(), projection.translate()].join();
    if (key !== this.key) {
      this.key = key;
      paintEarth(blankContext(this.canvas, width, height), projection);
    }
    context.drawImage(this.canvas, 0, 0, width, height);
  }
}

function paintEarth(context, projection) {
  const path = d3.geoPath(projection, context);
  context.lineWidth = 0.7;
  for (const [shape, fill, stroke] of EARTH_SHAPES) {
    context.beginPath();
    path(shape);
    context.fillStyle = fill;
    context.strokeStyle = stroke;
    context.fill();
    context.stroke();
  }
}
