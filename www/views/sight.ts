// Tells whether anyone can see a part of the app.

import type { Controller } from "../app/controller.js";

/** Milliseconds between looks at a part that is on the screen but transparent. No event tells of its return. */
const POLL_INTERVAL = 250;
/** The same for a part that is in sight. A look makes the browser work out its styles, which is too much for every frame. */
const LOOK_INTERVAL = 40;

/** A deck may hide a slide by its opacity alone. Browsers that cannot tell take it as shown. */
const isShown = (element: Element | null) =>
  element?.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) ?? true;

/** Gives the function that says whether any of the `parts` is in sight. A return into sight invalidates the page. */
export function watchSight(parts: Element[], controller: Controller): () => boolean {
  const onScreen = new Set(parts);
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) onScreen[isIntersecting ? "add" : "delete"](target);
    controller.invalidate();
  });
  for (const part of parts) observer.observe(part);
  let timer = 0;
  controller.signal.addEventListener("abort", () => {
    observer.disconnect();
    clearTimeout(timer);
  });

  let seenAt = Number.NEGATIVE_INFINITY;
  const isInSight = (): boolean => {
    const isFresh = controller.drag.isUnderWay ? Number.isFinite(seenAt) : performance.now() - seenAt < LOOK_INTERVAL;
    if (onScreen.size && isFresh) return true;
    const seen = [...onScreen].some(isShown) && isShown(frameElement);
    seenAt = seen ? performance.now() : Number.NEGATIVE_INFINITY;
    clearTimeout(timer);
    if (!seen && onScreen.size) timer = setTimeout(() => isInSight() && controller.invalidate(), POLL_INTERVAL);
    return seen;
  };
  return isInSight;
}
