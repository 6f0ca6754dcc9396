// Brings in the real-network view, with its reader and examples, when it is first wanted.

import type { Controller } from "../../app/controller.js";
import type { Painter } from "../../app/loop.js";
import type { Handle } from "../../types.js";
import type { RealView } from "./view.js";

export function bindReal(root: HTMLElement, controller: Controller): { paint: Painter; load: Handle["load"] } {
  let view: RealView | undefined;
  let coming: Promise<RealView> | undefined;
  const summon = () => {
    coming ??= import("./view.js").then(
      ({ RealView }) => {
        view = new RealView(root, controller);
        return view;
      },
      (error) => {
        coming = undefined;
        controller.emit("problem", "real", "The real-network view could not be loaded. The offline file holds it.");
        throw error;
      },
    );
    return coming;
  };
  const use = (work?: (view: RealView) => void) => summon().then(work, () => {});
  const follow = () => (controller.settings.view === "real" || controller.settings.data !== "none") && use();
  controller.on("settings", follow);
  follow();

  root.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  root.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    use((view) => view.take(files));
  });

  return {
    paint: (frame) => view?.paint(frame) ?? false,
    load: async (data, options) => (await summon()).load(data, options),
  };
}
