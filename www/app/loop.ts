// The frame loop: steps the engine within a time budget, has the page drawn, and sleeps when idle.

import type { Controller } from "./controller.js";

/** Milliseconds of a 60 Hz frame for stepping and drawing together. The browser needs the rest. */
const FRAME_BUDGET = 10;
const LEAST_BUDGET = 2;
/** In a drag the new curve comes first, and the simulation gets this much. */
const DRAG_BUDGET = 1;
/** Links added between looks at the clock. */
const LINKS_PER_CHUNK = 4000;
/** Up to this many steps a second, each is reported on its own. */
const NARRATED_PACE = 30;

export interface Frame {
  now: number;
  /** Settings, size or theme changed, or the run came to rest. */
  changed: boolean;
  /** The network or its curve moved. */
  moved: boolean;
}

/** Draws a frame, and says whether it is animating and wants another. */
export type Painter = (frame: Frame) => boolean;

export class Loop {
  private request = 0;
  private changed = true;
  /** When the last frame was, if the loop has not slept since. */
  private previous: number | undefined;
  /** Steps that the speed calls for and that have not been taken. */
  private owed = 0;
  private paintTime = 0;
  private caughtUp = true;
  private failed = false;

  constructor(
    private readonly controller: Controller,
    private readonly paint: Painter,
  ) {
    controller.on("change", () => {
      this.changed = true;
      this.wake();
    });
    controller.signal.addEventListener("abort", () => cancelAnimationFrame(this.request));
    this.wake();
  }

  wake(): void {
    this.request ||= requestAnimationFrame((now) => {
      let more = false;
      const worked = this.controller.attempt("run", () => {
        more = this.frame(now);
      });
      // One more frame shows the failure; if that fails too, wait for the user.
      if (!worked) this.controller.playing = false;
      const retry = !worked && !this.failed;
      this.failed = !worked;
      this.changed ||= retry;
      this.request = 0;
      this.previous = more ? now : undefined;
      if (more || retry) this.wake();
    });
  }

  private frame(now: number): boolean {
    const { controller } = this;
    // A long gap means that the page was hidden, and is not made up for.
    const seconds = Math.min((now - (this.previous ?? now - 16)) / 1000, 0.25);
    if (controller.playing && controller.script?.(seconds) === false) controller.script = undefined;

    const budget = this.changed ? DRAG_BUDGET : Math.max(LEAST_BUDGET, FRAME_BUDGET - this.paintTime);
    const deadline = performance.now() + budget;
    const wasBehind = !this.caughtUp;
    const running = controller.status() === "running";
    const stepped = running && this.follow(deadline) && this.advance(seconds, deadline);
    this.caughtUp = this.follow(deadline + 1);
    const stillRunning = controller.status() === "running";

    const started = performance.now();
    const changed = this.changed || running !== stillRunning || (wasBehind && this.caughtUp && !running);
    this.changed = false;
    const animating = this.paint({ now, changed, moved: stepped || wasBehind });
    this.paintTime += 0.2 * (performance.now() - started - this.paintTime);
    const scripted = controller.playing && controller.script !== undefined;
    return stillRunning || !this.caughtUp || animating || scripted || this.changed;
  }

  /** Brings the exact curve up to the network's time, and says whether it got there. */
  private follow(deadline: number): boolean {
    while (!this.controller.page.follow()) {
      if (performance.now() > deadline) return false;
    }
    return true;
  }

  /** Takes the steps that are due, and says whether there were any. */
  private advance(seconds: number, deadline: number): boolean {
    const { page, settings } = this.controller;
    const pace = page.pace();
    // Steps that did not fit into earlier frames are dropped, not saved up.
    this.owed = (Number.isFinite(this.owed) ? this.owed % 1 : 0) + pace * Math.max(seconds, 1e-3);
    if (this.owed < 1) return false;
    const chunk = Math.ceil(LINKS_PER_CHUNK / (settings.arrivals.includes(":") ? 100 : settings.c + 5));
    do {
      if (pace <= NARRATED_PACE) {
        this.controller.step();
        this.owed -= 1;
      } else {
        const wanted = Math.min(Math.floor(this.owed), chunk);
        this.owed -= wanted;
        if (page.advance(wanted) < wanted) break;
      }
    } while (this.owed >= 1 && performance.now() < deadline);
    return true;
  }
}
