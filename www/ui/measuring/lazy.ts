// Fetches the tools for measuring when one is first wanted: the ruler, the line that counts hubs, and the spread.

import type { Controller } from "../../app/controller.js";
import { find } from "../../dom.js";
import { once } from "../lessons/once.js";

export function bindMeasuring(root: HTMLElement, controller: Controller): void {
  const load = once(controller, async () => (await import("./tools.js")).addTools(root, controller));
  find(root, "[data-action=spread]").onclick = async () => (await load())?.showSpread();

  const counting = find<HTMLInputElement>(root, "[data-action=least]");
  counting.onchange = () => {
    const least = Math.round(2 * controller.readout().c);
    controller.set(counting.checked ? { least: Math.max(least, 1), picture: "ages" } : { least: 0 });
  };
  const follow = () => {
    const { ruler, least } = controller.settings;
    counting.checked = least > 0;
    if (ruler || least) load();
  };
  controller.follow(follow, "ruler", "least");
}
