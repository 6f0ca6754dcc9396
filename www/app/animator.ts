// Applies presets, and runs the animation that a preset may bring until someone changes the model.

import type { PageParams } from "../types.js";
import type { Cause, Controller } from "./controller.js";

/** Changes the settings over time. It is called in each frame until it returns false. */
export type Animation = (seconds: number) => boolean;

/** A prepared set-up, from the menu or from a step of a lesson. */
export interface Preset {
  params: PageParams;
  animation?: (controller: Controller) => Animation;
  /** What a link made during its animation is to name, if not `params`. */
  linkParams?: PageParams;
}

export class Animator {
  /** The animated preset in force. It outlasts its animation, so that it can be played again. */
  preset: Preset | undefined;
  private animation: Animation | undefined;

  constructor(private readonly controller: Controller) {
    controller.on("change", ({ cause, run, changed }) => {
      const isNewModel = run !== "untouched" && changed.length > 0;
      if (cause === "link" || (isNewModel && cause !== "animation")) this.animate(undefined);
    });
  }

  get isRunning(): boolean {
    return this.animation !== undefined;
  }

  /** Sets a preset up and plays it. */
  apply(preset: Preset, cause: Cause = "user"): void {
    this.animate(undefined);
    this.controller.set(preset.params, { cause });
    this.animate(preset);
    this.controller.setPlaying(true);
  }

  /** Starts the animation of a preset whose settings are in place, or ends the one that is running. */
  animate(preset: Preset | undefined): void {
    this.preset = preset?.animation && preset;
    this.animation = preset?.animation?.(this.controller);
  }

  advance(seconds: number): void {
    if (this.controller.playing && this.animation?.(seconds) === false) this.animation = undefined;
  }
}
