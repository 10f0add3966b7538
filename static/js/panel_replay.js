import { latest, recorded, root, scrub } from "./timeline.js";
import { showPanel } from "./view/panel_view.js";

function draw(tick) {
  const [, scene] = latest(recorded.scenes, tick);
  showPanel(root, scene);
  return scene.notes;
}

scrub(draw, { speed: 4, leadIn: 16, startAt: document.querySelector(".critical [data-tick]")?.dataset.tick ?? 0 });
