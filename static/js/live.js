// What every seat has: pausing, pace and the radio.

import { fieldsOf, restore, settle } from "./drafts.js";
import { usesKeys } from "./focus.js";
import { reveal } from "./panels.js";
import { byId, send, watch } from "./socket.js";
import { hush, play, speak } from "./sound.js";
import "./voice.js";

const REFUSAL_MS = 6000;
const isPaused = () => byId("status").dataset.paused !== "false";

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  const { key, shows, pace, dismisses, ...action } = button.dataset;
  if (action.do) send(action);
  if (pace) send({ do: byId("frame").dataset.pace === pace ? "normal" : pace });
  if (dismisses !== undefined) button.closest(".correction").remove();
});

watch("frame", ({ dataset }) => {
  for (const button of document.querySelectorAll("button[data-pace]")) {
    button.setAttribute("aria-pressed", button.dataset.pace === dataset.pace);
  }
});

// An instructor has no pause card, and goes on using the desk.
const pauseCard = byId("paused");
pauseCard?.showModal();
pauseCard?.addEventListener("close", () => isPaused() && pauseCard.showModal());
watch("status", (status) => {
  if (!isPaused()) return pauseCard?.close();
  hush();
  if (pauseCard && !pauseCard.open) pauseCard.showModal();
  status.querySelector("button")?.focus();
});

for (const box of document.querySelectorAll("[data-setting]")) {
  box.checked = localStorage.getItem(box.dataset.setting) !== "off";
  box.addEventListener("change", () => localStorage.setItem(box.dataset.setting, box.checked ? "on" : "off"));
}

let refusalTimer;
watch("answer", ({ dataset }) => {
  if (!dataset.refusal) return;
  Object.assign(byId("refusal"), { textContent: dataset.refusal, hidden: false });
  clearTimeout(refusalTimer);
  refusalTimer = setTimeout(() => (byId("refusal").hidden = true), REFUSAL_MS);
});

const log = byId("transcript").parentElement;
const showLatest = () => (log.scrollTop = log.scrollHeight);
new MutationObserver(() => {
  showLatest();
  for (const clip of log.querySelectorAll("audio[data-fresh]")) {
    delete clip.dataset.fresh;
    play(clip);
  }
}).observe(byId("transcript"), { childList: true });
new ResizeObserver(showLatest).observe(log);

watch("caption", (caption) => {
  const words = caption.querySelector("[data-spoken]");
  if (words) speak(words.textContent);
});

const radio = byId("speak");

/** Adds words to the end of a field, as if they had been typed. */
export function append(field, words, separator = " ") {
  field.value = `${field.value.trimEnd()}${separator}${words} `.trimStart();
  if (!(usesKeys() && document.activeElement.closest(".palette"))) field.focus();
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("click", ({ target }) => {
  const phrase = target.closest("#phrases [data-words], [data-says]")?.dataset;
  const time = byId("clock").lastChild?.textContent;
  if (phrase && radio) append(radio.elements.text, (phrase.words ?? phrase.says).replace("(time now)", time));
});

/** Sends what is in the message field, as "say" on the radio or "tell" in person. */
async function sayIn(how) {
  const field = radio.elements.text;
  const sent = fieldsOf(radio);
  // Leaving the field first lets the driving keys work again at once.
  field.blur();
  if (!(await send({ do: how, ...sent }))) return;
  settle(radio, sent);
  if (field.value === sent.text) field.value = "";
  reveal("phrases", false);
}

function transmit(event) {
  event.preventDefault();
  sayIn("say");
}

if (radio) {
  restore(radio);
  radio.addEventListener("submit", transmit);
  byId("tell")?.addEventListener("click", () => sayIn("tell"));
  radio.elements.text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey) transmit(event);
  });
}
