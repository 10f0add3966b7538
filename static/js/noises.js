// Whistles and bangs, heard and captioned.

import { byId, watch } from "./socket.js";
import { sound } from "./sound.js";

const CAPTION_MS = 2200;
const NOISES = {
  long: ["Whistle: long", "whistle", "long"],
  short: ["Whistle: short", "whistle", "short"],
  bang: ["BANG!", "detonator", "short"],
  hoop: ["Your fireman has the order from the hoop."],
};

let captionTimer;
watch("sound", ({ dataset }) => {
  const [caption, sounder, length] = NOISES[dataset.noise];
  if (sounder) sound(sounder, [length]);
  byId("whistling").textContent = caption;
  clearTimeout(captionTimer);
  captionTimer = setTimeout(() => (byId("whistling").textContent = ""), CAPTION_MS);
});
