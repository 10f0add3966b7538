// The assessor's keys for a recording.

const SLOW = 0.7;
const BACK_SECONDS = 3;

const audio = document.querySelector(".player audio");
const showTrouble = () => (document.querySelector(".player .problem").hidden = false);
const actions = {
  play: () => (audio.paused ? audio.play().catch(() => {}) : audio.pause()),
  back: () => (audio.currentTime = Math.max(0, audio.currentTime - BACK_SECONDS)),
  slow(button) {
    audio.playbackRate = audio.playbackRate === 1 ? SLOW : 1;
    button.setAttribute("aria-pressed", audio.playbackRate !== 1);
  },
};

for (const button of document.querySelectorAll("[data-player]")) {
  button.addEventListener("click", () => actions[button.dataset.player](button));
}
audio.addEventListener("error", showTrouble);
if (audio.error) showTrouble();
// A browser may refuse to start by itself, and then P does it.
actions.play();
