// The reference and the drills: playing a code, tapping one out, and printing.

import { sound } from "./sound.js";

const play = ({ dataset }) => sound(dataset.sounder, dataset.code.split(" "));

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  const { code, adds, prints } = button.dataset;
  if (code) play(button);
  if (prints !== undefined) print();
  if (!adds) return;
  const { answer } = button.form.elements;
  answer.value = `${answer.value} ${adds}`.trim();
  sound(button.closest("[data-sounder]").dataset.sounder, [adds]);
});

document.querySelectorAll("[data-plays]").forEach(play);
