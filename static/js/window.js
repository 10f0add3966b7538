// The view, and what is heard with it, for any seat that is out on the railway.

import { byId, watch } from "./socket.js";
import { SECONDS, sound } from "./sound.js";
import { CabView } from "./view/cab_view.js";

const FRAME_MS = Number(document.body.dataset.frameMs);
const CAPTION_MS = 2200;
const NOISES = {
  long: ["Whistle: long", "whistle", "long"],
  short: ["Whistle: short", "whistle", "short"],
  bang: ["BANG!", "detonator", "short"],
  hoop: ["Your fireman has the order from the hoop."],
};

export const view = new CabView(document.querySelector(".window canvas"), JSON.parse(byId("stage").textContent));

watch("snapshot", () => view.cut());
watch("motion", ({ dataset }) => view.moveTo(Number(dataset.at), FRAME_MS));
watch("sight", ({ dataset }) => view.see(JSON.parse(dataset.sight)));
watch("others", ({ dataset }) => view.seeTrains(JSON.parse(dataset.trains), FRAME_MS));

let captionTimer;
watch("sound", ({ dataset }) => {
  const [caption, sounder, length] = NOISES[dataset.noise];
  if (sounder) sound(sounder, [length]);
  if (sounder === "whistle") view.whistle(SECONDS[length]);
  byId("whistling").textContent = caption;
  clearTimeout(captionTimer);
  captionTimer = setTimeout(() => (byId("whistling").textContent = ""), CAPTION_MS);
});
