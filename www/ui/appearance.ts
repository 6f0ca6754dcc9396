// The theme, and the drop-down menus.

import type { Controller } from "../app/controller.js";
import { find, findAll } from "../dom.js";

export function bindAppearance(root: HTMLElement, controller: Controller): void {
  const { signal } = controller;

  const themeButton = find(root, "[data-action=theme]");
  const setDark = (dark: boolean) => {
    root.dataset.theme = dark ? "dark" : "light";
    themeButton.setAttribute("aria-pressed", String(dark));
    controller.invalidate();
  };
  const system = matchMedia("(prefers-color-scheme: dark)");
  system.addEventListener("change", () => setDark(system.matches), { signal });
  themeButton.onclick = () => setDark(root.dataset.theme !== "dark");
  setDark(system.matches);

  // A menu closes on any click but its own summary's, which toggles it.
  const closeMenus = (event: Event) => {
    for (const menu of findAll<HTMLDetailsElement>(root, ".menu[open]")) {
      if (!event.composedPath().includes(find(menu, "summary"))) menu.open = false;
    }
  };
  document.addEventListener("click", closeMenus, { signal });
}
