// Darkness and fog, laid over the daylight scene.

const BEAMS = { full: 0.95, dim: 0.55, off: 0 };
const DARK = "rgb(26 34 66)";

export function drawNight(pen, camera, headlight) {
  const { width, height } = camera;
  const strength = BEAMS[headlight];
  const [x, y] = camera.project(strength > 0.6 ? 26 : 13, camera.across);
  const beam = pen.createRadialGradient(0, 0, 0, 0, 0, height * 0.5 * (0.35 + strength * 0.5));
  const mix = (dark, lit) => dark + (lit - dark) * Math.max(0.12, strength);
  beam.addColorStop(0, `rgb(${mix(26, 255)} ${mix(34, 240)} ${mix(66, 200)})`);
  beam.addColorStop(1, DARK);
  pen.save();
  pen.globalCompositeOperation = "multiply";
  pen.translate(x, y);
  pen.scale(1.5, 0.8);
  pen.fillStyle = beam;
  pen.fillRect(-width * 2, -height * 3, width * 4, height * 6);
  pen.restore();
}

export function drawFog(pen, { width, height, horizon }) {
  const veil = pen.createLinearGradient(0, horizon, 0, height);
  veil.addColorStop(0.08, "rgb(214 217 218 / 0.97)");
  veil.addColorStop(1, "rgb(214 217 218 / 0.3)");
  pen.fillStyle = veil;
  pen.fillRect(0, 0, width, height);
}

/** Dims a picture where it is painted, and leaves the rest clear. */
export function darken(canvas) {
  const pen = canvas.getContext("2d");
  pen.resetTransform();
  Object.assign(pen, { globalCompositeOperation: "source-atop", fillStyle: "#070b18cc" });
  pen.fillRect(0, 0, canvas.width, canvas.height);
}
