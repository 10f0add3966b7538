// The Crew panel, in a lesson that has an emergency.

import { fieldsOf } from "./drafts.js";
import "./live.js";
import { reveal } from "./panels.js";
import { byId, send, watch } from "./socket.js";
import { view } from "./window.js";

const protecting = byId("protecting");
if (protecting) {
  const { kind, count } = protecting.elements;
  const askWhatItNeeds = () => (count.hidden = count.disabled = kind.value !== "detonators");
  kind.addEventListener("change", askWhatItNeeds);
  askWhatItNeeds();
  protecting.addEventListener("submit", (event) => {
    event.preventDefault();
    send({ do: "protect", ...fieldsOf(protecting) });
  });
}

// The order pad and this panel share a place.
byId("crew").addEventListener("shown", () => {
  reveal("pad", false);
  byId("crew").querySelector("button").focus();
});
byId("pad").addEventListener("shown", () => reveal("crew", false));

watch("doing", ({ dataset }) => {
  view.isUnlit = "unlit" in dataset;
  if (view.isFromTheRear === "led" in dataset) return;
  view.isFromTheRear = "led" in dataset;
  reveal("crew", false);
});

let wasStanding = true;
watch("motion", ({ dataset }) => {
  const isStanding = Number(dataset.speed) === 0;
  if (wasStanding && !isStanding) reveal("crew", false);
  wasStanding = isStanding;
});

// A demonstration shows the sketch as things are put out.
watch("sketch", (sketch) => document.body.matches(".show") && sketch.querySelector("button") && reveal("crew", true));
