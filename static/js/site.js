// The protection officer's seat: putting things out, speaking to the gang, and the paperwork.

import { fieldsOf, restore, settle } from "./drafts.js";
import { enter, isTyping } from "./focus.js";
import "./live.js";
import { reveal } from "./panels.js";
import { byId, send, watch } from "./socket.js";
import "./window.js";

const PAUSE_IN_TYPING_MS = 700;
const placing = byId("placing");
const { kind, post, faces, figure } = placing.elements;

function askWhatItNeeds() {
  const needs = kind.selectedOptions[0].dataset;
  faces.disabled = needs.faces === undefined;
  Object.assign(figure, { disabled: !needs.figure, placeholder: needs.figure ?? "", ariaLabel: needs.figure ?? "Speed" });
}
kind.addEventListener("change", askWhatItNeeds);
askWhatItNeeds();

function sends(form, action) {
  form?.addEventListener("submit", async (event) => {
    event.preventDefault();
    const isDone = await send({ do: action, ...fieldsOf(form) });
    if (isDone) document.activeElement.blur();
    if (isDone && form !== placing) form.reset();
  });
}
sends(placing, "place-sign");
sends(byId("recording"), "record");

document.addEventListener("click", ({ target, clientX, clientY }) => {
  const map = target.closest(".map");
  if (!map) return;
  const { x } = new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM().inverse());
  const [low, high] = [Number(map.dataset.low), Number(map.dataset.high)];
  post.value = (low + ((high - low) * x) / map.viewBox.baseVal.width).toFixed(2);
  post.focus();
});

let timer;
async function write() {
  clearTimeout(timer);
  const form = byId("work-copy");
  const fields = fieldsOf(form);
  if (fields.kind && (await send({ do: "write-work", ...fields }))) settle(form, fields);
}
const pad = byId("pad");
pad.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(write, PAUSE_IN_TYPING_MS);
});
pad.addEventListener("shown", () => isTyping(document.activeElement) || enter(pad));
pad.addEventListener("change", write);
pad.addEventListener("submit", (event) => event.preventDefault());
watch("work-copy", (form) => {
  if (form.querySelector("fieldset").disabled) return document.body.matches(".show") || reveal("pad", false);
  return restore(form) && write();
});

let wasDictating = false;
watch("caption", ({ dataset }) => {
  const isDictating = "dictating" in dataset;
  if (isDictating !== wasDictating && (isDictating || document.body.matches(".show"))) reveal("pad", isDictating);
  wasDictating = isDictating;
});
