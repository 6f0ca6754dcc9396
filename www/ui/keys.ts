// Keyboard shortcuts. Each presses a control that is also on the page.

import type { Controller } from "../app/controller.js";
import { PRESETS } from "../content/presets.js";
import { create, find, findAll } from "../dom.js";

const SHORTCUTS: [key: string, control: string, meaning: string][] = [
  [" ", "[data-action=play]", "play or pause"],
  ["s", "[data-action=step]", "single step"],
  ["r", "[data-action=reset]", "reset"],
  ["k", "[data-switch=keep]", "keep this network"],
  ["h", "[data-switch=hide]", "hide the exact curve"],
  ["p", "[data-action=pin]", "pin this curve"],
  ["t", "[data-action=tour]", "start or leave the tour"],
  ["f", "[data-action=present]", "present in full screen"],
  ["d", "[data-action=theme]", "light or dark"],
  ["?", ".help summary", "this list"],
];
/** A presenter's clicker sends the page keys, or the arrows. */
const TOUR_KEYS: Record<string, string> = {
  ArrowRight: "next",
  PageDown: "next",
  ArrowLeft: "previous",
  PageUp: "previous",
};

export function bindKeys(root: HTMLElement, controller: Controller, scope: EventTarget): void {
  const rows = [
    ...SHORTCUTS.map(([key, , meaning]) => [key === " " ? "Space" : key.toUpperCase(), meaning]),
    [`1 – ${PRESETS.length}`, "presets"],
    ["← →", "move through the tour, or read a focused chart"],
  ];
  for (const [keys = "", meaning = ""] of rows) {
    find(root, ".help dl").append(create("dt", {}, create("kbd", {}, keys)), create("dd", {}, meaning));
  }

  const controlFor = (key: string, target: Element): HTMLElement | undefined => {
    if (target.matches("input[type=text], textarea, select")) return undefined;
    if (key === " " && target.matches("button, summary, a, [type=checkbox]")) return undefined;
    if (key === "Escape") return findAll(root, ".menu[open] summary")[0];
    if (key in TOUR_KEYS) {
      return controller.settings.tour ? find(root, `[data-action=${TOUR_KEYS[key]}]`) : undefined;
    }
    const shortcut = SHORTCUTS.find(([letter]) => letter === key.toLowerCase());
    return shortcut ? find(root, shortcut[1]) : findAll(root, ".presets button")[Number(key) - 1];
  };

  const onKey = (event: Event) => {
    const { key, ctrlKey, metaKey, altKey, target } = event as KeyboardEvent;
    if (ctrlKey || metaKey || altKey || event.defaultPrevented || !(target instanceof Element)) return;
    // Scrolled down to the article, the space bar and the page keys belong to the reader.
    if (root.getBoundingClientRect().bottom < innerHeight / 2 && !root.contains(target)) return;
    const control = controlFor(key, target);
    if (!control) return;
    event.preventDefault();
    if (key === "Escape") control.focus();
    control.click();
  };
  // A clicked button would keep the focus, and take the space bar for itself.
  root.addEventListener("click", ({ target, detail }) => {
    const pressed = target instanceof Element && target.closest("button, .switch");
    if (pressed && detail > 0) setTimeout(() => root.focus({ preventScroll: true }));
  });
  scope.addEventListener("keydown", onKey, { signal: controller.signal });
}
