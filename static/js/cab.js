// The driver's seat: what is in sight, and the points.

import "./levers.js";
import "./pad.js";
import { byId, watch } from "./socket.js";
import { view } from "./window.js";

function showDistances() {
  const at = Number(byId("motion").dataset.at);
  for (const item of byId("sight").querySelectorAll("[data-at]")) {
    item.lastElementChild.textContent = `${Math.round(Math.abs(item.dataset.at - at) / 5) * 5} m`;
  }
}

watch("motion", showDistances);

watch("sight", showDistances);

// Setting the points replaces their panel, which should stay open while it is being used.
let arePointsOpen = false;
watch("points", (points) => {
  const panel = points.querySelector("details");
  if (!panel) return void (arePointsOpen = false);
  panel.open = arePointsOpen;
  panel.addEventListener("toggle", () => (arePointsOpen = panel.open));
});

watch("levers", ({ dataset }) => {
  view.headlight = dataset.headlight;
  view.effort = dataset.holding === "true" ? 0.5 : dataset.power / 4;
});
