// Runs the exponent view's samples in a worker, one at a time, while that view is on show.

import type { SweepStatus } from "@build/engine/bindings.js";
import workerSource from "@build/worker.bundle.js";
import { engineBinary } from "../engine/instance.js";
import type { Controller } from "./controller.js";

/** Milliseconds to wait after a change, so that a drag does not start a worker in every frame. */
const SETTLE_TIME = 60;

export class Sweeper {
  private worker: Worker | undefined;
  private busy = false;
  private timer = 0;
  private readonly url = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

  constructor(private readonly controller: Controller) {
    const { signal } = controller;
    controller.on("change", () => this.update());
    document.addEventListener("visibilitychange", () => this.update(), { signal });
    signal.addEventListener("abort", () => {
      this.stop();
      URL.revokeObjectURL(this.url);
    });
    this.update();
  }

  status(): SweepStatus {
    return this.controller.page.sweepStatus();
  }

  /** Whether the view on show has samples left to run. */
  hasWork(): boolean {
    const { done, total } = this.status();
    return this.controller.settings.view === "exponent" && done < total;
  }

  private update(): void {
    const wanted = this.controller.playing && !document.hidden && this.hasWork();
    if (!wanted || (this.busy && !this.status().awaiting)) this.stop();
    if (wanted && !this.busy) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.dispatch(), SETTLE_TIME);
    }
  }

  private dispatch(): void {
    const job = this.controller.page.nextJob();
    if (!job) return;
    try {
      const request = this.worker ? { job } : { job, bytes: engineBinary().bytes };
      this.worker ??= this.start();
      this.worker.postMessage(request);
      this.busy = true;
    } catch (error) {
      this.fail(String(error));
    }
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }) => {
      this.busy = false;
      this.controller.attempt("run", () => {
        this.controller.page.record(data);
        this.dispatch();
        this.controller.emit("change");
      });
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message);
    };
    return worker;
  }

  private fail(cause = "it could not be started"): void {
    this.controller.setPlaying(false);
    const advice = "Your settings and the points so far are intact: press play to go on.";
    this.controller.emit("problem", "run", `The sweep's worker failed (${cause}). ${advice}`);
  }

  private stop(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}
