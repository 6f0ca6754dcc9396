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
  const follow = () => (turn = turn.then(update).catch(() => {}));
  controller.on("change", ({ changed }) => changed.includes("present") && follow());
  // A hidden tab loses its lock, and Safari grants the first only to a key or a click.
  document.addEventListener("visibilitychange", follow, { signal });
  for (const type of ["click", "keydown"]) keys.addEventListener(type, follow, { signal });
  signal.addEventListener("abort", follow);
  follow();
}
