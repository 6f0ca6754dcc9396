// Set-ups that unfold over time.

import type { Controller, Script } from "./controller.js";
import { prefersStillness } from "./motion.js";

const GLIDE_SECONDS = 6;
/** At each pin it rests, and the dots deepen. */
const REST_SECONDS = 0.4;
const GLIDE_PINS = [0, 0.2, 0.4, 0.6, 0.8, 1];

/** Glides r from 0 to 1, and pins the exact curve along the way. */
export function glide(controller: Controller): Script {
  const pins = [...GLIDE_PINS];
  const still = prefersStillness();
  let [r, rest] = [0, 0];
  return (seconds) => {
    rest -= seconds;
    if (rest > 0 || !controller.page.prime()) return true;
    const next = pins[0] ?? 1;
    r = still ? next : Math.min(r + seconds / GLIDE_SECONDS, next);
    controller.set({ r: r.toFixed(3) }, { scripted: true });
    if (r === next) {
      controller.page.pin();
      pins.shift();
      rest = still ? 0 : REST_SECONDS;
    }
    return pins.length > 0;
  };
}

/** Lets the first network finish and be seen, then keeps it and ends its growth. */
export function mature(controller: Controller): Script {
  let wait = 1.5;
  return (seconds) => {
    if (controller.status() !== "running") wait -= seconds;
    if (wait <= 0) controller.set({ r: 1 }, { keep: true, scripted: true });
    return wait > 0;
  };
}
