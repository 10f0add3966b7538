// Everything that lies flat: creeks, roads, ballast, sleepers and rails.

import { EYE, FAR, chance } from "./camera.js";

const NEAR = 2 - EYE.behind;
const HALF_GAUGE = 0.6;
const SLEEPER_EVERY = 0.8;
const SLEEPERS_TO = 110;

/** Distances between two limits, closer together where they are nearer the eye. */
function stations(from, to) {
  const found = [];
  for (let d = Math.max(from, NEAR); d < to; d += 2 + Math.max(0, d) / 22) found.push(d);
  return [...found, to];
}

function ribbon(pen, camera, { distances, centre }, colour, left, right, y = 0) {
  const edge = (offset) => distances.map((d) => [d, centre(d) + offset, y]);
  camera.fill(pen, colour, [...edge(left), ...edge(right).reverse()]);
}

function sleepers(pen, camera, { distances, centre }) {
  const [from, to] = [distances[0], Math.min(distances.at(-1), SLEEPERS_TO)];
  const first = Math.round((camera.at + camera.heading * from) / SLEEPER_EVERY);
  for (const [tone, colour] of ["#54402f", "#6b5541"].entries()) {
    pen.beginPath();
    for (let step = 1; step < (to - from) / SLEEPER_EVERY; step++) {
      const number = first + step * camera.heading;
      if (Math.round(chance(number)) !== tone) continue;
      const d = camera.distanceTo(number * SLEEPER_EVERY);
      const [x, half] = [centre(d), 1.02 + 0.1 * chance(number, 2)];
      camera.trace(pen, [[d, x - half], [d + 0.3, x - half], [d + 0.3, x + half], [d, x + half]]);
    }
    pen.fillStyle = colour;
    pen.fill();
  }
}

function across(pen, camera, colour, from, to, wander) {
  const [near, far] = [camera.distanceTo(from), camera.distanceTo(to)].sort((a, b) => a - b);
  if (far < NEAR || near > FAR / 2) return;
  const offsets = [-160, -60, -25, -8, 8, 25, 60, 160];
  const bank = (d) => offsets.map((x) => [Math.max(NEAR, d + wander * Math.sin(x / 20)), x]);
  camera.fill(pen, colour, [...bank(near), ...bank(far).reverse()]);
}

function tracksInSight(camera) {
  const { stage } = camera;
  const end = Math.min(FAR, Math.max(...stage.extent.map((position) => camera.distanceTo(position))));
  const tracks = [{ distances: stations(NEAR, end), centre: () => 0 }];
  for (const yard of stage.yards) {
    const middle = camera.distanceTo(yard.at);
    if (middle + stage.points < NEAR || middle - stage.points > FAR) continue;
    const distances = stations(middle - stage.points, middle + stage.points);
    yard.tracks.forEach((_, index) => {
      tracks.push({ distances, centre: (d) => camera.offsetOn({ [yard.name]: index + 1 }, camera.at + camera.heading * d) });
    });
  }
  return tracks;
}

export function drawTrack(pen, camera) {
  const tracks = tracksInSight(camera);
  const isPaved = camera.stage.country === "town";
  for (const track of tracks) ribbon(pen, camera, track, isPaved ? "#77787a" : "#b29a78", -2.6, 2.6);
  for (const [from, to, kind] of camera.stage.works) {
    if (kind !== "bridge") continue;
    across(pen, camera, "#7d6046", from, to, 5);
    across(pen, camera, "#a79c8a", from + 8, to - 8, 5);
  }
  for (const track of tracks) ribbon(pen, camera, track, isPaved ? "#8d8d8b" : "#948778", -1.7, 1.7);
  for (const track of isPaved ? [] : tracks) sleepers(pen, camera, track);
  for (const at of camera.stage.roads) across(pen, camera, "#66625f", at - 4.5, at + 4.5, 0);
  for (const track of tracks) {
    for (const rail of [-HALF_GAUGE, HALF_GAUGE]) {
      ribbon(pen, camera, track, "#46302a", rail - 0.075, rail + 0.06, 0.04);
      ribbon(pen, camera, track, "#dfe2e4", rail - 0.03, rail + 0.035, 0.14);
    }
  }
}
