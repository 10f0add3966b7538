// The view, and what is heard with it, for any seat that is out on the railway.

import "./noises.js";
import { byId, watch } from "./socket.js";
import { SECONDS } from "./sound.js";
import { CabView } from "./view/cab_view.js";

const FRAME_MS = Number(document.body.dataset.frameMs);

export const view = new CabView(document.querySelector(".window canvas"), JSON.parse(byId("stage").textContent));

watch("snapshot", () => view.cut());
watch("motion", ({ dataset }) => view.moveTo(Number(dataset.at), FRAME_MS));
watch("sight", ({ dataset }) => view.see(JSON.parse(dataset.sight)));
watch("others", ({ dataset }) => view.seeTrains(JSON.parse(dataset.trains), FRAME_MS));

watch("sound", ({ dataset }) => dataset.noise in SECONDS && view.whistle(SECONDS[dataset.noise]));
