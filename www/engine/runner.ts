// Runs one job at a time in slices, so that a new order is heard within milliseconds.

import type { Order, Report } from "@build/engine/bindings.js";
import type { Engine } from "./instance.js";

/** Milliseconds of work between looks for a new order. */
const SLICE = 6;
/** Where a look takes milliseconds, as in Safari, a slice may last so many times as long as the look before it. */
const WORK_PER_WAIT = 10;

/** Gives the function that takes orders. `later` must let other events go first. */
export function createRunner(
  engine: Engine,
  report: (report: Report) => void,
  later: (work: () => void) => void,
  longestSlice = SLICE,
): (order: Order) => void {
  const runner = new engine.Runner();
  let scheduled = false;
  const schedule = () => {
    if (scheduled || !runner.isBusy()) return;
    scheduled = true;
    const pausedAt = performance.now();
    later(() => {
      scheduled = false;
      const now = performance.now();
      const deadline = now + Math.min(Math.max(SLICE, WORK_PER_WAIT * (now - pausedAt)), longestSlice);
      let outcome: Report | undefined;
      while (runner.isBusy() && performance.now() < deadline) outcome = runner.advance();
      if (outcome) report(outcome);
      schedule();
    });
  };
  return (order) => {
    runner.hear(order);
    schedule();
  };
}

/**
 * Runs `work` after whatever else is waiting, by a message or a timer, whichever comes first. A timer is
 * slowed in a hidden tab, and Safari sends a worker's message to itself through the page's busy thread.
 */
export function soon(work: () => void): void {
  const { port1, port2 } = new MessageChannel();
  const run = () => {
    clearTimeout(timer);
    port1.onmessage = null;
    port1.close();
    work();
  };
  const timer = setTimeout(run);
  port1.onmessage = run;
  port2.postMessage(undefined);
}
