// Projects points near the track on to the screen. A point is `d` metres ahead of the train,
// `x` to the right of the Main Line's centre, and `y` above the rails.

export const FAR = 800;
export const EYE = { behind: 9, height: 3.05, left: 1.4 };
const STANDING = { height: 2.3, left: 2.7 };
const STEP = 4;
const TRACK_CENTRES = 4.6;

/** The same pseudo-random fraction for the same numbers, so that scenery stays where it is. */
export function chance(a, b = 0) {
  const wave = Math.sin(a * 127.1 + b * 311.7) * 43758.5453;
  return wave - Math.floor(wave);
}

export const ease = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t));

export class Camera {
  constructor(stage) {
    this.stage = stage;
    this.eye = stage.power ? EYE : STANDING;
    this.path = Array.from({ length: FAR / STEP + 2 }, () => ({ x: 0, z: 0, angle: 0 }));
  }

  resize(width, height) {
    Object.assign(this, { width, height, horizon: height * 0.47, focal: Math.max(height * 1.5, width * 0.85) });
  }

  aim(at, heading, roads) {
    Object.assign(this, { at, heading });
    Object.assign(this, { bearing: this.bearingAt(at), across: this.offsetOn(roads, at) });
    let [x, z] = [0, 0];
    this.path.forEach((point, index) => {
      const angle = this.bearingAt(at + heading * index * STEP) - this.bearing;
      Object.assign(point, { x, z, angle });
      x += Math.sin(angle) * STEP;
      z += Math.cos(angle) * STEP;
    });
  }

  bearingAt(position) {
    let bearing = this.heading > 0 ? 0 : Math.PI;
    for (const [from, to, radius] of this.stage.curves) {
      if (position > from) bearing += (Math.min(position, to) - from) / radius;
    }
    return bearing;
  }

  /** How far to the driver's right a track lies, given which one is taken at each yard. */
  offsetOn(roads, position) {
    const { yards, points, clearance } = this.stage;
    const yard = yards.find(({ at }) => Math.abs(at - position) < points);
    if (!yard) return 0;
    const spread = ease((points - Math.abs(position - yard.at)) / (points - clearance + 8));
    return this.heading * (roads[yard.name] ?? 0) * TRACK_CENTRES * spread;
  }

  distanceTo(position) {
    return (position - this.at) * this.heading;
  }

  /** Screen x, screen y, and pixels to the metre there. */
  project(d, x, y = 0) {
    const along = Math.min(Math.max(d, 0), FAR) / STEP;
    const [near, far] = [this.path[Math.floor(along)], this.path[Math.floor(along) + 1]];
    const mix = (name) => near[name] + (far[name] - near[name]) * (along % 1);
    const angle = mix("angle");
    const right = mix("x") + x * Math.cos(angle) + this.eye.left - this.across;
    const depth = mix("z") + Math.min(d, 0) - x * Math.sin(angle) + EYE.behind;
    const scale = this.focal / Math.max(depth, 0.6);
    return [this.width / 2 + right * scale, this.horizon + (this.eye.height - y) * scale, scale];
  }

  trace(pen, points) {
    points.forEach((point, index) => {
      const [x, y] = this.project(...point);
      if (index) pen.lineTo(x, y);
      else pen.moveTo(x, y);
    });
  }

  fill(pen, colour, points) {
    pen.beginPath();
    this.trace(pen, points);
    pen.fillStyle = colour;
    pen.fill();
  }
}
