// The view, and what is heard with it, for any seat that is out on the railway.

import "./noises.js";
import { byId, frameMs, watch } from "./socket.js";
import { SECONDS } from "./sound.js";
import { CabView } from "./view/cab_view.js";

export const view = new CabView(document.querySelector(".window canvas"), JSON.parse(byId("stage").textContent));

watch("snapshot", () => view.cut());
watch("motion", ({ dataset }) => view.moveTo(Number(dataset.at), frameMs()));
watch("sight", ({ dataset }) => view.see(JSON.parse(dataset.sight)));
watch("others", ({ dataset }) => view.seeTrains(JSON.parse(dataset.trains), frameMs()));

watch("sound", ({ dataset }) => dataset.noise in SECONDS && view.whistle(SECONDS[dataset.noise]));
