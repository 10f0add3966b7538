// A street: its buildings and overhead wire, as [distance, draw] pairs, and its paving.

import { EYE, chance } from "./camera.js";

const LOT = 18;
const SEEN_TO = 420;
const NEAR = 1.5 - EYE.behind;
const FRONTAGE = 13;
const STOREY = 3.4;
const WALLS = [[24, 38, 58], [38, 34, 72], [12, 34, 48], [205, 12, 64], [46, 26, 80]];

function building(camera, cell, side) {
  const [start, far] = [cell, cell + 1].map((each) => camera.distanceTo(each * LOT)).sort((a, b) => a - b);
  const near = Math.max(NEAR, start);
  const x = side * camera.heading * FRONTAGE;
  const storeys = 2 + Math.floor(4 * chance(cell, side));
  const [hue, depth, light] = WALLS[Math.floor(WALLS.length * chance(cell, side + 3))];
  const top = storeys * STOREY + 0.8;
  const draw = (pen) => {
    const wall = (colour, from, to, low, high) =>
      to > NEAR && camera.fill(pen, colour, [[Math.max(NEAR, from), x, low], [to, x, low], [to, x, high], [Math.max(NEAR, from), x, high]]);
    camera.fill(pen, `hsl(${hue} ${depth}% ${light - 14}%)`, [[near, x], [near, x * 2.4], [near, x * 2.4, top], [near, x, top]]);
    wall(`hsl(${hue} ${depth}% ${light - (x > 0 ? 6 : 0)}%)`, near, far, 0, top);
    if (near > SEEN_TO / 2) return;
    for (let storey = 0; storey < storeys; storey++) {
      for (let d = start + 1.5; d < far - 2; d += 4.2) wall("#3d4a56", d, d + (storey ? 1.8 : 3), storey * STOREY + 0.9, storey * STOREY + 2.7);
    }
  };
  return [far, draw];
}

function wire(camera, cell) {
  const d = camera.distanceTo(cell * LOT);
  const draw = (pen) => {
    pen.strokeStyle = "#33383d";
    pen.lineWidth = Math.max(0.6, 0.16 * camera.project(d, 0)[2]);
    pen.beginPath();
    camera.trace(pen, [[d, -7.5], [d, -7.5, 6.8], [d, 0, 6.2]]);
    pen.stroke();
    pen.lineWidth = 0.8;
    pen.beginPath();
    camera.trace(pen, [[d, 0, 6.2], [Math.max(NEAR, d - 2 * LOT), 0, 6.2]]);
    pen.stroke();
  };
  return [d, draw];
}

export function* town(camera) {
  const first = Math.floor(camera.at / LOT);
  for (let step = -1; step < SEEN_TO / LOT; step++) {
    const cell = first + step * camera.heading;
    const isAStreet = camera.stage.roads.some((at) => Math.abs(at - (cell + 0.5) * LOT) < LOT);
    if (!isAStreet) yield* [-1, 1].map((side) => building(camera, cell, side));
    if (cell % 2 === 0 && camera.distanceTo(cell * LOT) > NEAR) yield wire(camera, cell);
  }
}
