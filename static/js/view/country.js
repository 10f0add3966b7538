// Sky, hills and ground. The skyline is fixed to the compass, so it swings by on curves.

import { chance } from "./camera.js";

const LANDS = {
  ranges: { ridges: ["#a7a6c2", "#9a8794", "#8f8463"], height: 1, ground: ["#cdb484", "#bf8f58"], patch: "#a9a062" },
  farmland: { ridges: ["#a9bccb", "#92a79b", "#93a06a"], height: 0.5, ground: ["#c9c48c", "#b5a861"], patch: "#8fa05a" },
  town: { ridges: ["#b4c2cf", "#a5b2bd", "#9aa3a8"], height: 0.3, ground: ["#b9b6ae", "#a19d95"], patch: "#aeaaa1" },
};
const CLOUDS = 16;
const PATCH_EVERY = 14;

function shade(pen, top, bottom, colours) {
  const gradient = pen.createLinearGradient(0, top, 0, bottom);
  colours.forEach((colour, index) => gradient.addColorStop(index / (colours.length - 1), colour));
  pen.fillStyle = gradient;
  pen.fillRect(0, top, pen.canvas.width, bottom - top);
}

function clouds(pen, { width, horizon, focal, bearing }) {
  pen.fillStyle = "#ffffffb8";
  pen.beginPath();
  for (let cloud = 0; cloud < CLOUDS; cloud++) {
    const turn = ((cloud + chance(cloud)) / CLOUDS) * 2 * Math.PI - bearing;
    const x = width / 2 + Math.atan2(Math.sin(turn), Math.cos(turn)) * focal;
    const y = horizon - focal * (0.16 + 0.12 * chance(cloud, 1));
    for (let puff = -2; puff <= 2; puff++) {
      const size = focal * (0.017 - 0.004 * Math.abs(puff) + 0.008 * chance(cloud, puff));
      pen.moveTo(x + puff * focal * 0.024, y - size * 0.6);
      pen.ellipse(x + puff * focal * 0.024, y - size * 0.6, size * 1.7, size * 0.7, 0, 0, 2 * Math.PI);
    }
  }
  pen.fill();
}

function ridge(pen, { width, horizon, focal, bearing }, layer, land) {
  pen.fillStyle = land.ridges[layer];
  pen.beginPath();
  pen.moveTo(0, horizon + 2);
  for (let x = 0; x <= width + 5; x += 5) {
    const turn = bearing + (x - width / 2) / focal + layer * 2.1;
    const peaks = 1 - Math.abs(Math.sin(turn * 5 + Math.sin(turn * 3)));
    const rise = 0.42 + 0.34 * peaks + 0.16 * Math.sin(turn * 13) + 0.05 * Math.sin(turn * 37) + 0.015 * Math.sin(turn * 113);
    pen.lineTo(x, horizon - rise * focal * land.height * [0.135, 0.085, 0.036][layer]);
  }
  pen.lineTo(width + 5, horizon + 2);
  pen.fill();
}

function patches(pen, camera, colour) {
  pen.fillStyle = `${colour}70`;
  pen.beginPath();
  const first = Math.round(camera.at / PATCH_EVERY);
  for (let step = 0; step < 26; step++) {
    const cell = first + step * camera.heading;
    const d = camera.distanceTo(cell * PATCH_EVERY);
    for (const side of [-1, 1]) {
      const [across, size] = [side * camera.heading * (9 + 70 * chance(cell, side) ** 2), 3 + 7 * chance(cell, side + 5)];
      const corner = (turn) => [Math.max(-6, d + Math.sin(turn) * size * 1.3), across + Math.cos(turn) * size];
      camera.trace(pen, Array.from({ length: 10 }, (_, index) => corner((index * Math.PI) / 5)));
    }
  }
  pen.fill();
}

export function drawCountry(pen, camera) {
  const land = LANDS[camera.stage.country];
  shade(pen, 0, camera.horizon + 1, ["#4f93cc", "#9cc6e4", "#f1ead6"]);
  clouds(pen, camera);
  land.ridges.forEach((_, layer) => ridge(pen, camera, layer, land));
  shade(pen, camera.horizon, camera.height, land.ground);
  patches(pen, camera, land.patch);
}
