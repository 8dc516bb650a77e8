/** @fileoverview Places the nodes of a graph in the square from -1 to 1. The same plan always gets the same picture. */

import { loadsLinks, nodes, storesData } from "./data.js";
import { instantAt } from "./instant.js";

/** Up to this many satellites fit on a ring with their names. */
const MAX_ON_RING = 80;
const PIVOTS = 16;

export function graphLayout() {
  const stations = nodes.linkable - nodes.satellites;
  // Where data is stored, the links of one instant say little of who is near whom.
  if (nodes.satellites > MAX_ON_RING && !storesData) {
    return byDistance(instantAt(0).graph);
  }
  // A little turn keeps the stations off the diameters, along which links run.
  const sites = loadsLinks ? nodes.names.length - nodes.linkable : 0;
  return ring(nodes.satellites, 1, 0).concat(ring(stations, stations > 1 ? 0.42 : 0.15, 0.13), ring(sites, 0.68, 0.07));
}

function ring(count, radius, turn) {
  const angles = d3.range(count).map((i) => 2 * Math.PI * ((i + 0.5) / count + turn));
  return angles.map((angle) => [radius * Math.sin(angle), -radius * Math.cos(angle)]);
}

/** Pivot MDS (Brandes and Pich, 2006) of the largest component that a few tries find. The rest form a ring round it. */
function byDistance(graph) {
  const reach = (source) => {
    const { km } = graph.routesFrom(source);
    return d3.range(graph.size).filter((node) => km[node] < Infinity);
  };
  const tries = d3.range(PIVOTS).map((i) => reach(Math.floor((i * graph.size) / PIVOTS)));
  const members = d3.greatest(tries, (component) => component.length);
  const columns = centredDistances(graph, members);
  const axes = [mainAxis(columns), mainAxis(columns)];
  const extent = d3.max(members, (unused, i) => Math.hypot(axes[0][i], axes[1][i])) || 1;

  const places = new Map(members.map((node, i) => [node, axes.map((axis) => (0.92 * axis[i]) / extent)]));
  const outer = ring(graph.size - members.length, 1, 0);
  return d3.range(graph.size).map((node) => places.get(node) ?? outer.pop());
}

/** The members' squared distances to pivots that lie far apart, less the means of their columns and rows. */
function centredDistances(graph, members) {
  const nearest = members.map(() => Infinity);
  const columns = d3.range(PIVOTS).map(() => {
    const { km } = graph.routesFrom(members[d3.maxIndex(nearest)]);
    members.forEach((node, i) => (nearest[i] = Math.min(nearest[i], km[node])));
    const mean = d3.mean(members, (node) => km[node] ** 2);
    return members.map((node) => km[node] ** 2 - mean);
  });
  const rowMeans = members.map((unused, i) => d3.mean(columns, (column) => column[i]));
  return columns.map((column) => column.map((value, i) => value - rowMeans[i]));
}

/** Finds the columns' main direction by power iteration, and takes it out of them. */
function mainAxis(columns) {
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  let axis = columns[0];
  for (let round = 0; round < 20; round++) {
    const weights = columns.map((column) => dot(column, axis));
    const next = axis.map((unused, i) => columns.reduce((sum, column, k) => sum + weights[k] * column[i], 0));
    const length = Math.sqrt(dot(next, next)) || 1;
    axis = next.map((value) => value / length);
  }
  for (const column of columns) {
    const weight = dot(column, axis);
    axis.forEach((value, i) => (column[i] -= weight * value));
  }
  return axis;
}
