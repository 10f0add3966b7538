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
    drawn("path", { class: "plate", d: `M${x} ${y}l${-way * 12} 12h${-way * 58}v-24h${way * 58}z` }),
    drawn("text", { x: x - way * 39, y: y + 7 }, number),
  ]);
  diagram.querySelector(".trains").replaceChildren(...parts);
}
