/** @fileoverview Finds the data that Page.java put in a page. */

/**
 * @param {string} name
 * @return {?} null if the page has no such block
 */
export function block(name) {
  return JSON.parse(document.getElementById(`data-${name}`)?.textContent ?? "null");
}
