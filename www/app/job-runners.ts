// Starts whatever runs a job: a worker or, where there are none, the page's own thread.

import type { Order, Report } from "@build/engine/bindings.js";
import { engineBinary, newEngine } from "../engine/instance.js";
import { createRunner, soon } from "../engine/runner.js";
import { type Listeners, startWorker } from "../engine/workers.js";

/** Takes orders, until the signal that it was started with stops it for good and frees its memory. */
export type JobRunner = (order: Order) => void;

/** The first dots need no worker, so its script is fetched only now. */
export function runInWorker(signal: AbortSignal, listeners: Listeners<Report>): JobRunner {
  const starting = import("@build/worker.bundle.js").then(
    ({ default: source }) => (signal.aborted ? undefined : startWorker(source, signal, listeners)),
    () => void (signal.aborted || listeners.refusal()),
  );
  const send = (message: unknown) => void starting.then((send) => send?.(message));
  send(engineBinary().bytes);
  return send;
}

export function runOnThisThread(signal: AbortSignal, { hear, crash }: Listeners<Report>): JobRunner {
  const later = (work: () => void) =>
    soon(() => {
      try {
        if (!signal.aborted) work();
      } catch (error) {
        crash(String(error));
      }
    });
  return createRunner(newEngine(), hear, later);
}
