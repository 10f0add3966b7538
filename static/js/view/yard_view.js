// Moves the vehicles and the shunter about a yard that the server has drawn, and follows them.

import { Glide } from "./glide.js";
import { drawingUrl } from "./sprites.js";

const PANS_IN_MS = 1200;
const CALM_FRAME_MS = 100;
const BESIDE_THE_TRACK = 1.7;
const ON_A_PLATFORM = -0.9;
const DERAILED = { tilt: 9, drop: 0.9 };

export class YardView {
  #glides = new Map();
  #scene = null;
  #stillAt = 0;
  #drawnAt = 0;
  isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;

  constructor(root) {
    this.all = (selector) => [...root.querySelectorAll(selector)];
    [this.world] = this.all(".world");
  }

  show(scene, duration) {
    const glide = (key, to, ms = duration) => {
      const before = this.#glides.get(key);
      if (before?.to !== to) this.#glides.set(key, new Glide(duration ? before : null, to, ms));
    };
    glide("eye", scene.eye);
    glide("ahead", scene.ahead, duration && PANS_IN_MS);
    scene.me.slice(0, 2).forEach((figure, index) => glide(`me ${index}`, figure));
    for (const [name, place] of Object.entries(scene.vehicles)) {
      place.slice(0, 3).forEach((figure, index) => glide(`${name} ${index}`, figure));
    }
    this.#dress(scene);
    const isAtRest = performance.now() > this.#stillAt;
    this.#scene = scene;
    this.#stillAt = performance.now() + 1.5 * PANS_IN_MS;
    if (isAtRest) requestAnimationFrame(() => this.#draw());
  }

  #dress({ vehicles, equipment, me, sees }) {
    this.all(".veil").forEach((veil, index) => veil.setAttribute("transform", `translate(${sees[index]})`));
    const reveal = (element, isSeen) => element.setAttribute("visibility", isSeen ? "visible" : "hidden");
    for (const element of this.all(".shunter")) reveal(element, me.length);
    for (const element of this.all("[data-vehicle]")) reveal(element, vehicles[element.dataset.vehicle]);
    for (const element of this.all("[data-thing][data-spot]")) {
      const [states, drawing] = equipment[element.dataset.thing] ?? [];
      element.setAttribute("class", `${element.classList[0]} ${states === undefined ? "" : `known ${states}`}`);
      const image = element.querySelector("image");
      if (drawing && image.getAttribute("href") !== drawingUrl(drawing)) image.setAttribute("href", drawingUrl(drawing));
    }
    // Nearer tracks are drawn last.
    const stock = this.all(".stock > g");
    const depth = (element) => vehicles[element.dataset.vehicle]?.[1] ?? 0;
    for (const element of stock) element.setAttribute("class", vehicles[element.dataset.vehicle]?.[3] ?? "");
    const ordered = stock.toSorted((a, b) => depth(a) - depth(b));
    if (ordered.some((element, index) => element !== stock[index])) stock[0].parentNode.append(...ordered);
  }

  #draw() {
    const now = performance.now();
    if (now <= this.#stillAt) requestAnimationFrame(() => this.#draw());
    if (this.isCalm && now - this.#drawnAt < CALM_FRAME_MS) return;
    this.#drawnAt = now;
    const at = (key) => this.#glides.get(key)?.at(now) ?? 0;
    const move = (element, x, y, degrees = 0) => element.setAttribute("transform", `translate(${x} ${y}) rotate(${degrees})`);
    const centre = at("eye") + at("ahead");
    move(this.world, -centre, 0);
    for (const element of this.all(".in-view")) move(element, centre, 0);
    for (const element of this.all("[data-vehicle]")) {
      const { vehicle, length } = element.dataset;
      const [x, up, down] = [0, 1, 2].map((index) => at(`${vehicle} ${index}`));
      const { tilt, drop } = element.classList.contains("derailed") ? DERAILED : { tilt: 0, drop: 0 };
      move(element, x, (up + down) / 2 + drop, length ? (Math.atan2(down - up, length) * 180) / Math.PI + tilt : 0);
    }
    const lift = this.#scene.me[2] ? ON_A_PLATFORM : BESIDE_THE_TRACK;
    for (const element of this.all(".shunter")) move(element, at("me 0"), at("me 1") + lift);
  }
}
