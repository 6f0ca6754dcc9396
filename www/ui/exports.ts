// The export menu.

import type { ChartName, FileName } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { findAll } from "../dom.js";
import { save } from "./saving.js";

const ENDINGS: Record<FileName, string> = {
  histogram: "histogram.csv",
  sweep: "sweep.csv",
  edges: "edges.txt",
  graphml: "network.graphml",
};

export function mainChart({ settings }: Controller): ChartName {
  return settings.view === "exponent" ? "exponent" : "distribution";
}

/** Saves a file under a name that tells of the run. */
export function offer(root: HTMLElement, controller: Controller, ending: string, blob: Blob | null): void {
  const { r, seed } = controller.settings;
  if (blob) save(root, controller, `netchurn-r${r}-seed${seed}-${ending}`, blob);
  else controller.report("export", "The browser could not make that picture.");
}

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
}
