// Giving hand signals by what is held and how it is moved.

import { byId, send, watch } from "./socket.js";

const hands = byId("hands");

function signal(motion) {
  const holding = hands.querySelector(":checked").value;
  send({ do: "hand-signal", gesture: motion ? { holding, motion } : null });
}

hands.addEventListener("submit", (event) => {
  event.preventDefault();
  signal(event.submitter.value);
});

// Turning a lamp to another colour changes the signal that is being given.
hands.addEventListener("change", () => byId("me").dataset.motion && signal(byId("me").dataset.motion));

watch("me", ({ dataset }) => {
  for (const button of hands.querySelectorAll(".motions button")) {
    button.setAttribute("aria-pressed", button.value === dataset.motion);
  }
  if (dataset.holding) hands.querySelector(`input[value="${dataset.holding}"]`).checked = true;
});
