// Platforms and buildings, as [distance, draw] pairs. They stand on the left of a Down train.

import { EYE } from "./camera.js";
import { picture } from "./lineside.js";

const NEAR = 1.5 - EYE.behind;
const SEEN_TO = 700;
const PLATFORM = { from: -50, to: 96, edge: 2.25, back: 6.2, height: 0.6 };
const BUILDING = { from: 66, to: 86, front: 6.2, back: 12, eaves: 4.2, ridge: 6.2, verandah: 3.3 };

function extent(camera, yard, { from, to }) {
  const [near, far] = [from, to].map((offset) => camera.distanceTo(yard.at + offset)).sort((a, b) => a - b);
  return far > NEAR && near < SEEN_TO ? [Math.max(near, NEAR), far, near] : null;
}

function platform(camera, side, [near, far]) {
  const [edge, back, y] = [side * PLATFORM.edge, side * PLATFORM.back, PLATFORM.height];
  return (pen) => {
    camera.fill(pen, "#6f5d4c", [[near, back], [near, edge], [far, edge], [far, edge, y], [near, edge, y], [near, back, y]]);
    camera.fill(pen, "#d3c4a8", [[near, edge, y], [far, edge, y], [far, back, y], [near, back, y]]);
    camera.fill(pen, "#f5f1e6", [[near, edge, y], [far, edge, y], [far, edge + side * 0.25, y], [near, edge + side * 0.25, y]]);
  };
}

function building(camera, side, name, [near, far, start]) {
  const { eaves, ridge, verandah } = BUILDING;
  const [front, back, posts] = [BUILDING.front, BUILDING.back, PLATFORM.edge + 1].map((x) => x * side);
  const middle = (front + back) / 2;
  return (pen) => {
    const wall = (colour, x, from, to, low, high) =>
      to > NEAR && camera.fill(pen, colour, [[from, x, low], [to, x, low], [to, x, high], [from, x, high]]);
    const gable = (colour, d, left, right, low, high) =>
      camera.fill(pen, colour, [[d, left, low], [d, right, low], [d, right, high], [d, left, high]]);
    wall("#b39468", front, near, far, 0, eaves);
    for (let d = start + 1.5; d < far - 2; d += 3.8) wall("#3d3a3c", front, d, d + 1.4, 1.3, 3.1);
    camera.fill(pen, "#8c9396", [[near, front, eaves], [far, front, eaves], [far, middle, ridge], [near, middle, ridge]]);
    camera.fill(pen, "#dcc294", [[near, front], [near, front, eaves], [near, middle, ridge], [near, back, eaves], [near, back]]);
    for (const x of [front, back - side * 0.45]) gable("#a5563b", near, x, x + side * 0.45, 0, eaves);
    gable("#a5563b", near, middle - 0.4, middle + 0.4, ridge - 0.5, ridge + 1);
    gable("#f5f1e6", near, middle - 0.7, middle + 0.7, 1.1, 3);
    gable("#46505a", near, middle - 0.55, middle + 0.55, 1.25, 2.85);
    camera.fill(pen, "#6f4a3a", [[near, front, eaves], [far, front, eaves], [far, posts, verandah], [near, posts, verandah]]);
    for (let d = start; d <= far; d += 5) if (d > NEAR) gable("#f5f1e6", d, posts, posts + side * 0.16, 0.6, verandah);
    gable("#1d3f5e", near, middle - 2.2, middle + 2.2, 3.3, 4.2);
    const [x, y, scale] = camera.project(near, middle, 3.5);
    Object.assign(pen, { fillStyle: "#fff", textAlign: "center", font: `700 ${0.7 * scale}px Georgia, serif` });
    pen.fillText(name, x, y, 4 * scale);
  };
}

export function* stations(camera) {
  const side = -camera.heading;
  for (const yard of camera.stage.yards) {
    const [deck, house] = [PLATFORM, BUILDING].map((part) => extent(camera, yard, part));
    if (deck) yield [deck[1], platform(camera, side, deck)];
    if (house) yield [house[0], building(camera, side, yard.name, house)];
    const tank = camera.distanceTo(yard.at + 150);
    if (tank > NEAR && tank < SEEN_TO) yield picture(camera, "tank", tank, side * 13, 8);
  }
}
