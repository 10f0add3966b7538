// The speedometer and the levers of any cab.

import { onKey } from "./keys.js";
import { byId, send, watch } from "./socket.js";

const DIAL_SWEEP = 240;
const dial = document.querySelector(".dial");

watch("motion", ({ dataset }) => {
  byId("speed").textContent = Math.round(dataset.speed);
  const angle = (Math.min(1, dataset.speed / dial.dataset.top) - 0.5) * DIAL_SWEEP;
  dial.querySelector(".needle").style.transform = `rotate(${angle}deg)`;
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
