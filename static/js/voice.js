// Reading back by voice: hold to talk, or tap to start and tap again to send.

import { byId, send, watch } from "./socket.js";
import { hush } from "./sound.js";

const A_TAP_MS = 600;
const TYPE_INSTEAD = "Type your read-back instead.";
const REASONS = {
  NotAllowedError: "The browser was not allowed to use the microphone.",
  NotFoundError: "No microphone was found.",
  NotReadableError: "Another program is using the microphone.",
};

const voice = byId("voice");
let take = null;
let unsent = null;

function show(label, note = "") {
  const button = voice.querySelector("button");
  button.firstChild.textContent = label;
  button.setAttribute("aria-pressed", Boolean(take));
  voice.querySelector("p").textContent = note;
}

const rest = (note) => show(unsent ? "Send the recording again" : "Hold to read back aloud", note);

function obstacle() {
  if (!isSecureContext) return "Browsers allow a microphone only on an HTTPS site.";
  if (!navigator.mediaDevices || !window.MediaRecorder) return "This browser cannot record.";
  return null;
}

async function record() {
  const mine = (take = { pressedAt: Date.now() });
  show("Opening the microphone…");
  let stream;
  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: true });
  } catch (error) {
    take = null;
    return rest(`${REASONS[error.name] ?? "The microphone could not be opened."} ${TYPE_INSTEAD}`);
  }
  const close = () => stream.getTracks().forEach((track) => track.stop());
  if (take !== mine) return close();
  hush();
  const recorder = (mine.recorder = new MediaRecorder(stream, { audioBitsPerSecond: 48_000 }));
  const limit = setTimeout(() => finish(true), voice.dataset.mostSeconds * 1000);
  recorder.addEventListener("dataavailable", ({ data }) => {
    clearTimeout(limit);
    close();
    if (mine.isKept) upload(data);
  });
  recorder.start();
  mine.pressedAt = Date.now();
  show("Recording", "Read your copy aloud. Let go, or press again, to send it. Esc throws it away.");
}

function finish(isKept) {
  const ended = take;
  take = null;
  ended.isKept = isKept;
  ended.recorder?.stop();
  rest();
}

async function upload(sound) {
  unsent = sound;
  show("Sending…");
  const headers = { "X-CSRFToken": voice.dataset.token };
  const reply = await fetch(voice.dataset.upload, { method: "POST", body: sound, headers }).catch(() => null);
  const answer = await reply?.json().catch(() => null);
  if (answer?.refusal || (answer && (await send({ do: "read-aloud", recording: answer.recording })))) unsent = null;
  rest(answer?.refusal ?? (unsent ? "It was not sent, but it is kept." : ""));
}

function press() {
  if (voice.hidden || document.querySelector("dialog[open]")) return;
  if (take) return finish(true);
  if (unsent) return upload(unsent);
  if (obstacle()) return rest(`${obstacle()} ${TYPE_INSTEAD}`);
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
    voice.hidden = !("wanted" in dataset);
    if (!voice.hidden) return rest(obstacle() ? `${obstacle()} ${TYPE_INSTEAD}` : "");
    unsent = null;
    if (take) finish(false);
  });
}
