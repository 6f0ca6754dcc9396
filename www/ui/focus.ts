// A control that was used by pointer gives the focus up, or it would take the clicker's keys and the space bar.

import type { Controller } from "../app/controller.js";

/** Moves the focus from a control to what surrounds it, where shortcuts work and Tab goes on nearby. */
export function release(control: Element): void {
  const around = control.parentElement?.closest<HTMLElement>("div, details:not(.menu), .netchurn");
  if (!around || !control.matches(":focus")) return;
  around.tabIndex = -1;
  around.focus({ preventScroll: true });
}

export function bindFocus(root: HTMLElement, { signal }: Controller): void {
  let pointed = false;
  const releaseAny = (controls: string) => () => {
    const focused = root.querySelector(`:is(${controls}):focus`);
    if (pointed && focused) release(focused);
  };
  const releaseButtons = releaseAny("button, summary, a, [type=checkbox], [type=range]");
  root.addEventListener("pointerdown", () => (pointed = true), true);
  root.addEventListener("keydown", () => (pointed = false), true);
  // A drag may end anywhere.
  addEventListener("pointerup", releaseAny("[type=range]"), { signal, capture: true });
  root.addEventListener("change", releaseAny("select"));
  root.addEventListener("click", ({ target }) => {
    // Safari focuses no button on a click, and the app would not hear the next key.
    if (pointed && target instanceof Element && target.closest("button") && !root.querySelector(":focus")) {
      root.focus({ preventScroll: true });
    }
    releaseButtons();
  });
}
