// Theme, presenting, and the drop-down menus.

import type { Controller } from "../app/controller.js";
import { find, findAll } from "../dom.js";

export function bindAppearance(root: HTMLElement, controller: Controller): void {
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
  const setPresenting = (presenting: boolean) => {
    root.classList.toggle("presenting", presenting);
    presentButton.setAttribute("aria-pressed", String(presenting));
    controller.emit("change");
  };
  presentButton.onclick = () => {
    const presenting = !root.classList.contains("presenting");
    setPresenting(presenting);
    // Where full screen is refused, as on an iPhone, the large type alone must do.
    if (presenting) root.requestFullscreen?.().catch(() => {});
    else if (root.matches(":fullscreen")) document.exitFullscreen();
  };
  document.addEventListener("fullscreenchange", () => setPresenting(root.matches(":fullscreen")), { signal });
  setPresenting(false);

  // A menu closes on any click but its own summary's, which toggles it.
  const closeMenus = (event: Event) => {
    for (const menu of findAll<HTMLDetailsElement>(root, ".menu[open]")) {
      if (!event.composedPath().includes(find(menu, "summary"))) menu.open = false;
    }
  };
  document.addEventListener("click", closeMenus, { signal });

  // The pixel ratio changes without a resize when the window moves to a projector.
  const watchPixelRatio = () => {
    const onChange = () => {
      controller.emit("change");
      watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { signal, once: true });
  };
  watchPixelRatio();
}
