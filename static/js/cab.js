// The driver's seat under Train Orders: the view, the pad and the points.

import "./pad.js";
import "./sight.js";
import { watch } from "./socket.js";

// Setting the points replaces their panel, which should stay open while it is being used.
let arePointsOpen = false;
watch("points", (points) => {
  const panel = points.querySelector("details");
  if (!panel) return void (arePointsOpen = false);
  panel.open = arePointsOpen;
  panel.addEventListener("toggle", () => (arePointsOpen = panel.open));
});
