import { latest, recorded, root, scrub } from "./timeline.js";
import { CabView } from "./view/cab_view.js";
import { drawingUrl } from "./view/sprites.js";

const { stage, track, sights } = recorded;
const view = new CabView(root.querySelector("canvas"), stage);
const behind = root.querySelector(".behind");

function draw(tick, glideMs) {
  const [, position, speed, limit] = latest(track, tick);
  const [, sight] = latest(sights, tick);
  if (!glideMs) view.cut();
  view.moveTo(position, glideMs);
  view.see(sight);
  view.seeTrains(sight.trains, glideMs);
  const person = sight.signallers?.[0] ?? sight.behind;
  behind.hidden = !person;
  behind.classList.add(stage.dark ? "night" : "day");
  // Setting the same picture again would restart its motion.
  if (person && behind.alt !== person.looks) Object.assign(behind, { src: drawingUrl(person.drawing), alt: person.looks });
  root.querySelector(".cursor").setAttribute("transform", `translate(${(1000 * tick) / track.at(-1)[0] || 0})`);
  return `${Math.round(speed)} ${stage.unit}, limit ${Math.round(limit)}`;
}

scrub(draw, { speed: 4, leadIn: 16, startAt: document.querySelector(".critical [data-tick]")?.dataset.tick ?? 0 });
