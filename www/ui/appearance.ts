// The theme and the drop-down menus.

import type { Controller } from "../app/controller.js";
import { find, findAll } from "../dom.js";

export function bindAppearance(root: HTMLElement, controller: Controller): void {
  const { signal } = controller;

  const themeSwitch = find<HTMLInputElement>(root, "[data-action=theme]");
  const setDark = (dark: boolean) => {
    root.dataset.theme = dark ? "dark" : "light";
    themeSwitch.checked = dark;
    controller.invalidate();
  };
  const system = matchMedia("(prefers-color-scheme: dark)");
  system.addEventListener("change", () => setDark(system.matches), { signal });
  themeSwitch.onchange = () => setDark(themeSwitch.checked);
  setDark(system.matches);

  // A menu closes on any click but its own summary's, which toggles it. One that stays does so for any click inside it.
  const closeMenus = (event: Event) => {
    for (const menu of findAll<HTMLDetailsElement>(root, ".menu[open]")) {
      const own = menu.matches(".stays") ? menu : find(menu, "summary");
      if (!event.composedPath().includes(own)) menu.open = false;
    }
  };
  document.addEventListener("click", closeMenus, { signal });
}
