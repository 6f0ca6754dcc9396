// Steps the live network at its speed, and keeps the exact curve level with it.

import type { Controller } from "./controller.js";

/** Links added between looks at the clock. */
const LINKS_PER_CHUNK = 4000;
/** Up to this many steps a second, each is reported on its own. */
const NARRATED_PACE = 30;

export class Stepper {
  /** Steps that the speed calls for and that have not been taken. */
  private owed = 0;

  constructor(private readonly controller: Controller) {}

  /** Whether the last call ran out of time. */
  isBehind(): boolean {
    return this.owed >= 1;
  }

  /** Brings the exact curve up to the network's time, and says whether it got there. */
  advanceCurve(deadline: number): boolean {
    while (!this.controller.engine.advanceCurve()) {
      if (performance.now() > deadline) return false;
    }
    return true;
  }

  /**
   * Takes the steps that are due after so many `seconds`, and says whether there were any. Steps that
   * did not fit in before are dropped, unless it is to be `thorough`.
   */
  advance(seconds: number, deadline: number, thorough = false): boolean {
    const { engine, settings } = this.controller;
    const pace = engine.pace();
    const left = Number.isFinite(this.owed) ? this.owed : 0;
    this.owed = (thorough ? left : left % 1) + pace * Math.max(seconds, 1e-3);
    if (this.owed < 1) return false;
    // A link between old vertices takes as long as three of a newcomer's.
    const links = (settings.arrivals.includes(":") ? 100 : settings.c + 5) + 3 * settings.internal;
    const chunk = Math.ceil(LINKS_PER_CHUNK / links);
    do {
      if (pace <= NARRATED_PACE) {
        this.controller.step();
        this.owed -= 1;
      } else {
        const wanted = Math.min(Math.floor(this.owed), chunk);
        this.owed = engine.advance(wanted) < wanted ? 0 : this.owed - wanted;
      }
    } while (this.owed >= 1 && performance.now() < deadline);
    return true;
  }
}
