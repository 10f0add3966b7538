// The driver's seat: the view ahead, the speedometer and the levers.

import { onKey } from "./keys.js";
import "./pad.js";
import { byId, send, watch } from "./socket.js";
import { view } from "./window.js";

const DIAL_SWEEP = 240;

const dial = document.querySelector(".dial");

function showDistances() {
  const at = Number(byId("motion").dataset.at);
  for (const item of byId("sight").querySelectorAll("[data-at]")) {
    item.lastElementChild.textContent = `${Math.round(Math.abs(item.dataset.at - at) / 5) * 5} m`;
  }
}

watch("motion", ({ dataset }) => {
  byId("speed").textContent = Math.round(dataset.speed);
  const angle = (Math.min(1, dataset.speed / dial.dataset.top) - 0.5) * DIAL_SWEEP;
  dial.querySelector(".needle").style.transform = `rotate(${angle}deg)`;
  showDistances();
});

watch("sight", showDistances);

// Setting the points replaces their panel, which should stay open while it is being used.
let arePointsOpen = false;
watch("points", (points) => {
  const panel = points.querySelector("details");
  if (!panel) return void (arePointsOpen = false);
  panel.open = arePointsOpen;
  panel.addEventListener("toggle", () => (arePointsOpen = panel.open));
});

const levers = [...document.querySelectorAll("[data-lever]")];

function showLevers() {
  const state = byId("levers").dataset;
  for (const group of levers) {
    for (const button of group.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", button.value === state[group.dataset.lever]);
    }
  }
  byId("hold").setAttribute("aria-pressed", state.holding);
  view.headlight = state.headlight;
  view.effort = state.holding === "true" ? 0.5 : state.power / 4;
}
watch("levers", showLevers);

for (const group of levers) {
  const { lever, less, more, next } = group.dataset;
  const buttons = [...group.querySelectorAll("button")];
  // Quick presses count from where the hand is, which may be ahead of the server's last word.
  let hand = null;
  const position = () => hand ?? buttons.findIndex((button) => button.ariaPressed === "true");
  for (const [index, button] of buttons.entries()) {
    button.addEventListener("click", async () => {
      hand = index;
      await send({ do: "drive", [lever]: button.value });
      if (hand === index) hand = null;
    });
  }
  if (less) onKey(less, () => buttons[Math.max(0, position() - 1)].click());
  if (more) onKey(more, () => buttons[Math.min(buttons.length - 1, position() + 1)].click());
  if (next) onKey(next, () => buttons[(position() + 1) % buttons.length].click());
}
