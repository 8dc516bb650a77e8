/** @fileoverview Play, pause, the time slider and their keys. */

import { horizonSeconds, stepSeconds, summary } from "./data.js";
import { el, menu } from "./dom.js";
import { elapsed, utc } from "./format.js";
import { lastSecond, on, select, setTime, state } from "./state.js";

const STEPS_PER_SECOND = [0.2, 1, 2, 5, 15, 60];

export function timeControls() {
  let speed = stepSeconds;
  let frameRequest = 0;

  const play = el("button", { type: "button", id: "play", onclick: togglePlay }, "Play");
  const slider = el("input", {
    type: "range",
    id: "time",
    "aria-label": "Time",
    min: 0,
    max: horizonSeconds,
    step: 1,
    oninput: () => setTime(Number(slider.value)),
  });
  const speeds = menu(
    "Speed",
    STEPS_PER_SECOND.map((steps) => [steps, `${Number((steps * stepSeconds).toPrecision(6))}× speed`]),
    (steps) => (speed = steps * stepSeconds),
  );
  speeds.value = 1;
  const clock = el("b", { id: "clock" });
  const date = el("span", { class: "note" });

  function togglePlay() {
    if (frameRequest) {
      cancelAnimationFrame(frameRequest);
      frameRequest = 0;
    } else {
      setTime(state.seconds < lastSecond ? state.seconds : 0);
      frameRequest = requestAnimationFrame((now) => advance(now, now));
    }
    play.textContent = frameRequest ? "Pause" : "Play";
  }

  function advance(before, now) {
    // A tab that was hidden goes on from where it was.
    setTime(state.seconds + (speed * Math.min(now - before, 500)) / 1000);
    frameRequest = requestAnimationFrame((next) => advance(now, next));
    if (state.seconds === lastSecond) {
      togglePlay();
    }
  }

  on(["time", "layout"], () => {
    slider.value = state.seconds;
    clock.textContent = elapsed(state.seconds);
    slider.setAttribute("aria-valuetext", clock.textContent);
    date.textContent = summary.problem.start ? utc(summary.problem.start, state.seconds) : "since the start";
  });
  document.addEventListener("keydown", (event) => handleKey(event, slider, togglePlay));
  return el("div", { class: "controls" }, play, slider, el("span", { class: "clock" }, clock, " ", date), speeds);
}

function handleKey(event, slider, togglePlay) {
  const takesKeys = event.target !== slider && event.target.matches("input:not([type=checkbox]), select");
  if (event.ctrlKey || event.metaKey || event.altKey || takesKeys) {
    return;
  }
  const stride = event.shiftKey ? 10 : 1;
  const actions = new Map([
    ["ArrowRight", () => setTime((Math.floor(state.seconds / stepSeconds) + stride) * stepSeconds)],
    ["ArrowLeft", () => setTime((Math.ceil(state.seconds / stepSeconds) - stride) * stepSeconds)],
    [".", () => setTime(Math.floor(state.seconds) + 1)],
    [",", () => setTime(Math.ceil(state.seconds) - 1)],
    ["Escape", () => select(-1)],
  ]);
  if (!event.target.matches("button, summary, [type=checkbox]")) {
    actions.set(" ", togglePlay);
  }
  if (actions.has(event.key)) {
    event.preventDefault();
    actions.get(event.key)();
  }
}
