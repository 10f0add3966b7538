// A form with data-busy says so while the server works on it.

document.addEventListener("submit", ({ target, submitter }) => {
  if (!target.dataset.busy) return;
  const note = Object.assign(document.createElement("progress"), { ariaLabel: target.dataset.busy });
  submitter.after(note);
  // Not at once, or the button's own value would be left out of what is sent.
  setTimeout(() => (submitter.disabled = true));
  addEventListener("pagehide", () => ((submitter.disabled = false), note.remove()), { once: true });
});
