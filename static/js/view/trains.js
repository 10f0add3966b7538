// Another train, as [distance, draw] pairs: its near end as a drawing, and the side that faces us.

import { EYE } from "./camera.js";
import { spriteOf, stand } from "./sprites.js";

const NEAR = 1.5 - EYE.behind;
const BAY = 3;
const BAYS_IN_A_CAR = 4;
const HALF_WIDTH = 1.3;
const HEIGHT = 3.9;
const STEAM_LENGTH = 18;

export function* vehicles(camera, { drawing, length, roads }, at, url) {
  const start = camera.distanceTo(at);
  const centre = (d) => camera.offsetOn(roads, camera.at + camera.heading * d);
  for (let bay = 0; bay * BAY < length; bay++) {
    const [near, far] = [Math.max(NEAR, start + bay * BAY), start + Math.min(length, (bay + 1) * BAY)];
    if (far <= NEAR) continue;
    const isEngine = /^(steam|tender)/.test(drawing) && bay * BAY < STEAM_LENGTH;
    const side = centre(near) > camera.across - camera.eye.left ? -HALF_WIDTH : HALF_WIDTH;
    const draw = (pen) => {
      const panel = (colour, from, to, low, high) =>
        from < to && camera.fill(pen, colour, [[from, centre(from) + side, low], [to, centre(to) + side, low], [to, centre(to) + side, high], [from, centre(from) + side, high]]);
      const end = far - (bay % BAYS_IN_A_CAR === 1 ? 0.6 : -0.05);
      panel("#1c1a19", near, far, 0.15, 1);
      panel(isEngine ? "#1b3327" : "#7a3b24", near, end, 1, isEngine ? 2.9 : 3.2);
      if (isEngine) return panel("#c9a55c", near, far, 1.25, 1.32);
      panel("#efe6d0", near, end, 3.2, 3.6);
      return panel("#f0e2b6", Math.max(near, far - 2.5), far - 1, 2, 2.85);
    };
    yield [near + 0.1, draw];
  }
  const sprite = spriteOf(url);
  if (!sprite || start < NEAR) return;
  const [x, y, scale] = camera.project(start, centre(start));
  yield [start, (pen) => stand(pen, sprite, x, y, HEIGHT * scale)];
}
