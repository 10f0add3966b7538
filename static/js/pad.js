// The crew's order pad. Writing is sent as it happens, so the server's copy is the one that counts.

import { fieldsOf, restore, settle } from "./drafts.js";
import { isTyping } from "./focus.js";
import "./live.js";
import { reveal } from "./panels.js";
import { byId, send, watch } from "./socket.js";

const PAUSE_IN_TYPING_MS = 700;
const sheets = byId("pad");
let showing = "0";
let suggested = null;
let timer;

const isWriting = () => document.activeElement.matches(".sheet :is(input, textarea)");

function turnTo(number) {
  showing = number;
  for (const sheet of sheets.querySelectorAll(".sheet")) sheet.hidden = sheet.dataset.sheet !== number;
  for (const tab of byId("sheet-tabs").children) tab.setAttribute("aria-pressed", tab.dataset.turnsTo === number);
}

async function write(form) {
  clearTimeout(timer);
  const fields = fieldsOf(form);
  const action = { do: "time" in fields ? "write-time" : "write", sheet: form.dataset.sheet, ...fields };
  if (await send(action)) settle(form, fields);
}

function takeUpPen() {
  if (isTyping(document.activeElement)) return;
  const fields = [...sheets.querySelectorAll(".sheet:not([hidden]) :is(input, textarea)")];
  fields.find((field) => !field.value)?.focus();
}

sheets.addEventListener("input", ({ target }) => {
  clearTimeout(timer);
  timer = setTimeout(write, PAUSE_IN_TYPING_MS, target.form);
});
sheets.addEventListener("change", ({ target }) => target.form.isConnected && write(target.form));
sheets.addEventListener("submit", (event) => event.preventDefault());
sheets.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input")) return;
  event.preventDefault();
  const fields = [...event.target.form.querySelectorAll("input, textarea")];
  const next = fields[fields.indexOf(event.target) + 1];
  if (next) next.focus();
  else event.target.blur();
});
new MutationObserver(() => turnTo(showing)).observe(sheets, { childList: true, subtree: true });

sheets.addEventListener("shown", takeUpPen);
sheets.addEventListener("click", ({ target }) => target.dataset.turnsTo && turnTo(target.dataset.turnsTo));

watch("sheet-tabs", ({ dataset }) => {
  turnTo(dataset.current === suggested ? showing : dataset.current);
  suggested = dataset.current;
});

watch("snapshot", () => {
  for (const form of sheets.querySelectorAll("[data-keeps]")) if (restore(form)) write(form);
});

let wasDictating = false;
watch("caption", (caption) => {
  const isDictating = "dictating" in caption.dataset;
  if (isDictating && !wasDictating && !isWriting()) reveal("pad", true);
  wasDictating = isDictating;
});

// Nobody should be driving with the pad over the window.
let wasStanding = true;
watch("motion", ({ dataset }) => {
  const isStanding = Number(dataset.speed) === 0;
  if (wasStanding && !isStanding) reveal("pad", false);
  wasStanding = isStanding;
});
watch("sight", (sight) => sight.querySelector("figure, .plate") && !isWriting() && reveal("pad", false));
