// Play, pause, step and reset.

import type { Controller } from "../app/controller.js";
import { find } from "../dom.js";

const ICONS = { Pause: "M5.5 4.5h2v11h-2zM12.5 4.5h2v11h-2z", Play: "M6 4l10 6-10 6z" };

/** Binds the buttons, and returns the function that keeps the first one's face up to date. */
export function bindPlayback(root: HTMLElement, controller: Controller): () => void {
  const isActive = () =>
    controller.playing &&
    (controller.status() === "running" || controller.isSweeping() || controller.script !== undefined);

  const play = find(root, "[data-action=play]");
  play.onclick = () => {
    if (controller.settings.view === "real") return find(root, "[data-action=awaken-and-play]").click();
    const active = isActive();
    const spent = controller.status() === "done" && !controller.isSweeping() && !controller.script;
    if (controller.page.stop() === "held" && !active) controller.set({ r: controller.settings.r }, { keep: true });
    // A kept network that has stopped is not thrown away by a stray press.
    else if (spent && controller.page.stop() === "done") controller.reset();
    controller.emit("problem", "run");
    controller.setPlaying(!active);
  };
  const step = find<HTMLButtonElement>(root, "[data-action=step]");
  step.onclick = () => {
    if (controller.settings.view === "real") return;
    controller.attempt("run", () => controller.step());
    controller.setPlaying(false);
  };
  find(root, "[data-action=reset]").onclick = () => {
    const { scene } = controller;
    // A scene that unfolds over time starts again from its beginning.
    if (scene?.script && controller.tour.step) controller.tour.goTo(controller.settings.tour);
    else if (scene?.script) controller.stage(scene);
    else controller.reset();
  };

  return () => {
    step.setAttribute(
      "aria-disabled",
      String(controller.settings.view === "real" || controller.page.stop() !== undefined),
    );
    const action = isActive() ? "Pause" : "Play";
    if (play.getAttribute("aria-label") === action) return;
    play.setAttribute("aria-label", action);
    play.title = `${action} (Space)`;
    find(play, "path").setAttribute("d", ICONS[action]);
  };
}
