// Any cab with a view ahead: its levers, and what is in sight.

import "./levers.js";
import "./live.js";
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

watch("levers", ({ dataset }) => {
  view.headlight = dataset.headlight;
  view.effort = dataset.holding === "true" ? 0.5 : dataset.power / 4;
});
