// The export menu.

import type { ChartName, FileName } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { create, find, findAll } from "../dom.js";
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
  const run = (kind: string) => {
    const { page } = controller;
    if (kind === "drawing") {
      const picture = captioned(find(root, ".drawing canvas"), page.describe());
      picture.toBlob((blob) => offer(root, controller, "drawing.png", blob));
    } else {
      offer(root, controller, ENDINGS[kind as FileName], new Blob(page.file(kind as FileName) as BlobPart[]));
    }
  };

  for (const button of findAll(root, ".export [data-export]")) {
    button.onclick = () => {
      controller.attempt("export", () => run(button.dataset.export ?? ""));
      button.closest("details")?.querySelector("summary")?.focus();
    };
  }
}

/** A copy of a canvas with a line of text under it. */
function captioned(picture: HTMLCanvasElement, caption: string): HTMLCanvasElement {
  const line = Math.round(picture.width / 25);
  const canvas = create("canvas", { width: picture.width, height: picture.height + line });
  const [pen, style] = [canvas.getContext("2d"), getComputedStyle(picture)];
  if (!pen) return picture;
  pen.fillStyle = style.getPropertyValue("--paper");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(picture, 0, 0);
  Object.assign(pen, { fillStyle: style.color, font: `${0.45 * line}px sans-serif`, textAlign: "center" });
  pen.fillText(caption, canvas.width / 2, canvas.height - line / 3, canvas.width - line);
  return canvas;
}
