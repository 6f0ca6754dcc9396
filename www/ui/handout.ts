// On paper the app gives way to its chart, in the light theme and with its parameters, or to the lesson that is open.

import type { Controller } from "../app/controller.js";
import { create } from "../dom.js";
import { mainChart, SHAPES } from "./figures/sheets.js";

export function bindHandout(root: HTMLElement, controller: Controller): void {
  const { signal } = controller;
  const handout = root.appendChild(create("div", { className: "handout" }));
  // The engine's own SVG, in which a file's name is escaped. An image would load too late.
  const print = { sheet: { ...SHAPES.journal, dark: false }, caption: true, ratios: true };
  const draw = () =>
    controller.attempt("export", () => {
      // A lesson that fills the handout itself cancels this event.
      if (!handout.dispatchEvent(new Event("fill", { cancelable: true }))) return;
      handout.innerHTML = controller.page.svg(mainChart(controller), print);
    });
  addEventListener("beforeprint", draw, { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => matches && draw(), { signal });
}
