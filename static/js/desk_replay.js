import { latest, recorded, root, scrub } from "./timeline.js";

const now = root.querySelector(".now");
const { width } = root.dataset;

function draw(tick) {
  for (const end of ["x1", "x2"]) now.setAttribute(end, `${2 + (98 * tick) / width}%`);
  const trains = Object.entries(recorded.whereabouts).map(
    ([number, { actual, reported }]) => `Train ${number} at ${latest(actual, tick)[1]}, last reported at ${latest(reported, tick)[1]}`,
  );
  return trains.join(" · ");
}

scrub(draw, { speed: 60, leadIn: 0, startAt: root.querySelector("input").max });
