// Redraws when the size of a pixel changes, which no resize tells of.

import type { Controller } from "../app/controller.js";
import { magnification } from "../dom.js";

export function bindPixelRatio(root: HTMLElement, controller: Controller): void {
  const { signal } = controller;
  let last = magnification(root);
  const check = () => {
    const now = magnification(root);
    if (Math.abs(now / last - 1) < 0.002) return;
    last = now;
    controller.invalidate();
  };

  // A host scales a slide by changing a style somewhere above it, perhaps with a transition.
  const { host } = root.getRootNode() as Partial<ShadowRoot>;
  if (host) {
    const observer = new MutationObserver((changes) => changes.some(({ target }) => target.contains(host)) && check());
    observer.observe(document, { subtree: true, attributeFilter: ["style", "class"] });
    signal.addEventListener("abort", () => observer.disconnect());
    for (const type of ["transitionend", "animationend", "resize"]) {
      addEventListener(type, check, { signal, capture: true });
    }
    root.addEventListener("pointerenter", check);
  }

  // The window has moved to a projector.
  const watchRatio = () => {
    const onChange = () => {
      controller.invalidate();
      watchRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { signal, once: true });
  };
  watchRatio();
}
