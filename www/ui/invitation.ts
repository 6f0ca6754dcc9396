// The one button beside the headline: the way in to guessing or, under another rule, the way back to the paper's.

import type { App } from "../app/app.js";
import { find } from "../dom.js";

export function bindInvitation(root: HTMLElement, { controller, lessons }: App): void {
  const [guess, back] = [find(root, "[data-action=guess]"), find(root, "[data-action=way-back]")];
  guess.onclick = () => lessons.goTo(1, "why");
  controller.follow(() => {
    const { wayBack } = controller.words();
    [guess.hidden, back.hidden] = [wayBack !== undefined, wayBack === undefined];
    back.onclick = () => controller.set(Object.fromEntries(wayBack ?? []), { keep: controller.settings.keep });
  });
}
