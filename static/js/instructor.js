// The instructor's forms. Its buttons are sent like those of any seat.

import { fieldsOf } from "./drafts.js";
import { send } from "./socket.js";

for (const form of document.querySelectorAll("[data-instructs]")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (await send({ do: form.dataset.instructs, ...fieldsOf(form) })) form.elements.text.value = "";
  });
  form.querySelector("textarea")?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    form.requestSubmit();
  });
}

// The list shifts once a fault has gone from it, so a second click would inject another.
document.addEventListener("click", ({ target }) => {
  const list = target.closest("#faults button")?.closest("details");
  if (!list) return;
  list.open = false;
  list.querySelector("summary").focus();
});
