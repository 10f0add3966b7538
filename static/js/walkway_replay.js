import { latest, recorded, root, scrub } from "./timeline.js";
import { showWalkway } from "./view/walkway_view.js";

function draw(tick) {
  const [, scene] = latest(recorded.scenes, tick);
  showWalkway(root, scene);
  return scene.safe ? "in a safe place" : "on the track";
}

scrub(draw, { speed: 4, leadIn: 16, startAt: document.querySelector(".critical [data-tick]")?.dataset.tick ?? 0 });
