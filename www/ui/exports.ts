// The export menu.

import type { FileName } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { create, find, findAll } from "../dom.js";

/** Pixels per unit of the printed figure: about 380 dpi across a 7-inch page. */
const PRINT_RATIO = 3;
const ENDINGS: Record<FileName, string> = {
  histogram: "histogram.csv",
  sweep: "sweep.csv",
  edges: "edges.txt",
  graphml: "network.graphml",
};

export function bindExports(root: HTMLElement, controller: Controller): void {
  const save = (ending: string, blob: Blob | null) => {
    if (!blob) return controller.emit("problem", "export", "The browser could not make that picture.");
    const { r, seed } = controller.settings;
    const href = URL.createObjectURL(blob);
    create("a", { href, download: `netchurn-r${r}-seed${seed}-${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  const run = (kind: string) => {
    const { page, settings } = controller;
    const chart = settings.view === "exponent" ? "exponent" : "distribution";
    if (kind === "svg") {
      save(`${chart}.svg`, new Blob([page.svg(chart)], { type: "image/svg+xml" }));
    } else if (kind === "png") {
      const canvas = create("canvas");
      page.print(chart, canvas, PRINT_RATIO);
      canvas.toBlob((blob) => save(`${chart}.png`, blob));
    } else if (kind === "drawing") {
      captioned(find(root, ".drawing canvas"), page.describe()).toBlob((blob) => save("drawing.png", blob));
    } else {
      save(ENDINGS[kind as FileName], new Blob(page.file(kind as FileName) as BlobPart[]));
    }
  };

  for (const button of findAll(root, "[data-export]")) {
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
