// The Train Controller's desk: its tabs, the order pad, checking a read-back, and the graph.

import { fieldsOf, restore, settle } from "./drafts.js";
import { enter } from "./focus.js";
import { onKey } from "./keys.js";
import { append } from "./live.js";
import { reveal } from "./panels.js";
import { byId, send, watch } from "./socket.js";

const PAUSE_IN_TYPING_MS = 500;
const desk = document.querySelector(".blotter");

function turnTo(name) {
  for (const tab of document.querySelectorAll("[data-tab-for]")) {
    const isChosen = tab.dataset.tabFor === name;
    tab.setAttribute("aria-pressed", isChosen);
    byId(`tab-${tab.dataset.tabFor}`).hidden = !isChosen;
  }
  reveal("clauses", false);
}
turnTo("order");

let timer;
async function saveDraft() {
  const pad = byId("order-pad");
  const fields = fieldsOf(pad);
  if (await send({ do: "draft", ...fields })) settle(pad, fields);
}

desk.addEventListener("input", ({ target }) => {
  if (target.form?.id !== "order-pad") return;
  clearTimeout(timer);
  timer = setTimeout(saveDraft, PAUSE_IN_TYPING_MS);
});

desk.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearTimeout(timer);
  const form = event.target;
  const fields = fieldsOf(form);
  if (!(await send({ do: form.dataset.sends, ...fields }))) return;
  settle(form, fields);
  if (form.dataset.sends === "plot") form.elements.start.value = form.elements.end.value = "";
  document.activeElement.blur();
});

// Enter moves on through a form that is dictated, so that nothing goes out half written.
desk.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("[data-sends^=dictate] input")) return;
  event.preventDefault();
  const fields = [...event.target.form.elements];
  fields[fields.indexOf(event.target) + 1].focus();
});

watch("snapshot", () => {
  for (const form of desk.querySelectorAll("[data-keeps]")) {
    if (restore(form) && form.id === "order-pad") saveDraft();
  }
});

const words = () => [...byId("checking").querySelectorAll("[data-word]")];
const isUnderlined = (word) => word.getAttribute("aria-pressed") === "true";
// Quick presses run ahead of the server's last word, so those on their way are remembered.
const onTheirWay = new Set();

async function underline(word, on) {
  if (!word) return;
  onTheirWay.add(word);
  await send({ do: "underline", word: word.dataset.word, on });
  onTheirWay.delete(word);
}
const underlineNext = () => {
  const from = words().findLastIndex((word) => isUnderlined(word) || onTheirWay.has(word));
  underline(words()[from + 1], true);
};
onKey("u", underlineNext);

let suggested = "";
watch("desk", ({ dataset }) => {
  const underlined = dataset.underlined.split(" ");
  for (const word of words()) word.setAttribute("aria-pressed", underlined.includes(word.dataset.word));
  for (const section of desk.querySelectorAll("[data-section]")) {
    section.setAttribute("aria-pressed", dataset.blocked.split("|").includes(section.dataset.section));
  }
  const number = byId("work-form")?.elements.number;
  if (number && number.defaultValue !== dataset.number) number.value = number.defaultValue = dataset.number;
  if (dataset.tab && dataset.tab !== suggested) turnTo(dataset.tab);
  suggested = dataset.tab;
});

watch("read-back", (heard) => (heard.scrollTop = heard.scrollHeight));

function choosePlace(name) {
  const { start, end, trace } = byId("plot").elements;
  turnTo("plot");
  (start.value && trace.value === "authorised" ? end : start).value = name;
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  const { tabFor, word, section, place, words: clause } = button.dataset;
  if (tabFor) {
    turnTo(tabFor);
    enter(byId(`tab-${tabFor}`));
  }
  if (word && !button.dataset.do) underline(button, !isUnderlined(button));
  if (section) send({ do: "block", section, on: button.getAttribute("aria-pressed") !== "true" });
  if (place) choosePlace(place);
  if (button.id === "underline-next") underlineNext();
  if (clause && button.closest("#clauses")) {
    const { text } = byId("order-pad").elements;
    const startsALine = button.closest("[aria-label=Clauses]") && !/Now\s*$/.test(text.value);
    append(text, clause, startsALine ? "\n" : " ");
  }
});
