// Pinning, and the list from which pins are removed.

import type { Controller } from "../app/controller.js";
import { plural } from "../content/wording.js";
import { create, find, setText } from "../dom.js";
import { showNews } from "./notices.js";

export function bindPins(root: HTMLElement, controller: Controller): void {
  const [pin, menu] = [find(root, "[data-action=pin]"), find<HTMLDetailsElement>(root, ".pinned")];
  const list = find(menu, ".list");
  pin.onclick = () => {
    controller.attempt("pins", () => controller.page.pin());
    controller.refresh("pins");
  };
  const remove = (what: string, work: () => void) => {
    controller.refresh();
    const { pins } = controller.settings;
    work();
    controller.emit("problem", "pins");
    showNews(root, `Removed ${what}.`, () => controller.set({ pins }));
    (menu.hidden ? pin : find(menu, "summary")).focus();
  };
  find(menu, "[data-action=unpin]").onclick = () => remove("the pins", () => controller.set({ pins: "none" }));

  let shown = "";
  const sync = () => {
    const labels = controller.page.pins();
    menu.hidden = labels.length === 0;
    if (labels.join("\n") === shown) return;
    shown = labels.join("\n");
    setText(find(menu, "summary"), plural(labels.length, "pin"));
    const buttons = labels.map((label, index) => {
      const onclick = (event: Event) => {
        // The menu stays open for the next one.
        event.stopPropagation();
        remove("a pin", () => {
          controller.page.unpin(index);
          controller.refresh("pins");
        });
      };
      return create("button", { onclick }, label, " ", create("small", {}, "remove"));
    });
    list.replaceChildren(...buttons);
  };
  controller.on("settings", sync);
  sync();
}
