// The Share button.

import type { Controller } from "../app/controller.js";
import { find } from "../dom.js";
import { showNews } from "../ui/notices.js";

export function bindShare(root: HTMLElement, controller: Controller): void {
  const button = find(root, "[data-action=share]");
  button.hidden = false;
  button.onclick = async () => {
    const link = `${location.href.split(/[?#]/)[0]}#${controller.link}`;
    const kept = controller.readout().phase === "kept";
    try {
      await navigator.clipboard.writeText(link);
      const promise = kept ? "It starts a new network under the present rule." : "It replays this run, seed and all.";
      showNews(root, `Link copied. ${promise}`);
    } catch {
      controller.emit("problem", "share", "The browser would not copy the link. Here it is:", link);
    }
  };
}
