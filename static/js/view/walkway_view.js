// Shows one moment on a walkway that the server has drawn.

const ON_THE_PATH = 5;
const IN_A_REFUGE = 9.5;
const FAR_SIDE = -15.5;

export function showWalkway(root, { along, across, safe, lit, trains, cleared }) {
  const put = (element, x, y = 0) => {
    element.setAttribute("visibility", x === undefined ? "hidden" : "visible");
    if (x !== undefined) element.setAttribute("transform", `translate(${x} ${y})`);
  };
  const side = safe || across ? IN_A_REFUGE : ON_THE_PATH;
  put(root.querySelector(".walker"), along, side + (FAR_SIDE - side) * across);
  root.querySelector(".signal")?.classList.toggle("cleared", cleared);
  for (const train of root.querySelectorAll("[data-train]")) put(train, trains[train.dataset.train]);
  for (const light of root.querySelectorAll("[data-light]")) light.classList.toggle("lit", lit[light.dataset.light]);
}
