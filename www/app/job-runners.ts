// Starts whatever runs a job: a worker or, where there are none, the page's own thread.

import type { Order, Report } from "@build/engine/bindings.js";
import workerSource from "@build/worker.bundle.js";
import { engineBinary, newEngine } from "../engine/instance.js";
import { createRunner, soon } from "../engine/runner.js";

export interface JobRunner {
  send(order: Order): void;
  /** Stops it for good, and frees its memory. */
  dismiss(): void;
}

export interface Listeners {
  report(report: Report): void;
  crash(cause: string): void;
  /** The worker never started: this page may not have any. */
  refusal(): void;
}

let url: string | undefined;

/** Throws where workers are missing or forbidden outright. */
export function runInWorker({ report, crash, refusal }: Listeners): JobRunner {
  url ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  const worker = new Worker(url);
  let started = false;
  // An empty message says that it has started.
  worker.onmessage = ({ data }: MessageEvent<Report | undefined>) => {
    started = true;
    if (data) report(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    if (started) crash(event.message);
    else refusal();
  };
  worker.postMessage(engineBinary().bytes);
  return {
    send: (order) => worker.postMessage(order),
    dismiss() {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}

export function runOnThisThread({ report, crash }: Listeners): JobRunner {
  let dismissed = false;
  const later = (work: () => void) =>
    soon(() => {
      try {
        if (!dismissed) work();
      } catch (error) {
        crash(String(error));
      }
    });
  return {
    send: createRunner(newEngine(), report, later),
    dismiss() {
      dismissed = true;
    },
  };
}
