// Play, pause, step and reset.

import type { App } from "../app/app.js";
import { prefersStillness } from "../app/motion.js";
import { find } from "../dom.js";

const ICONS = { Pause: "M5.5 4.5h2v11h-2zM12.5 4.5h2v11h-2z", Play: "M6 4l10 6-10 6z" };

/**
 * Binds the buttons, and returns the function that keeps their faces up to date. In the real-data
 * view there is no run to play until `playReal` has started one.
 */
export function bindPlayback(
  root: HTMLElement,
  { controller, animator, lessons }: App,
  playReal: () => void,
): () => void {
  const isPictureRunning = () => controller.readout().picture?.running === true && !prefersStillness();
  const hasWork = () => controller.isSweeping() || animator.isRunning || isPictureRunning();
  const isActive = () => controller.playing && (controller.status() === "running" || hasWork());

  const play = find(root, "[data-action=play]");
  play.onclick = () => {
    if (controller.settings.view === "real") return playReal();
    const [active, stop] = [isActive(), controller.page.stop()];
    if (stop === "held" && !active) controller.set({ r: controller.settings.r }, { keep: true });
    // A kept network that has stopped is not thrown away by a stray press.
    else if (stop === "done" && !hasWork()) controller.reset();
    controller.report("run");
    controller.setPlaying(!active);
  };
  const step = find<HTMLButtonElement>(root, "[data-action=step]");
  step.onclick = () => {
    if (controller.settings.view !== "real") controller.attempt("run", () => controller.stepOnce());
  };
  find(root, "[data-action=reset]").onclick = () => lessons.restart();

  return () => {
    const hasStopped = controller.page.stop() !== undefined && !isPictureRunning();
    step.setAttribute("aria-disabled", String(controller.settings.view === "real" || hasStopped));
    const action = isActive() ? "Pause" : "Play";
    if (play.getAttribute("aria-label") === action) return;
    play.setAttribute("aria-label", action);
    play.title = `${action} (Space)`;
    find(play, "path").setAttribute("d", ICONS[action]);
  };
}
