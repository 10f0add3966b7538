// The debrief's replay. It draws what the run recorded, and never asks the server.

import { CabView, drawingUrl } from "./view/cab_view.js";

const TICK_MS = 250;
const TICKS_PER_MINUTE = 240;
const PLAYBACK_SPEED = 4;
const LEAD_IN_TICKS = 16;

const root = document.getElementById("replay");
const { stage, track, sights, clock } = JSON.parse(document.getElementById("replay-data").textContent);
const view = new CabView(root.querySelector("canvas"), stage);
const slider = root.querySelector("input");
const playButton = root.querySelector(".play");
const behind = root.querySelector(".behind");
let timer = null;

const latest = (samples, tick) => samples.findLast(([at]) => at <= tick) ?? samples[0];

function timeAt(tick) {
  const [hours, minutes] = clock.split(":").map(Number);
  const total = hours * 60 + minutes + Math.floor(tick / TICKS_PER_MINUTE);
  return [Math.floor(total / 60) % 24, total % 60].map((part) => String(part).padStart(2, "0")).join("");
}

function show(tick, glideMs = 0) {
  const [, position, speed, limit] = latest(track, tick);
  const [, sight] = latest(sights, tick);
  if (!glideMs) view.cut();
  view.moveTo(position, glideMs);
  view.see(sight);
  behind.hidden = !sight.behind;
  if (sight.behind) Object.assign(behind, { src: drawingUrl(sight.behind.drawing), alt: sight.behind.looks });
  slider.value = tick;
  slider.ariaValueText = root.querySelector("output").value =
    `${timeAt(tick)} · ${Math.round(speed)} ${stage.unit}, limit ${Math.round(limit)}`;
  root.querySelector(".cursor").setAttribute("transform", `translate(${(1000 * slider.value) / slider.max})`);
}

function setPlaying(isPlaying) {
  clearInterval(timer);
  timer = isPlaying ? setInterval(advance, TICK_MS) : null;
  playButton.textContent = isPlaying ? "Stop" : "Play";
}

function advance() {
  show(Number(slider.value) + PLAYBACK_SPEED, TICK_MS);
  if (slider.value === slider.max) setPlaying(false);
}

playButton.addEventListener("click", () => {
  if (slider.value === slider.max) show(0);
  setPlaying(!timer);
});
slider.addEventListener("input", () => show(Number(slider.value)));
for (const button of document.querySelectorAll("[data-tick]")) {
  button.addEventListener("click", () => {
    setPlaying(false);
    show(Math.max(0, button.dataset.tick - LEAD_IN_TICKS));
    root.scrollIntoView({ block: "nearest" });
  });
}

show(Math.max(0, (document.querySelector(".critical [data-tick]")?.dataset.tick ?? 0) - LEAD_IN_TICKS));
