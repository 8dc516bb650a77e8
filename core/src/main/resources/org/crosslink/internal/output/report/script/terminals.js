/** @fileoverview The nodes' terminals as rows, with what FieldList.java wrote of real ones, and what each does when. */

import { block } from "./block.js";
import { hasRealTerminals, isSatellite, nodes, ports } from "./data.js";
import { contacts, dutyAt } from "./playback.js";

export const fields = hasRealTerminals ? block("fields") : null;

/** By type: how many of a node's real terminals are listed under it, those with names, and the node's limits for it. */
export function buildOf(node) {
  return fields.builds[fields.buildOfNode[node]];
}

/** How many of a node's terminals serve both this type and another. */
export function sharedTerminals(node, type) {
  const served = (fields ? buildOf(node) : []).flatMap(({ named }, listed) =>
    named.map(({ also }) => new Set([listed, ...(also ?? [])])),
  );
  return served.filter((types) => types.size > 1 && types.has(type)).length;
}

/**
 * One for each terminal, under the type that it is listed under, with stations first. A port's counted terminals that
 * are never used share one. `id` is what a contact knows it by, `serves` its types, and `field` its field of regard.
 */
export const terminalRows = d3.sort(ports, (port) => isSatellite(port.node)).flatMap(rowsOfPort);

function rowsOfPort({ node, type, terminals, repointings }) {
  const { count, named } = fields ? buildOf(node)[type] : { count: terminals, named: [] };
  const firstId = fields ? d3.sum(buildOf(node).slice(0, type), (group) => group.count) : 0;
  return d3.range(named.length || Math.min(count, repointings.length + 1)).map((number) => {
    const numbers = number === repointings.length && number + 1 < count ? `${number + 1}–${count}` : number + 1;
    return {
      node,
      type,
      id: firstId + number,
      label: named[number]?.name ?? `${nodes.types[type]} ${numbers}`,
      serves: [...new Set([type, ...(named[number]?.also ?? [])])],
      field: named[number] ?? {},
      repointings: repointings[number] ?? 0,
    };
  });
}

/** Copies of some rows, each with its `duties` in order. */
export function withDuties(rows) {
  const copies = rows.map((row) => ({ ...row, duties: [] }));
  const byNode = [];
  d3.group(copies, (row) => row.node).forEach((group, node) => (byNode[node] = group));
  const add = (i, side, node, id) =>
    byNode[node]
      ?.find((row) => row.id === id && (hasRealTerminals || row.type === contacts.type[i]))
      ?.duties.push(dutyAt(i, side));
  for (let i = 0; i < contacts.count; i++) {
    add(i, 0, contacts.from[i], contacts.fromTerminal[i]);
    add(i, 1, contacts.to[i], contacts.toTerminal[i]);
  }
  return copies;
}

/** The duty that holds a row's terminal at a time, if any. */
export function dutyDuring(row, seconds) {
  return row.duties.find(({ turn, end }) => turn <= seconds && seconds < end);
}
