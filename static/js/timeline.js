// The debrief's scrubber. It shows what the run recorded, and never asks the server.

import { usesKeys } from "./focus.js";

const TICK_MS = 250;
const TICKS_PER_MINUTE = 240;
// The slider's own step is one tick, which is right for a drag but not for a key.
const TICKS_BY_KEY = { ArrowLeft: -8, ArrowDown: -8, ArrowRight: 8, ArrowUp: 8 };

export const root = document.getElementById("replay");
export const recorded = JSON.parse(document.getElementById("replay-data").textContent);

/** The last of these [tick, ...] samples that had been taken by a tick. */
export const latest = (samples, tick) => samples.findLast(([at]) => at <= tick) ?? samples[0];

function timeAt(tick) {
  const [hours, minutes] = recorded.clock.split(":").map(Number);
  const total = hours * 60 + minutes + Math.floor(tick / TICKS_PER_MINUTE);
  return [Math.floor(total / 60) % 24, total % 60].map((part) => String(part).padStart(2, "0")).join("");
}

/** `draw(tick, glideMs)` shows a moment, and returns words for it. */
export function scrub(draw, { speed, leadIn, startAt }) {
  const slider = root.querySelector("input");
  const button = root.querySelector(".play");
  let timer = null;

  function show(tick, glideMs = 0) {
    slider.value = tick;
    const at = Number(slider.value);
    slider.ariaValueText = root.querySelector("output").value = `${timeAt(at)} · ${draw(at, glideMs)}`;
  }

  function setPlaying(isPlaying) {
    clearInterval(timer);
    timer = isPlaying ? setInterval(advance, TICK_MS) : null;
    button.textContent = isPlaying ? "Stop" : "Play";
  }

  function advance() {
    show(Number(slider.value) + speed, TICK_MS);
    if (slider.value === slider.max) setPlaying(false);
  }

  button.addEventListener("click", () => {
    if (slider.value === slider.max) show(0);
    setPlaying(!timer);
  });
  slider.addEventListener("input", () => show(slider.value));
  slider.addEventListener("keydown", (event) => {
    if (!(event.key in TICKS_BY_KEY) || event.altKey) return;
    event.preventDefault();
    show(Number(slider.value) + TICKS_BY_KEY[event.key]);
  });
  for (const finding of document.querySelectorAll("[data-tick]")) {
    finding.addEventListener("click", () => {
      setPlaying(false);
      show(finding.dataset.tick - leadIn);
      root.scrollIntoView({ block: "nearest" });
      if (usesKeys()) button.focus();
    });
  }
  show(startAt - leadIn);
}
