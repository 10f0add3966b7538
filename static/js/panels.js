// Panels that open over the work: the phrases, the pads and the like.

import { enter, usesKeys } from "./focus.js";
import { onKey } from "./keys.js";
import { byId } from "./socket.js";

const shown = (kinds) => [...document.querySelectorAll(`:is(${kinds}):not([hidden])`)];

export function reveal(id, isShown) {
  const [panel, openers] = [byId(id), document.querySelectorAll(`[data-shows="${id}"]`)];
  const hadTheFocus = panel.contains(document.activeElement);
  panel.hidden = !isShown;
  for (const button of openers) if (button.ariaExpanded) button.ariaExpanded = isShown;
  if (!isShown && hadTheFocus && usesKeys()) [...openers].find((each) => !panel.contains(each))?.focus();
  if (!isShown) return;
  if (panel.matches(".palette")) enter(panel);
  panel.dispatchEvent(new Event("shown"));
}

document.addEventListener("click", ({ target }) => {
  const id = target.closest("button")?.dataset.shows;
  if (id) reveal(id, byId(id).hidden);
});

onKey("Escape", () => {
  const [uppermost] = [...shown("[data-dismisses]"), ...shown(".palette"), ...shown(".pad")];
  if (uppermost?.matches("button")) uppermost.click();
  else if (uppermost) reveal(uppermost.id, false);
});

// A panel gives way to a control that takes the focus beneath it.
document.addEventListener("focusin", ({ target }) => {
  const { left, top, width, height } = target.getBoundingClientRect();
  for (const above of document.elementsFromPoint(left + width / 2, top + height / 2)) {
    if (above.contains(target)) return;
    if (above.matches(".palette, .pad, .instructor")) reveal(above.id, false);
  }
});
