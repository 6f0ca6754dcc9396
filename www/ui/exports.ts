// The export menu.

import type { FileName } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { find, findAll } from "../dom.js";
import { offer } from "./saving.js";

const ENDINGS: Record<FileName, string> = {
  histogram: "histogram.csv",
  sweep: "sweep.csv",
  edges: "edges.txt",
  robustness: "robustness.csv",
  graphml: "network.graphml",
};

export function bindExports(root: HTMLElement, controller: Controller): void {
  for (const button of findAll(root, ".export [data-export]")) {
    const name = button.dataset.export as FileName;
    button.onclick = () => {
      controller.attempt("export", () =>
        offer(root, controller, ENDINGS[name], new Blob(controller.page.file(name) as BlobPart[])),
      );
      button.closest("details")?.querySelector("summary")?.focus();
    };
  }

  // The first run can do without the dialog for charts and animations. It is fetched at the first touch, so that it
  // is there even if the network goes later.
  const fetchDialog = () => import("./figures/dialog.js");
  const first = { once: true, capture: true, signal: controller.signal };
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => fetchDialog().catch(() => {}), first);
  let open: ((part: string) => void) | undefined;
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
