// A theory question: moving steps, sliding things along a line, and saving a paper's answers.

const form = document.getElementById("question");
const changed = () => form.dispatchEvent(new Event("change"));

form.addEventListener("click", ({ target }) => {
  const { moves, nudges } = target.dataset;
  if (moves) {
    const step = target.closest("li");
    // The neighbour is what moves, so that the button keeps the focus.
    if (moves === "up" && step.previousElementSibling) step.after(step.previousElementSibling);
    if (moves === "down" && step.nextElementSibling) step.before(step.nextElementSibling);
  }
  if (nudges) target.closest(".placing").querySelector("input").stepUp(Number(nudges));
  if (moves || nudges) changed();
});

function draw() {
  form.querySelectorAll(".placing").forEach((placing, index) => {
    const slider = placing.querySelector("input");
    const metres = slider.valueAsNumber;
    const words = metres ? `${Math.abs(metres)} m to the ${metres < 0 ? "left" : "right"}` : "In the middle";
    placing.querySelector("output").textContent = slider.ariaValueText = words;
    const x = 500 + (500 * metres) / slider.max;
    form.querySelectorAll(".mark")[index].setAttribute("transform", `translate(${x})`);
  });
}
form.addEventListener("input", draw);
form.addEventListener("change", draw);
draw();

// One at a time, so that an earlier answer cannot land after a later one.
let saving = Promise.resolve();
async function save() {
  const body = new FormData(form);
  body.set("quietly", "1");
  const reply = await fetch(location.href, { method: "POST", body, keepalive: true }).catch(() => null);
  const isSaved = reply?.status === 204;
  document.getElementById("saved").textContent = isSaved ? "Saved." : "Not saved yet. Choose Next to try again.";
}
if ("saves" in form.dataset) {
  form.addEventListener("change", () => (saving = saving.then(save)));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await saving;
    form.submit();
  });
}
