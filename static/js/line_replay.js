import { latest, recorded, root, scrub } from "./timeline.js";

const [hazardShape, trainShape] = root.querySelectorAll("defs > svg");

function placed(shape, x, words, more = {}) {
  const copy = shape.cloneNode(true);
  for (const [name, value] of Object.entries({ x: `${x}%`, ...more })) copy.setAttribute(name, value);
  copy.querySelector("text").textContent = words;
  return copy;
}

function draw(tick) {
  const [, { trains, hazards, notes }] = latest(recorded.scenes, tick);
  root.querySelector(".moving").replaceChildren(
    ...hazards.map(({ x, what }) => placed(hazardShape, x, what)),
    ...trains.map(({ x, number, is_down, is_aside }) =>
      placed(trainShape, x, number, { class: `train ${is_down ? "down" : "up"}`, y: is_aside ? 102 : 76 }),
    ),
  );
  return notes.join("\n");
}

scrub(draw, { speed: 40, leadIn: 0, startAt: 0 });
