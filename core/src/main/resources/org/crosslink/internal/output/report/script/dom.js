/** @fileoverview Builds elements. Strings become text nodes, so no name from the input is ever read as markup. */

import { percent } from "./format.js";

/**
 * @param {string} tag
 * @param {!Object=} attributes those that start with "on" are listeners
 * @param {...?} children
 * @return {?}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else {
      element.setAttribute(name, value);
    }
  }
  element.append(...children);
  return element;
}

export function note(...children) {
  return el("p", { class: "note" }, ...children);
}

/** A part of a section, under its own heading. */
export function part(id, title, ...children) {
  return el("div", { id }, el("h3", {}, title), ...children);
}

export function button(text, label, onclick) {
  return el("button", { type: "button", title: label, "aria-label": label, onclick }, text);
}

/** A button that reads as a link in running text, and as plain text in print. */
export function textButton(text, onclick) {
  return el("button", { type: "button", class: "link", onclick }, text);
}

/** Only such a word may be broken to make a table fit. */
function hasLongWord(text) {
  return /[^\s\u200b]{17}/.test(text);
}

/** A menu of [value, text] pairs. */
export function menu(label, options, onchange) {
  const children = options.map(([value, text]) => el("option", { value }, text));
  return el("select", { "aria-label": label, onchange: (event) => onchange(event.target.value) }, ...children);
}

/** A share in figures, and as a bar. */
export function shareBar(share) {
  return [percent(share), el("span", { class: "bar" }, el("i", { style: `width: ${100 * share}%` }))];
}

export function joined(parts, separator) {
  return parts.flatMap((each, i) => (i === 0 ? [each] : [separator, each]));
}

const COLUMN_STYLES = {
  l: {},
  r: { class: "number" },
  v: { class: "wide" },
  w: { class: "number wide" },
  p: { class: "prose" },
};

/**
 * A table whose columns are aligned by the letters of `align`: l or r; v or w for one like those that a phone has no room
 * for; or p for prose, which a phone puts on a line of its own. A cell is a child, or a list of them.
 */
export function table(headings, align, rows) {
  const cell = (tag, content, column) => {
    const element = el(tag, COLUMN_STYLES[align[column]], ...[content].flat());
    element.classList.toggle("long", hasLongWord(element.textContent));
    return element;
  };
  const row = (tag, cells) => el("tr", {}, ...cells.map((content, column) => cell(tag, content, column)));
  const body = el("tbody", {}, ...rows.map((cells) => row("td", cells)));
  return el("table", {}, el("thead", {}, row("th", headings)), body);
}

/** A table of the first few items, which grows on request. `cells` makes an item's row. */
export function growingTable(headings, align, items, cells, firstCount = 8) {
  const box = el("div");
  const show = (count) => {
    box.replaceChildren(table(headings, align, items.slice(0, count).map(cells)));
    if (count < items.length) {
      const more = textButton("Show more", () => show(4 * count));
      box.append(note(`The first ${count} of ${items.length}. `, el("span", { class: "screen" }, more)));
    }
  };
  show(firstCount);
  return box;
}

/** Sizes a canvas to the screen's pixels, and returns a cleared context that is measured in CSS pixels. */
export function blankContext(canvas, width, height) {
  const ratio = window.devicePixelRatio;
  if (canvas.width !== Math.round(width * ratio) || canvas.height !== Math.round(height * ratio)) {
    canvas.width = Math.round(width * ratio);
    canvas.height = Math.round(height * ratio);
  }
  const context = canvas.getContext("2d");
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  context.font = "12px system-ui, sans-serif";
  context.textBaseline = "middle";
  return context;
}

/** Calls drag(dx, dy), click(x, y) and zoom(factor, x). The wheel zooms only with Ctrl, so the page still scrolls. */
export function onGestures(element, { drag, click, zoom }) {
  let pressed = null;
  element.addEventListener("pointerdown", (event) => {
    pressed = event.button === 0 ? { x: event.clientX, y: event.clientY, dragged: false } : null;
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (pressed && (pressed.dragged || Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) > 3)) {
      drag(event.clientX - pressed.x, event.clientY - pressed.y);
      pressed = { x: event.clientX, y: event.clientY, dragged: true };
    }
  });
  element.addEventListener("pointerup", (event) => {
    if (pressed && !pressed.dragged) {
      click(event.offsetX, event.offsetY);
    }
    pressed = null;
  });
  element.addEventListener("pointercancel", () => (pressed = null));
  const wheel = (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      zoom(Math.exp(-clamp(event.deltaY, -30, 30) / 100), event.offsetX);
    }
  };
  element.addEventListener("wheel", wheel, { passive: false });
}

export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}
