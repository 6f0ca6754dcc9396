// Set-ups that unfold over time.

import type { PageParams } from "../types.js";
import type { Controller, Script } from "./controller.js";
import { prefersStillness } from "./motion.js";

const GLIDE_SECONDS = 6;
/** At each pin it rests while the dots deepen: the longer time at most, if they are short of so many vertices. */
const REST = { least: 0.4, most: 1.5, vertices: 25_000 };
export const GLIDE_PINS = [0, 0.2, 0.4, 0.6, 0.8, 1];
/** For how long a step is shown on the way to a later one that keeps its network. */
const PASSING_SECONDS = 4;

/** By the names that lessons store. */
export const SCRIPTS = { glide, mature };

/** Where the glide begins. Directed links need their offset. */
export function glideStart({ directed }: PageParams): PageParams {
  return { r: 0, power: 1, offset: directed ? undefined : 0, axes: "loglog", keep: false, far: false, speed: "auto" };
}

/** Glides r from 0 to 1, and pins curves along the way. */
export function glide(controller: Controller): Script {
  const pins = [...GLIDE_PINS];
  const still = prefersStillness();
  let [r, rested] = [0, REST.most];
  return (seconds) => {
    rested += seconds;
    const isShallow = () =>
      (controller.readout().shown?.vertices ?? 0) < Math.min(REST.vertices, controller.settings.n);
    const isResting = rested < REST.most && ((rested < REST.least && !still) || isShallow());
    if (isResting || !controller.page.prime()) return true;
    const next = pins[0] ?? 1;
    r = still ? next : Math.min(r + seconds / GLIDE_SECONDS, next);
    controller.set({ r: r.toFixed(3) }, { scripted: true });
    if (r === next) {
      controller.attempt("pins", () => controller.page.pin());
      controller.refresh("r");
      pins.shift();
    }
    rested = r === next ? 0 : REST.most;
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

/** Lets the network finish forming, and then carries it through these set-ups in turn. */
export function carry(controller: Controller, setups: PageParams[]): Script {
  const queue = [...setups];
  let wait = 0;
  return (seconds) => {
    const { view, speed } = controller.settings;
    const isWatched = view === "network" || typeof speed === "number" || controller.readout().phase === "kept";
    wait -= seconds;
    if (wait > 0 || (controller.status() === "running" && !isWatched)) return true;
    controller.set(queue.shift() ?? {}, { keep: true, scripted: true });
    wait = PASSING_SECONDS;
    return queue.length > 0;
  };
}
