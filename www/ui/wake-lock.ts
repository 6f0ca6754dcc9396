// Keeps the screen awake while presenting.

import type { Controller } from "../app/controller.js";

export function bindWakeLock(controller: Controller, keys: EventTarget): void {
  const { signal } = controller;
  let lock: WakeLockSentinel | undefined;
  let turn = Promise.resolve();
  const update = async () => {
    if (!controller.settings.present || signal.aborted) await lock?.release();
    else if (lock?.released !== false && !document.hidden) lock = await navigator.wakeLock?.request("screen");
  };
  // Updates take turns, so that none overtakes a request. A refusal, as on a low battery, costs only the lock.
  const enqueue = () => (turn = turn.then(update).catch(() => {}));
  controller.follow(enqueue, "present");
  // A hidden tab loses its lock, and Safari grants the first only to a key or a click.
  document.addEventListener("visibilitychange", enqueue, { signal });
  for (const type of ["click", "keydown"]) keys.addEventListener(type, enqueue, { signal });
  signal.addEventListener("abort", enqueue);
}
