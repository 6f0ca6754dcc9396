// Hands a file to the user, even from a frame that may not download.

import type { Controller } from "../app/controller.js";
import { create, findAll } from "../dom.js";

/** Longer text would make its box sluggish. */
const MOST_SHOWN_BYTES = 4e6;
const NEEDS = "the page around this one must add allow-downloads to its frame's sandbox.";

/** A sandbox forbids downloads in silence, and only a frame of the same origin can be asked. */
function mayBeForbidden(view: Window = window): boolean {
  if (view.parent === view) return false;
  const frame = view.frameElement as HTMLIFrameElement | null;
  if (!frame) return true;
  return (frame.hasAttribute("sandbox") && !frame.sandbox.contains("allow-downloads")) || mayBeForbidden(view.parent);
}

/** Says what is needed in case a download has just come to nothing, and whether it had to. */
export function warnOfSandbox(controller: Controller, ...more: string[]): boolean {
  const doubtful = mayBeForbidden();
  if (doubtful) controller.report("export", `If no file was saved, ${NEEDS}`, ...more);
  return doubtful;
}

export async function save(root: HTMLElement, controller: Controller, name: string, blob: Blob): Promise<void> {
  const href = URL.createObjectURL(blob);
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 600_000);

  const isPicture = ["image/png", "image/gif"].includes(blob.type);
  const canShow = isPicture || blob.size <= MOST_SHOWN_BYTES;
  if (!warnOfSandbox(controller, ...(canShow ? [`Meanwhile, copy ${name} from here:`] : [])) || !canShow) return;
  const [notice] = findAll(root, "[data-source=export] > div");
  const copy = isPicture
    ? create("img", { src: href, alt: name })
    : create("textarea", { value: await blob.text(), readOnly: true, rows: 5, title: name });
  if (copy instanceof HTMLTextAreaElement) copy.onfocus = () => copy.select();
  notice?.append(copy);
}

/** Saves a file under a name that tells of the run. */
export function offer(root: HTMLElement, controller: Controller, ending: string, blob: Blob | null): void {
  const { r, seed } = controller.settings;
  if (blob) save(root, controller, `netchurn-r${r}-seed${seed}-${ending}`, blob);
  else controller.report("export", "The browser could not make that picture.");
}
