/** @fileoverview A table of any length: a click on a heading sorts it, and only a page of its rows is ever built. */

import { button, el, table, textButton } from "./dom.js";
import { fixed } from "./format.js";

/**
 * A column has a `title`, an `align` as for `table`, and `cell(item)`. With `rank(item)`, a number or null, the table can
 * be sorted by it: least first, unless it is `descending`. Items without a rank come last, and equals keep their order.
 */
export class SortedTable {
  /**
   * @param {!Array<?>} columns
   * @param {number} rowsPerPage
   * @param {function(?, !Array<?>)=} finish is given each table that is built, once it is in place, with its items
   */
  constructor(columns, rowsPerPage, finish = () => {}) {
    this.columns = columns;
    this.rowsPerPage = rowsPerPage;
    this.finish = finish;
    this.element = el("div", { class: "sorted" });
    this.items = [];
    this.order = { column: null, sign: 1 };
  }

  setItems(items) {
    this.items = items;
    this.show(0);
  }

  sortBy(column) {
    this.order = { column, sign: this.order.column === column ? -this.order.sign : column.descending ? -1 : 1 };
    this.show(0);
  }

  sorted() {
    const { column, sign } = this.order;
    return column ? d3.sort(this.items, (item) => sign * (column.rank(item) ?? NaN)) : this.items;
  }

  show(first) {
    const focused = [...this.element.querySelectorAll("button")].findIndex((each) => each === document.activeElement);
    const shown = this.sorted().slice(first, first + this.rowsPerPage);
    const built = table(
      this.columns.map((column) => (column.rank ? textButton(column.title, () => this.sortBy(column)) : column.title)),
      this.columns.map((column) => column.align).join(""),
      shown.map((item) => this.columns.map((column) => column.cell(item))),
    );
    const heading = built.tHead.rows[0].cells[this.columns.indexOf(this.order.column)];
    heading?.setAttribute("aria-sort", this.order.sign > 0 ? "ascending" : "descending");
    this.element.replaceChildren(built, this.items.length > this.rowsPerPage ? this.pager(first, shown.length) : "");
    this.finish(built, shown);
    // Whoever sorts or turns the page by keyboard keeps their place.
    this.element.querySelectorAll("button")[focused]?.focus({ preventScroll: true });
  }

  pager(first, count) {
    const back = button("‹", "Previous rows", () => this.show(first - this.rowsPerPage));
    const forward = button("›", "Next rows", () => this.show(first + this.rowsPerPage));
    back.disabled = first === 0;
    forward.disabled = first + count === this.items.length;
    const position = `Rows ${fixed(first + 1, 0)}–${fixed(first + count, 0)} of ${fixed(this.items.length, 0)}`;
    return el(
      "p",
      { class: "tools pager" },
      el("span", { class: "tools screen" }, back, forward),
      el("span", { class: "note" }, position),
    );
  }
}

/** If a table is wider than its place, each row becomes a block in which every cell has its heading over it. */
export function stackIfTooWide(element) {
  element.classList.remove("stacked");
  const headings = [...element.tHead.rows[0].cells].map((cell) => cell.textContent);
  for (const row of element.tBodies[0].rows) {
    [...row.cells].forEach((cell, column) => (cell.dataset.heading = headings[column]));
  }
  element.classList.toggle("stacked", element.offsetWidth > element.parentElement.clientWidth);
}
