// Runs one job at a time in slices, so that a new order is heard within milliseconds.

import type { Order, Report } from "@build/engine/bindings.js";
import type { Engine } from "./instance.js";

/** Milliseconds of work between looks for a new order. */
const SLICE = 6;

/** Gives the function that takes orders. `later` must let other events go first. */
export function createRunner(
  engine: Engine,
  report: (report: Report) => void,
  later: (work: () => void) => void,
): (order: Order) => void {
  const runner = new engine.Runner();
  let scheduled = false;
  const schedule = () => {
    if (scheduled || !runner.isBusy()) return;
    scheduled = true;
    later(() => {
      scheduled = false;
      const deadline = performance.now() + SLICE;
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

/** Runs `work` after whatever else is waiting. Unlike a timer, this is not slowed in a hidden tab. */
export function soon(work: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    work();
  };
  port2.postMessage(undefined);
}
