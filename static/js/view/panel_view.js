// Lights a signal panel's diagram: its signals, its locked routes and its trains.

function drawn(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

export function showPanel(root, { signals, routes, trains }) {
  const diagram = root.querySelector("svg.diagram");
  for (const lamp of diagram.querySelectorAll("[data-signal]")) lamp.dataset.state = signals[lamp.dataset.signal];
  diagram.querySelector(".routes").setAttribute("d", routes);
  const parts = trains.flatMap(({ number, line, x, y, way }) => [
    drawn("path", { d: line }),
    drawn("text", { x: x - way * 62, y: y + 7 }, way > 0 ? `${number} ▶` : `◀ ${number}`),
  ]);
  diagram.querySelector(".trains").replaceChildren(...parts);
}
