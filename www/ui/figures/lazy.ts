// Fetches the dialog for charts and animations, which the first run can do without.

import type { Controller } from "../../app/controller.js";
import { find } from "../../dom.js";

export function bindFigures(root: HTMLElement, controller: Controller): void {
  let open: ((part: string) => void) | undefined;
  const fetchDialog = () => import("./dialog.js");
  // At the first touch, so that it is there even if the network goes later.
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, () => fetchDialog().catch(() => {}), {
      once: true,
      capture: true,
      signal: controller.signal,
    });
  }
  for (const part of ["figure", "vertices", "animation"]) {
    find(root, `[data-action=${part}]`).onclick = () =>
      fetchDialog().then(
        ({ createDialog }) => {
          open ??= createDialog(root, controller);
          open(part);
        },
        (error) => controller.report("export", `${error.message}.`),
      );
  }
}
