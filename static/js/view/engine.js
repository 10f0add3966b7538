// The driver's own engine, seen along its left side, and its exhaust.

import { EYE } from "./camera.js";

const BOILER = { height: 2.05, radius: 0.72 };
const CHIMNEY = { depth: 8.2, top: 3.55 };

/** Projects a point that moves with the cab: metres from the eye, right of centre, and up. */
function fixed({ width, horizon, focal }, depth, x, y) {
  const scale = focal / depth;
  return [width / 2 + (x + EYE.left) * scale, horizon + (EYE.height - y) * scale, scale];
}

function gloss(pen, from, to, colours) {
  const gradient = pen.createLinearGradient(...from, ...to);
  colours.forEach((colour, index) => gradient.addColorStop(index / (colours.length - 1), colour));
  return gradient;
}

function panel(pen, camera, colour, corners) {
  pen.beginPath();
  for (const corner of corners) pen.lineTo(...fixed(camera, ...corner).slice(0, 2));
  pen.fillStyle = colour;
  pen.fill();
}

function fitting(pen, camera, depth, radius, top, colours, roundness, base = BOILER.height + BOILER.radius) {
  const [x, y, scale] = fixed(camera, depth, 0, top);
  const [half, height] = [radius * scale, (top - base + 0.16) * scale];
  pen.fillStyle = gloss(pen, [x - half, 0], [x + half, 0], colours);
  pen.beginPath();
  pen.roundRect(x - half, y, half * 2, height, [half * roundness, half * roundness, 0, 0]);
  pen.ellipse(x, y + height * 0.94, half * 1.18, half * 0.24, 0, 0, 2 * Math.PI);
  pen.fill();
  return [x, y, half];
}

function steam(pen, camera) {
  const [black, green, brass] = [["#111", "#4a4d50", "#17181a", "#050505"], ["#0e1c16", "#47705a", "#1b3327", "#0b1611"], ["#6d511c", "#f6e2a0", "#b98f35", "#5a4013"]];
  panel(pen, camera, "#202224", [[9, -1.12, 1.25], [9, 0, 1.25], [1, 0, 1.25], [1, -1.12, 1.25]]);
  panel(pen, camera, "#8b8f92", [[9, -1.12, 1.25], [9, -1.08, 1.25], [1, -1.08, 1.25], [1, -1.12, 1.25]]);
  for (let slice = 0; slice < 360; slice++) {
    const depth = 8.8 - slice / 50;
    const [x, y, scale] = fixed(camera, depth, 0, BOILER.height);
    const radius = BOILER.radius * scale;
    const colours = depth > 7.4 ? black : slice % 62 < 2 ? brass : green;
    pen.fillStyle = gloss(pen, [x - radius, y + radius * 0.2], [x + radius * 0.2, y - radius], [colours[3], colours[2], colours[1], colours[2]]);
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
  }
  const [x, y, half] = fitting(pen, camera, CHIMNEY.depth, 0.2, CHIMNEY.top, black, 0);
  pen.fillStyle = gloss(pen, [x - half, 0], [x + half, 0], ["#5c2f18", "#e0a070", "#8a4a26"]);
  pen.fillRect(x - half * 1.2, y, half * 2.4, half * 0.45);
  fitting(pen, camera, 5.6, 0.3, 3.16, brass, 0.9);
  panel(pen, camera, "#d4d7d9", [[8.4, -0.68, 2.45], [8.4, -0.68, 2.48], [1, -0.68, 2.48], [1, -0.68, 2.45]]);
}

function nose(pen, camera, length) {
  // Rounded slices from the tip back to the windscreen, each a little wider and higher.
  for (let slice = 0; slice <= 80; slice++) {
    const swell = Math.sin(((slice / 80) * Math.PI) / 2) ** 0.6;
    const [x, y, scale] = fixed(camera, length - (slice / 80) * (length - 1.6), 0, 1.95 + 0.55 * swell);
    const half = (0.9 + 0.6 * swell) * scale;
    const isStripe = slice > 8 && slice < 14;
    pen.fillStyle = gloss(pen, [x - half, 0], [x, 0], isStripe ? ["#77736a", "#f1ecdd", "#bdb7a8"] : ["#2c1210", "#96473f", "#64292a"]);
    pen.beginPath();
    pen.roundRect(x - half, y, half * 2, camera.height, scale * 0.5);
    pen.fill();
  }
  fitting(pen, camera, length * 0.8, 0.11, 2.52, ["#555", "#f4f4f0", "#999", "#444"], 0.9, 2.3);
}

function dashboard(pen, { width, height }) {
  pen.fillStyle = gloss(pen, [0, height * 0.9], [0, height], ["#4a5058", "#1d2126"]);
  pen.beginPath();
  pen.ellipse(width / 2, height * 1.04, width * 0.62, height * 0.13, 0, 0, 2 * Math.PI);
  pen.fill();
}

/** The engine does not move in the window, so it is painted once for each size. */
export function paintEngine(camera) {
  const layer = Object.assign(document.createElement("canvas"), { width: camera.width, height: camera.height });
  const pen = layer.getContext("2d");
  if (camera.stage.power === "steam") steam(pen, camera);
  else if (camera.stage.power === "tram") dashboard(pen, camera);
  else nose(pen, camera, camera.stage.power === "diesel" ? 5 : 3.6);
  return layer;
}

export class Exhaust {
  puffs = [];
  owed = 0;

  draw(pen, camera, seconds, effort, speed, isWhistling) {
    this.owed += seconds * (5 + 16 * effort);
    for (; this.owed >= 1; this.owed--) {
      this.puffs.push({ depth: CHIMNEY.depth, x: 0, y: CHIMNEY.top, age: 0, lift: 0.7 + 2.2 * effort, drift: Math.random() });
    }
    if (isWhistling) this.puffs.push({ depth: 4.4, x: -0.1, y: 3, age: 0.3, lift: 2.6, drift: Math.random() });
    this.puffs = this.puffs.filter((puff) => puff.age < 1.6 && puff.depth > 2);
    for (const puff of this.puffs) {
      puff.age += seconds;
      puff.y += puff.lift * seconds;
      puff.x += (0.1 + 0.7 * puff.drift) * seconds;
      puff.depth -= Math.min(speed, 12) * puff.age * seconds;
      const [x, y, scale] = fixed(camera, Math.max(puff.depth, 1), puff.x, puff.y);
      const radius = (0.16 + 0.45 * puff.age) * scale;
      const cloud = pen.createRadialGradient(x, y, radius * 0.3, x, y, radius);
      cloud.addColorStop(0, `rgb(250 248 244 / ${Math.max(0, 0.6 - puff.age * 0.37)})`);
      cloud.addColorStop(1, "rgb(250 248 244 / 0)");
      pen.fillStyle = cloud;
      pen.fillRect(x - radius, y - radius, radius * 2, radius * 2);
    }
  }
}
