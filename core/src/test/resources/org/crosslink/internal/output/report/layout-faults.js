// The body of a function that lists, in words, what is wrong with the layout of the open page.

const faults = new Set();
const name = (element) =>
  `${element.localName} in #${element.closest("[id]")?.id ?? ""} "${element.textContent.slice(0, 40)}"`;
const all = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.getClientRects().length > 0);
const box = (element) => element.getBoundingClientRect();
const meet = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

// Nothing scrolls sideways, and nothing sticks out of its box. A line may end in an ellipsis on purpose.
for (const element of all("html, body *:not(svg *, .uplot *, input, select)")) {
  const { textOverflow, display } = getComputedStyle(element);
  if (display !== "inline" && element.scrollWidth > element.clientWidth + 1 && textOverflow !== "ellipsis") {
    faults.add(`too wide: ${name(element)}`);
  }
}

// No line ends inside a word of an ordinary length, or between a number and its unit.
const UNBROKEN = /[\d.,]*\d\s(?:ms|s|min|h|km|[kMGT]bit(?:\/\u2060?s)?)\b|[\p{L}\d_]{2,}/gu;
const TOO_LONG = /[^\s\u200b]{17,}/g;
const range = document.createRange();
const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
while (texts.nextNode()) {
  const text = texts.currentNode;
  for (const match of text.parentElement.closest("pre") ? [] : text.data.replace(TOO_LONG, (word) => " ".repeat(word.length)).matchAll(UNBROKEN)) {
    range.setStart(text, match.index);
    range.setEnd(text, match.index + match[0].length);
    const pieces = [...range.getClientRects()].filter((piece) => piece.width > 0);
    if (pieces.some((piece) => piece.top >= pieces[0].top + pieces[0].height / 2)) {
      faults.add(`broken: "${match[0]}" of ${name(text.parentElement)}`);
    }
  }
}

for (const button of all("button")) {
  range.selectNodeContents(button);
  if (button.scrollHeight > button.clientHeight + 2 || box(range).right > box(button).right + 1) {
    faults.add(`clipped: ${name(button)}`);
  }
}

for (const canvas of all(".view canvas")) {
  const { view } = canvas;
  const picture = canvas.parentElement.className;
  all("button, select, input")
    .filter((control) => !control.closest(".controls") && meet(box(control), box(canvas)))
    .forEach((control) => faults.add(`over ${picture}: ${name(control)}`));
  if (view.width < 250) {
    faults.add(`too small: ${picture}`);
  }
  if (view.x.some((x, node) => x < 0 || x > view.width || view.y[node] < 0 || view.y[node] > view.height)) {
    faults.add(`a node is off ${picture}`);
  }
}

for (const chart of all("svg")) {
  const sides = ({ x, y, width, height }) => ({ left: x, right: x + width, top: y, bottom: y + height });
  const labels = [...chart.querySelectorAll("text")].map((label) => ({ label, at: sides(label.getBBox()) }));
  const frame = sides(chart.viewBox.baseVal);
  labels.forEach(({ label, at }, i) => {
    if (at.left < frame.left - 1 || at.right > frame.right + 1 || at.top < frame.top - 1 || at.bottom > frame.bottom + 1) {
      faults.add(`outside its chart: ${name(label)}`);
    }
    labels
      .slice(0, i)
      .filter((other) => meet(at, other.at))
      .forEach((other) => faults.add(`overlap: ${name(label)} and ${name(other.label)}`));
  });
}

return [...faults];
