// Reading back by voice and, in a crew, any call: hold to talk, or tap to start and tap again to send.

import { byId, send, watch } from "./socket.js";
import { hush } from "./sound.js";

const A_TAP_MS = 600;
const REASONS = {
  NotAllowedError: "The browser was not allowed to use the microphone.",
  NotFoundError: "No microphone was found.",
  NotReadableError: "Another program is using the microphone.",
};

const voice = byId("voice");
let isReadBack = false;
let take = null;
let unsent = null;

function show(label, note = "") {
  const button = voice.querySelector("button");
  button.firstChild.textContent = label;
  button.setAttribute("aria-pressed", Boolean(take));
  voice.querySelector("p").textContent = note;
}

const typeInstead = () => `Type ${isReadBack ? "your read-back" : "it"} instead.`;
const rest = (note) => show(unsent ? "Send the recording again" : isReadBack ? "Hold to read back aloud" : "Hold to talk", note);

/** In a crew the channel is taken for as long as the key is down, so two people can collide. */
const key = (isDown) => voice.dataset.mostOnAir && send({ do: "press-to-talk", is_down: isDown });

function obstacle() {
  if (!isSecureContext) return "Browsers allow a microphone only on an HTTPS site.";
  if (!navigator.mediaDevices || !window.MediaRecorder) return "This browser cannot record.";
  return null;
}

async function record() {
  const mine = (take = { pressedAt: Date.now(), isReadBack });
  show("Opening the microphone…");
  let stream;
  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: true });
  } catch (error) {
    take = null;
    return rest(`${REASONS[error.name] ?? "The microphone could not be opened."} ${typeInstead()}`);
  }
  const close = () => stream.getTracks().forEach((track) => track.stop());
  if (take !== mine) return close();
  hush();
  key(true);
  const recorder = (mine.recorder = new MediaRecorder(stream, { audioBitsPerSecond: 48_000 }));
  const seconds = mine.isReadBack ? voice.dataset.mostSeconds : voice.dataset.mostOnAir;
  const limit = setTimeout(() => finish(true), seconds * 1000);
  recorder.addEventListener("dataavailable", ({ data }) => {
    clearTimeout(limit);
    close();
    if (mine.isKept) upload({ sound: data, isReadBack: mine.isReadBack });
    else key(false);
  });
  recorder.start();
  mine.pressedAt = Date.now();
  const what = mine.isReadBack ? "Read your copy aloud." : "Simulated workers hear only what is typed above.";
  show("Recording", `${what} Let go, or press again, to send it. Esc throws it away.`);
}

function finish(isKept) {
  const ended = take;
  take = null;
  ended.isKept = isKept;
  ended.recorder?.stop();
  rest();
}

async function putOnAir(recording, clip) {
  if (clip.isReadBack) return send({ do: "read-aloud", recording });
  const field = voice.closest("form").elements.text;
  const isSent = await send({ do: "talk", recording, text: field.value });
  if (!isSent) return false;
  field.value = "";
  field.dispatchEvent(new Event("input", { bubbles: true }));
  return true;
}

async function upload(clip) {
  unsent = clip;
  show("Sending…");
  const headers = { "X-CSRFToken": voice.dataset.token };
  const reply = await fetch(voice.dataset.upload, { method: "POST", body: clip.sound, headers }).catch(() => null);
  const answer = await reply?.json().catch(() => null);
  const isSent = answer?.recording && (await putOnAir(answer.recording, clip));
  if (!isSent) key(false);
  if (isSent || answer?.refusal) unsent = null;
  rest(answer?.refusal ?? (unsent ? "It was not sent, but it is kept." : ""));
}

function press() {
  if (voice.hidden || document.querySelector("dialog[open]")) return;
  if (take) return finish(true);
  if (unsent) return upload(unsent);
  if (obstacle()) return rest(`${obstacle()} ${typeInstead()}`);
  record();
}

function letGo() {
  if (take?.recorder && Date.now() - take.pressedAt > A_TAP_MS) finish(true);
}

function isTheKey(event) {
  const isTyping = event.target.matches("textarea, select, input") || event.ctrlKey || event.metaKey || event.altKey;
  return event.key.toLowerCase() === "v" && !isTyping && localStorage.getItem("keys") !== "off";
}

if (voice) {
  const button = voice.querySelector("button");
  button.addEventListener("pointerdown", (event) => {
    button.setPointerCapture(event.pointerId);
    // Leaving a form sends what is written on it, and the read-back is of that copy.
    document.activeElement.blur();
    press();
  });
  button.addEventListener("pointerup", letGo);
  button.addEventListener("click", ({ detail }) => detail === 0 && press());
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  document.addEventListener("keydown", (event) => {
    if (isTheKey(event) && !event.repeat) press();
    if (event.key !== "Escape" || !(take || unsent)) return;
    unsent = null;
    take ? finish(false) : rest();
  });
  document.addEventListener("keyup", (event) => isTheKey(event) && letGo());
  watch("aloud", ({ dataset }) => {
    isReadBack = "wanted" in dataset;
    voice.hidden = !isReadBack && !voice.dataset.mostOnAir;
    if (!isReadBack && unsent?.isReadBack) unsent = null;
    if (!isReadBack && take?.isReadBack) finish(false);
    if (!take) rest(isReadBack && obstacle() ? `${obstacle()} ${typeInstead()}` : "");
  });
}
