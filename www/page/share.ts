// The Share button.

import type { Controller } from "../app/controller.js";
import { find } from "../dom.js";
import { showNews } from "../ui/notices.js";

export function bindShare(root: HTMLElement, controller: Controller): void {
  const button = find(root, "[data-action=share]");
  // A page that was pasted into a frame has no address to share.
  button.hidden = !/^(https?|file):$/.test(location.protocol);
  button.onclick = async () => {
    // Whatever let this user in stays with them.
    const parts = { username: "", password: "", search: "", hash: controller.link };
    const link = Object.assign(new URL(location.href), parts).href;
    const kept = controller.readout().phase === "kept" && !controller.scene?.script;
    try {
      await navigator.clipboard.writeText(link);
      const promise = kept ? "It starts a new network under the present rule." : "It replays this run, seed and all.";
      showNews(root, `Link copied. ${promise}`);
    } catch {
      controller.emit("problem", "share", "The browser would not copy the link. Here it is:", link);
    }
  };
}
