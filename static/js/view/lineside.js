// Everything that stands up beside the line, as [distance, draw] pairs to be painted far to near.

import { EYE, chance, ease } from "./camera.js";
import { spriteOf, stand } from "./sprites.js";

const CELL = 8;
const SEEN_TO = 560;
const POLE_EVERY = 7;
const NEAR = 1.5 - EYE.behind;

// Each kind: its chance in a cell on each side, nearest and furthest offset, height, and range.
const GROWTH = [
  ["gum", 0.3, 13, 150, 12, SEEN_TO],
  ["mallee", 0.34, 11, 120, 6, SEEN_TO],
  ["pine", 0.16, 14, 130, 8, SEEN_TO],
  ["saltbush", 0.8, 5, 45, 1.1, 220],
  ["tussock", 0.95, 2.9, 12, 0.6, 110],
  ["rock", 0.25, 4, 30, 0.6, 150],
  ["kangaroo", 0.012, 7, 22, 1.9, 260],
  ["windmill", 0.004, 30, 70, 12, SEEN_TO],
];

export function picture(camera, name, d, x, metres, fade = 1) {
  const sprite = spriteOf(new URL(`../../scenery/${name}.svg`, import.meta.url).href);
  const draw = (pen) => {
    const [left, top, scale] = camera.project(d, x);
    pen.globalAlpha = fade;
    if (sprite && d > NEAR) stand(pen, sprite, left, top, metres * scale);
    pen.globalAlpha = 1;
  };
  return [d, draw];
}

function depthOfCutting(stage, position) {
  const cutting = stage.works.find(([from, to, kind]) => kind === "cutting" && from < position && position < to);
  if (!cutting) return 0;
  const inside = Math.min(position - cutting[0], cutting[1] - position);
  return ease(inside / 55) * (5.5 + 1.4 * chance(Math.round(position / CELL), 9));
}

function* cutting(camera, cell) {
  const ends = [cell, cell + camera.heading].map((each) => each * CELL);
  const [near, far] = ends.map((position) => Math.max(NEAR, camera.distanceTo(position)));
  const [low, high] = ends.map((position) => depthOfCutting(camera.stage, position));
  if (!low && !high) return;
  const draw = (pen) => {
    for (const side of [-1, 1]) {
      const face = (d, depth, up) => [d, side * (3.3 + depth * up * 0.55), depth * up];
      const top = [face(near, low, 1), face(far, high, 1), [far, side * 44], [near, side * 44], [near, side * 3.3]];
      camera.fill(pen, "#a89560", top);
      for (let band = 0; band < 4; band++) {
        const light = (side < 0 ? 47 : 33) + 5 * (band % 2) + 4 * chance(cell, band);
        const [from, to] = [band / 4, (band + 1.04) / 4];
        const corners = [face(near, low, from), face(far + 0.3, high, from), face(far + 0.3, high, to), face(near, low, to)];
        camera.fill(pen, `hsl(${19 + band * 2} 40% ${light}%)`, corners);
      }
    }
  };
  yield [near, draw];
}

function* telegraph(camera, cell) {
  if (cell % POLE_EVERY) return;
  const [d, next] = [cell, cell + POLE_EVERY * camera.heading].map((each) => camera.distanceTo(each * CELL));
  const x = 15 * camera.heading;
  if (d < NEAR || depthOfCutting(camera.stage, cell * CELL)) return;
  const draw = (pen) => {
    const scale = camera.project(d, x)[2];
    pen.strokeStyle = "#4a3f37";
    pen.lineWidth = Math.max(0.5, 0.15 * scale);
    pen.beginPath();
    camera.trace(pen, [[d, x, 0], [d, x, 6.4]]);
    for (const y of [5.4, 6]) camera.trace(pen, [[d, x - 0.8, y], [d, x + 0.8, y]]);
    pen.stroke();
    pen.strokeStyle = "#3a332d66";
    pen.lineWidth = 0.7;
    pen.beginPath();
    for (const arm of [-0.7, 0.7]) {
      const wire = (t) => [d + (next - d) * t, x + arm, 6.1 - 2.4 * t * (1 - t)];
      camera.trace(pen, [-1, -0.75, -0.5, -0.25, 0].map((t) => [Math.max(NEAR, wire(t)[0]), x + arm, wire(-t)[2]]));
    }
    pen.stroke();
  };
  yield [d, draw];
}

function* growth(camera, cell, clearing) {
  for (const [kind, [name, odds, nearest, furthest, metres, range]] of GROWTH.entries()) {
    for (const side of [-1, 1]) {
      const luck = (salt) => chance(cell + salt * 0.37, kind * 2 + side * 0.5);
      const d = camera.distanceTo((cell + luck(1)) * CELL);
      if (d > range || luck(0) > odds) continue;
      const offset = nearest + (furthest - nearest) * luck(2) ** 2;
      if (offset < clearing) continue;
      yield picture(camera, name, d, side * offset * camera.heading, metres * (0.7 + 0.6 * luck(3)), ease((range - d) / 60));
    }
  }
}

function* bridge(camera, from, to) {
  const [near, far] = [from, to].map((position) => camera.distanceTo(position)).sort((a, b) => a - b);
  for (let d = near; d < far && d < SEEN_TO; d += 4) {
    if (d < NEAR) continue;
    const draw = (pen) => {
      pen.strokeStyle = "#4b4f52";
      pen.lineWidth = Math.max(0.6, 0.13 * camera.project(d, 0)[2]);
      pen.beginPath();
      for (const x of [-2.3, 2.3]) {
        camera.trace(pen, [[d, x, 0], [d, x, 1.5], [d + 4, x, 1.5], [d + 4, x, 0], [d, x, 0], [d + 4, x, 1.5]]);
      }
      pen.stroke();
    };
    yield [d, draw];
  }
}

/** How far from the track nothing grows at a position. */
function clearingAt(stage, position) {
  if (stage.roads.some((at) => Math.abs(at - position) < 14)) return Infinity;
  if (stage.works.some(([from, to]) => from - CELL < position && position < to + CELL)) return 44;
  return stage.yards.some((yard) => Math.abs(yard.at - position) < stage.points) ? 19 : 0;
}

export function* lineside(camera) {
  const { stage, heading } = camera;
  const first = Math.round(camera.at / CELL) - 2 * heading;
  for (let step = 0; step < SEEN_TO / CELL; step++) {
    const cell = first + step * heading;
    yield* cutting(camera, cell);
    yield* telegraph(camera, cell);
    yield* growth(camera, cell, clearingAt(stage, cell * CELL));
  }
  for (const [from, to, kind] of stage.works) if (kind === "bridge") yield* bridge(camera, from, to);
  for (const at of stage.roads) {
    const d = camera.distanceTo(at);
    if (d > NEAR && d < SEEN_TO) yield picture(camera, "ute", d, -11, 1.9);
  }
}
