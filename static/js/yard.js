// The yard, for either seat in it.

import "./live.js";
import "./noises.js";
import { watch } from "./socket.js";
import { YardView } from "./view/yard_view.js";

const FRAME_MS = Number(document.body.dataset.frameMs);
const view = new YardView(document.querySelector(".work"));

let glideMs = 0;
watch("snapshot", () => (glideMs = 0));
watch("scene", ({ dataset }) => {
  view.show(JSON.parse(dataset.scene), glideMs);
  glideMs = FRAME_MS;
});
watch("news", (news) => news.closest(".window").classList.toggle("jolted", news.textContent.includes("!")));
