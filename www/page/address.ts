// Keeps the address and the settings in step, with one history entry for each thing the user did.

import type { App } from "../app/app.js";
import type { Change } from "../app/controller.js";

/** Changes to the same slider within this many milliseconds, or within one press, are one gesture. */
const GESTURE_GAP = 700;
/** Browsers refuse more than a few history writes a second. */
const WRITE_DELAY = 350;
const DRAGGED: Change["changed"] = ["r", "c", "power", "offset", "repair"];
/** Back and Forward leave these as they are, so they make no entry either. */
const OUTSIDE_HISTORY: Change["changed"] = ["present", "lesson"];

/** `saved` is a lesson that came with the page, on which it opens unless the address says otherwise. */
export function bindAddress({ controller, lessons }: App, browser: Window, saved?: string): void {
  const { signal } = controller;
  const { history, location } = browser;
  let [written, pending] = ["", ""];
  let reading = false;
  let timer = 0;
  /** The number of the pointer press under way, or 0. */
  let [press, presses] = [0, 0];
  let drag: { changed: Change["changed"]; at: number; press: number } | undefined;

  const write = (method: "pushState" | "replaceState" = "replaceState") => {
    clearTimeout(timer);
    timer = 0;
    if (pending === written) return;
    written = pending;
    try {
      // In a frame, an entry would be one more press of Back to leave the page around it.
      const isGuest = browser.parent !== browser;
      const address = Object.assign(new URL(location.href), { hash: written }).href;
      const state = { netchurn: { before: lessons.before } };
      if (method === "pushState" && !isGuest) history.pushState(state, "", address);
      else history.replaceState({ ...history.state, ...state }, "", address);
    } catch {
      // A sandboxed frame may not touch its history. Share still gives the link.
    }
  };

  const read = (first = false, reloaded = false) => {
    const link = location.search + (first && saved && !location.hash ? `#lesson=${saved}` : location.hash);
    const { present, lesson } = controller.settings;
    const entry = history.state?.netchurn;
    const fixed = { ...(present ? { present } : {}), ...(entry && !first ? { lesson } : {}) };
    reading = true;
    lessons.open(link, { lesson: first ? saved : lesson }, fixed, reloaded);
    reading = false;
    if (lessons.number) lessons.before = entry?.before;
    [written, pending, drag] = ["", lessons.link(), undefined];
    write();
  };

  /** Notes a change, and says whether it only continues the drag before it. */
  const continuesDrag = ({ changed }: Change): boolean => {
    const [last, at] = [drag, performance.now()];
    drag = changed.every((name) => DRAGGED.includes(name)) ? { changed, at, press } : undefined;
    if (!drag || !last) return false;
    const isSameSlider = changed.some((name) => last.changed.includes(name));
    return (press > 0 && press === last.press) || (isSameSlider && at - last.at < GESTURE_GAP);
  };

  controller.on("change", (change) => {
    const { cause, changed } = change;
    if (reading || cause === "link") return;
    const isUnrecorded = cause === "animation" || changed.every((name) => OUTSIDE_HISTORY.includes(name));
    const isEntry = !isUnrecorded && !continuesDrag(change);
    // The entry that is being left gets its last values first.
    if (isEntry) write();
    pending = lessons.link();
    if (isEntry) write("pushState");
    else if (changed.includes("present")) write();
    else timer ||= setTimeout(() => write(), WRITE_DELAY);
  });

  browser.addEventListener("pointerdown", () => (press = ++presses), { signal, capture: true });
  for (const type of ["pointerup", "pointercancel"]) {
    const release = () => {
      press = 0;
      write();
    };
    browser.addEventListener(type, release, { signal, capture: true });
  }
  browser.addEventListener("beforeunload", () => write(), { signal });
  browser.addEventListener("popstate", () => read(), { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
  const [navigation] = browser.performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  read(true, navigation?.type === "reload");
}
