// Starts whatever runs a job: a worker or, where there are none, the page's own thread.

import type { Order, Report } from "@build/engine/bindings.js";
import workerSource from "@build/worker.bundle.js";
import { engineBinary, newEngine } from "../engine/instance.js";
import { createRunner, soon } from "../engine/runner.js";
import { type Listeners, startWorker } from "../engine/workers.js";

/** Takes orders, until the signal that it was started with stops it for good and frees its memory. */
export type JobRunner = (order: Order) => void;

export function runInWorker(signal: AbortSignal, listeners: Listeners<Report>): JobRunner {
  const send = startWorker(workerSource, signal, listeners);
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
