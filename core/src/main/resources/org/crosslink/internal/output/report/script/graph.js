/** @fileoverview Routes and weak points of an undirected graph. */

/** A graph of links {from, to, km}. Link i is the arcs 2i, which leaves `from`, and 2i + 1. */
export class Graph {
  constructor(size, links) {
    this.size = size;
    this.links = links;
    this.firstArc = new Int32Array(size).fill(-1);
    this.nextArc = new Int32Array(2 * links.length);
    this.head = new Int32Array(2 * links.length);
    for (let arc = 0; arc < this.head.length; arc++) {
      const { from, to } = links[arc >> 1];
      const tail = arc & 1 ? to : from;
      this.head[arc] = from + to - tail;
      this.nextArc[arc] = this.firstArc[tail];
      this.firstArc[tail] = arc;
    }
  }

  /**
   * Each node's distance from a source, and its first link on the way there (Bellman-Ford with a queue).
   * @param {number} source
   * @param {function(number): boolean=} passesOn whether a route may go on from a node
   */
  routesFrom(source, passesOn = () => true) {
    const km = new Float64Array(this.size).fill(Infinity);
    const via = new Int32Array(this.size).fill(-1);
    const queued = new Uint8Array(this.size);
    const queue = source < 0 ? [] : [source];
    km[source] = 0;
    for (const node of queue) {
      queued[node] = 0;
      for (let arc = this.firstArc[node]; arc >= 0; arc = this.nextArc[arc]) {
        const other = this.head[arc];
        const distance = km[node] + this.links[arc >> 1].km;
        if (distance < km[other]) {
          km[other] = distance;
          via[other] = arc >> 1;
          if (!queued[other] && passesOn(other)) {
            queued[other] = 1;
            queue.push(other);
          }
        }
      }
    }
    return { km, via };
  }

  /** The nodes and links from a node to the source of its routes. */
  path(routes, start) {
    const stops = [start];
    const links = [];
    for (let node = start; routes.via[node] >= 0; stops.push(node)) {
      const link = this.links[routes.via[node]];
      links.push(link);
      node = link.from + link.to - node;
    }
    return { stops, links };
  }

  /** The links whose loss would split the graph, by Tarjan's low points, without recursion. */
  cutLinks() {
    const cuts = [];
    const [order, low, entry] = [0, 1, 2].map(() => new Int32Array(this.size));
    const pending = this.firstArc.slice();
    for (let root = 0, visited = 0; root < this.size; root++) {
      const stack = order[root] ? [] : [root];
      entry[root] = -1;
      while (stack.length > 0) {
        const node = stack[stack.length - 1];
        if (!order[node]) {
          order[node] = low[node] = ++visited;
        }
        const arc = pending[node];
        if (arc >= 0) {
          pending[node] = this.nextArc[arc];
          const other = this.head[arc];
          if (!order[other]) {
            entry[other] = arc >> 1;
            stack.push(other);
          } else if (arc >> 1 !== entry[node]) {
            low[node] = Math.min(low[node], order[other]);
          }
        } else if (stack.pop() !== root) {
          const parent = stack[stack.length - 1];
          low[parent] = Math.min(low[parent], low[node]);
          if (low[node] > order[parent]) {
            cuts.push(this.links[entry[node]]);
          }
        }
      }
    }
    return cuts;
  }
}
