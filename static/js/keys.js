// An element with data-key is pressed, or focused if it is a field, by that key.

import { isForTheFocus, isTyping } from "./focus.js";

const handlers = new Map();
export const onKey = (key, handler) => handlers.set(key, handler);

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || isForTheFocus(event)) return;
  if (isTyping(event.target)) {
    if (event.key === "Escape") event.target.blur();
    return;
  }
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (key === "Enter" && event.target.matches("a, button, summary")) return;
  // These look like buttons. Left alone, Enter would give the form's first signal or call.
  if (key === "Enter" && event.target.matches(".holdings input")) {
    event.preventDefault();
    return event.target.click();
  }
  if (key.length === 1 && (event.repeat || localStorage.getItem("keys") === "off")) return;

  const dialog = document.querySelector("dialog[open]");
  const target = (dialog ?? document).querySelector(`[data-key="${CSS.escape(key)}"]:not(:disabled)`);
  const handler = dialog ? null : handlers.get(key);
  if (!target && !handler) return;
  event.preventDefault();
  if (handler) handler();
  else if (isTyping(target)) target.focus();
  else target.click();
});
