// The yard, for either seat in it.

import "./live.js";
import "./noises.js";
import { frameMs, watch } from "./socket.js";
import { YardView } from "./view/yard_view.js";

const view = new YardView(document.querySelector(".work"));

let isCut = true;
watch("snapshot", () => (isCut = true));
watch("scene", ({ dataset }) => {
  view.show(JSON.parse(dataset.scene), isCut ? 0 : frameMs());
  isCut = false;
});
watch("news", (news) => news.closest(".window").classList.toggle("jolted", news.textContent.includes("!")));
