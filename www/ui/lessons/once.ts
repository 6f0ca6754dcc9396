// Fetches a part of the lessons when it is first needed.

import type { Controller } from "../../app/controller.js";

/** Milliseconds for which a failure stands. It may be asked for in every frame. */
const RETRY_DELAY = 3000;

/** Gives a function that runs `load` once. A failure is reported, and gives undefined. */
export function once<T>(controller: Controller, load: () => Promise<T>): () => Promise<T | undefined> {
  let loaded: Promise<T | undefined> | undefined;
  return () =>
    (loaded ??= load().catch((error) => {
      if (!controller.signal.aborted) controller.report("part", `${error.message}.`);
      setTimeout(() => (loaded = undefined), RETRY_DELAY);
      return undefined;
    }));
}
