// The run's socket. htmx owns the connection and swaps each fragment in; this sends and listens.

import { markTheFocus } from "./focus.js";

const BEAT_MS = 1000;
const SILENCE_MS = 3500;
const MOST_FRAMES_APART = 8;

export const byId = (id) => document.getElementById(id);

const watchers = [];
const waiting = new Map();
let socket = null;
let heardAt = Date.now();
let parted = false;
let needsSnapshot = false;

/** Calls back with the element of this id each time the server replaces it. */
export function watch(id, callback) {
  watchers.push({ id, callback, seen: byId(id) });
}

/** Resolves to true once the server has committed the action, and to false if it has not. */
export function send(action) {
  const { epoch, frame } = byId("frame").dataset;
  if (!socket || !epoch) return Promise.resolve(false);
  const id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
  socket.send(JSON.stringify({ id, epoch, frame, action }));
  return new Promise((resolve) => waiting.set(id, resolve));
}

function showLost(isLost) {
  const dialog = byId("lost");
  if (isLost && !dialog.open && !parted) dialog.showModal();
  if (!isLost) dialog.close();
}

document.addEventListener("htmx:wsClose", () => {
  socket = null;
  waiting.forEach((resolve) => resolve(false));
  waiting.clear();
  showLost(true);
});

let restoreTheFocus;
document.addEventListener("htmx:wsBeforeMessage", () => (restoreTheFocus = markTheFocus()));

document.addEventListener("htmx:wsAfterMessage", (event) => {
  socket = event.detail.socketWrapper;
  heardAt = Date.now();
  for (const watcher of watchers) {
    const element = byId(watcher.id);
    if (element === watcher.seen) continue;
    watcher.seen = element;
    watcher.callback(element);
  }
  restoreTheFocus();
  showLost(needsSnapshot);
});

let framesApart = 1;
let lastFrame = Infinity;
watch("frame", ({ dataset }) => {
  framesApart = Math.min(Math.max(dataset.frame - lastFrame, 1), MOST_FRAMES_APART);
  lastFrame = dataset.frame;
});

/** How long to glide for. A busy server sends fewer frames, with more movement in each. */
export const frameMs = () => framesApart * document.body.dataset.frameMs;

watch("snapshot", () => (needsSnapshot = false));

watch("answer", ({ dataset }) => {
  waiting.get(dataset.answers)?.(!dataset.refusal);
  waiting.delete(dataset.answers);
});

watch("parting", ({ dataset }) => {
  parted = true;
  byId("parted").showModal();
  if (dataset.why === "ENDED") location.replace(dataset.debrief);
  if (dataset.why === "MOVED" && !document.hidden) setTimeout(() => location.reload(), BEAT_MS);
});

// Lost Wi-Fi closes nothing, so each side listens for the other's pulse. A hidden tab stops
// beating on purpose: the server then pauses the run.
setInterval(async () => {
  if (parted || document.hidden) return void (heardAt = Date.now());
  socket?.send("beat");
  // After a silence the page may be behind the server, so it starts again from a snapshot.
  needsSnapshot ||= Date.now() - heardAt > SILENCE_MS;
  if (!needsSnapshot) return;
  showLost(true);
  const reply = await fetch("/healthz", { signal: AbortSignal.timeout(BEAT_MS) }).catch(() => null);
  if (reply?.ok && needsSnapshot && !parted) {
    parted = true;
    location.reload();
  }
}, BEAT_MS);

for (const dialog of document.querySelectorAll("#lost, #parted")) {
  dialog.addEventListener("cancel", (event) => event.preventDefault());
}
