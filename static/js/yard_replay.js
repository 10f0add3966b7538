import { latest, recorded, root, scrub } from "./timeline.js";
import { YardView } from "./view/yard_view.js";

const { track, scenes, unit } = recorded;
const view = new YardView(root);

function draw(tick, glideMs) {
  view.show(latest(scenes, tick)[1], glideMs);
  root.querySelector(".cursor").setAttribute("transform", `translate(${(1000 * tick) / track.at(-1)[0] || 0})`);
  return `${Math.round(latest(track, tick)[2])} ${unit}`;
}

scrub(draw, { speed: 4, leadIn: 16, startAt: document.querySelector(".critical [data-tick]")?.dataset.tick ?? 0 });
