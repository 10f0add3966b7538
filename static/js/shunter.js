// The shunter's seat: walking about, and calls that take a tap or two.

import "./hands.js";
import "./live.js";
import { reveal } from "./panels.js";
import { byId, send } from "./socket.js";
import "./yard.js";

const calls = byId("calls");

// One direction and one pace at most, and a second tap takes either away.
calls.addEventListener("change", ({ target }) => {
  for (const box of calls.elements[target.name]) box.checked &&= box === target;
});

calls.addEventListener("submit", (event) => {
  event.preventDefault();
  const words = event.submitter.value;
  const chosen = words === "stop" ? [] : [...new FormData(calls).values()];
  send({ do: "say", text: [calls.dataset.driver, ...chosen, words, "over."].join(", ") });
  calls.reset();
});

document.addEventListener("click", ({ target }) => {
  const spot = target.closest(".scene [data-spot]")?.dataset.spot;
  if (spot && !document.body.classList.contains("show")) send({ do: "go-to", spot });
  if (target.closest("#spots button")) reveal("spots", false);
  if (target.closest("#swap")) for (const id of ["by-radio", "by-hand"]) byId(id).toggleAttribute("disabled");
});
