// Theme, presenting, and the drop-down menus.

import type { Controller } from "../app/controller.js";
import { find, findAll } from "../dom.js";

export function bindAppearance(root: HTMLElement, controller: Controller, keys: EventTarget): void {
  const { signal } = controller;

  const themeButton = find(root, "[data-action=theme]");
  const setDark = (dark: boolean) => {
    root.dataset.theme = dark ? "dark" : "light";
    themeButton.setAttribute("aria-pressed", String(dark));
    controller.emit("change");
  };
  const system = matchMedia("(prefers-color-scheme: dark)");
  system.addEventListener("change", () => setDark(system.matches), { signal });
  themeButton.onclick = () => setDark(root.dataset.theme !== "dark");
  setDark(system.matches);

  const presentButton = find(root, "[data-action=present]");
  // Safari before 16.4 has no such selector, and would throw.
  const isFull = () => Boolean(document.fullscreenElement) && root.matches(":fullscreen");
  let wasFull = false;
  const follow = () => {
    const { present } = controller.settings;
    root.classList.toggle("presenting", present);
    presentButton.setAttribute("aria-pressed", String(present));
    if (!present && isFull()) document.exitFullscreen();
  };
  // Browsers grant full screen only to a key or a click. Where they refuse it, as on an iPhone, the
  // large type alone must do.
  const fill = () => {
    if (controller.settings.present && !wasFull) root.requestFullscreen?.().catch(() => {});
  };
  presentButton.onclick = () => controller.set({ present: !controller.settings.present });
  for (const type of ["click", "keydown"]) keys.addEventListener(type, fill, { signal });
  const onFullscreen = () => {
    const left = wasFull && !isFull();
    wasFull = isFull();
    // A reload leaves full screen too, and must find presenting still in the address.
    if (left && !document.hidden) controller.set({ present: false });
  };
  document.addEventListener("fullscreenchange", onFullscreen, { signal });
  controller.on("settings", follow);
  follow();

  // A menu closes on any click but its own summary's, which toggles it.
  const closeMenus = (event: Event) => {
    for (const menu of findAll<HTMLDetailsElement>(root, ".menu[open]")) {
      if (!event.composedPath().includes(find(menu, "summary"))) menu.open = false;
    }
  };
  document.addEventListener("click", closeMenus, { signal });
}
