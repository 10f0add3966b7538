// The view ahead. The server says where the train is four times a second; this glides between.

import { Camera, EYE, ease } from "./camera.js";
import { drawCountry } from "./country.js";
import { Exhaust, paintEngine } from "./engine.js";
import { Glide } from "./glide.js";
import { lineside } from "./lineside.js";
import { darken, drawFog, drawNight } from "./night.js";
import { drawingUrl, spriteOf, stand } from "./sprites.js";
import { stations } from "./stations.js";
import { town } from "./town.js";
import { drawTrack } from "./track.js";
import { vehicles } from "./trains.js";

const MOST_PIXELS = 1400;
const FRAMES = 12;
// For someone who has asked for less motion, the view moves in steps.
const CALM_FRAME_MS = 250;
const DRAWING_UNITS_PER_METRE = 100;
// A screen has far fewer dots than an eye, so distant signs are drawn larger than life.
const DOUBLES_IN_SIZE_AT = 75;

/** A canvas cannot play an animated drawing, so it is fetched one frame at a time. */
function frameOf(drawing, cycles) {
  const frames = Array.from({ length: FRAMES }, (_, frame) => spriteOf(drawingUrl(`${drawing}&frame=${frame}`)));
  return frames[Math.floor(cycles * FRAMES) % FRAMES] ?? frames.find(Boolean);
}

export class CabView {
  effort = 0;
  headlight = "dim";
  isUnlit = false;
  isFromTheRear = false;
  #glide = null;
  #sight = { things: [], heading: 1, roads: {} };
  #passed = [];
  #trains = [];
  #exhaust = new Exhaust();
  #whistlesUntil = 0;
  #drawnAt = 0;

  constructor(canvas, stage) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d", { alpha: false });
    this.camera = new Camera(stage);
    this.isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    new ResizeObserver(() => this.#resize()).observe(canvas);
    requestAnimationFrame((now) => this.#frame(now));
  }

  /** The next position is jumped to, not glided to. */
  cut() {
    this.#glide = null;
    this.#passed = [];
    this.#sight = { ...this.#sight, things: [] };
  }

  moveTo(to, duration) {
    this.#glide = new Glide(this.#glide, to, duration);
  }

  seeTrains(trains, duration) {
    const glideOf = ({ number }) => this.#trains.find((each) => each.number === number)?.glide;
    this.#trains = trains.map((train) => ({ ...train, glide: new Glide(glideOf(train), train.at, duration) }));
  }

  see(sight) {
    // The eye is behind the train's front, so what the front has passed is still in the window.
    const isJustPassed = ({ at }) => {
      const behind = ((this.#glide?.to ?? at) - at) * sight.heading;
      return behind > 0 && behind < 60;
    };
    this.#passed = [...new Set([...this.#passed, ...this.#sight.things])].filter(isJustPassed);
    this.#sight = sight;
  }

  whistle(seconds) {
    this.#whistlesUntil = performance.now() + seconds * 1000;
  }

  #resize() {
    const { clientWidth, clientHeight } = this.canvas;
    if (!clientWidth || !clientHeight) return;
    const density = Math.min(devicePixelRatio, MOST_PIXELS / clientWidth);
    this.canvas.width = Math.round(clientWidth * density);
    this.canvas.height = Math.round(clientHeight * density);
    this.camera.resize(this.canvas.width, this.canvas.height);
    const { power, dark } = this.camera.stage;
    this.engine = power && paintEngine(this.camera);
    if (this.engine && dark) darken(this.engine);
  }

  #frame(now) {
    requestAnimationFrame((next) => this.#frame(next));
    if (this.isCalm && now - this.#drawnAt < CALM_FRAME_MS) return;
    const seconds = Math.min(0.1, (now - this.#drawnAt) / 1000);
    this.#drawnAt = now;
    if (!this.#glide || !this.camera.width) return;

    const { pen, camera } = this;
    const at = this.#glide.at(now);
    const speed = Math.abs(at - (camera.at ?? at)) / (seconds || 1);
    camera.aim(at, this.#sight.heading, this.#sight.roads);
    drawCountry(pen, camera);
    drawTrack(pen, camera);
    const trains = this.#trains.map((train) => [...vehicles(camera, train, train.glide.at(now), drawingUrl(train.drawing))]);
    const scenery = camera.stage.country === "town" ? town(camera) : [...lineside(camera), ...stations(camera)];
    const standing = [...scenery, ...trains.flat()].sort(([a], [b]) => b - a);
    for (const [, draw] of standing) draw(pen);
    if (camera.stage.dark) {
      drawNight(pen, camera, this.isUnlit ? "off" : this.headlight);
      // The near end of each train, with its lamps, shows through the dark.
      pen.globalAlpha = 0.7;
      for (const parts of trains) parts.at(-1)?.[1](pen);
      pen.globalAlpha = 1;
    }
    if (this.#sight.fog) drawFog(pen, camera);
    this.#drawSigns(now);
    if (!this.engine || this.isFromTheRear) return;

    if (camera.stage.power === "steam" && !this.isCalm && !camera.stage.dark) {
      this.#exhaust.draw(pen, camera, seconds, this.effort, speed, now < this.#whistlesUntil);
    }
    const sway = this.isCalm ? 0 : Math.min(1, speed / 8) * (1 + Math.sin(now / 170) * Math.sin(now / 410));
    pen.drawImage(this.engine, sway, sway);
  }

  #drawSigns(now) {
    const { pen, camera } = this;
    const things = [...this.#passed, ...this.#sight.things].map((thing) => [camera.distanceTo(thing.at), thing]);
    for (const [d, { drawing, side, at, period, near }] of things.sort(([a], [b]) => b - a)) {
      const sprite = period ? frameOf(drawing, now / 1000 / period) : spriteOf(drawingUrl(drawing));
      if (!sprite || d < 2 - EYE.behind) continue;
      const size = (1 + Math.max(0, d) / (side ? DOUBLES_IN_SIZE_AT : 4 * DOUBLES_IN_SIZE_AT)) / DRAWING_UNITS_PER_METRE;
      const { naturalWidth, naturalHeight } = sprite.image;
      const [x, y, scale] = camera.project(d, camera.offsetOn(this.#sight.roads, at) + side * (2.3 + (naturalWidth * size) / (near ? 8 : 2)));
      pen.globalAlpha = near ? 1 : ease((camera.stage.sighting - d) / 12);
      stand(pen, sprite, x, y, naturalHeight * size * scale);
    }
    pen.globalAlpha = 1;
  }
}
