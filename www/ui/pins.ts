// Pinning, and the list from which pins are removed.

import type { Controller } from "../app/controller.js";
import { create, find } from "../dom.js";
import { showNews } from "./notices.js";

export function bindPins(root: HTMLElement, controller: Controller): void {
  const [pin, menu] = [find(root, "[data-action=pin]"), find(root, ".pinned")];
  const list = find(menu, ".list");
  pin.onclick = () => controller.pin();
  const remove = (what: string, work: () => void) => {
    const { pins } = controller.setup();
    work();
    controller.report("pins");
    showNews(root, `Removed ${what}.`, () => controller.set({ pins }));
    find(root, ".chart-menu summary").focus();
  };
  find(menu, "[data-action=unpin]").onclick = () => remove("the pins", () => controller.set({ pins: "none" }));

  let shown = "";
  controller.follow(() => {
    const labels = controller.page.pinLabels();
    menu.hidden = labels.length === 0 || controller.settings.view === "real";
    if (labels.join("\n") === shown) return;
    shown = labels.join("\n");
    const buttons = labels.map((label, index) => {
      const onclick = () => remove("a pin", () => controller.unpin(index));
      return create("button", { onclick }, label, " ", create("small", {}, "remove"));
    });
    list.replaceChildren(...buttons);
  });
}
