// Keeps the address and the settings in step, with one history entry for each thing the user did.

import type { Controller } from "../app/controller.js";

/** Changes to the same settings within this many milliseconds, or one press, are one gesture. */
const GESTURE_GAP = 700;
/** Browsers refuse more than a few history writes a second. */
const WRITE_DELAY = 350;

/** `saved` is a lesson that came with the page, on which it opens unless the address says otherwise. */
export function bindAddress(controller: Controller, saved?: string): void {
  const { signal } = controller;
  let written = "";
  let pending = "";
  let reading = false;
  let timer = 0;
  let gesture = { names: "", at: 0, press: 0 };
  /** The number of the pointer press under way, or 0. */
  let press = 0;
  let presses = 0;

  const write = (method: "pushState" | "replaceState") => {
    clearTimeout(timer);
    timer = 0;
    if (pending === written) return;
    written = pending;
    try {
      // In a frame, an entry would be one more press of Back to leave the page around it.
      const isGuest = window.parent !== window;
      const address = `${location.href.split("#")[0]}#${written}`;
      const state = { netchurn: { before: controller.tour.before } };
      if (method === "pushState" && !isGuest) history.pushState(state, "", address);
      else history.replaceState({ ...history.state, ...state }, "", address);
    } catch {
      // A sandboxed frame may not touch its history. Share still gives the link.
    }
  };

  const read = (first = false, reloaded = false) => {
    clearTimeout(timer);
    const link = location.search + (first && saved && !location.hash ? `#lesson=${saved}` : location.hash);
    // Back and Forward leave presenting, and the lesson being built, as they are.
    const { present, lesson } = controller.settings;
    const entry = history.state?.netchurn;
    reading = true;
    controller.tour.open(
      entry && !first ? link.replace(/&lesson=.*/, "") : link,
      { lesson: first ? saved : lesson },
      reloaded,
    );
    if (controller.settings.tour) controller.tour.before = entry?.before;
    if (present) controller.set({ present });
    reading = false;
    [written, pending, gesture.names] = ["", controller.link, ""];
    write("replaceState");
  };

  controller.on("settings", (changed) => {
    if (reading || changed.length === 0) return;
    const [names, at] = [changed.join(), performance.now()];
    const continues =
      names === gesture.names && (at - gesture.at < GESTURE_GAP || (press > 0 && press === gesture.press));
    gesture = { names, at, press };
    if (!continues) write("replaceState");
    pending = controller.link;
    const isDiscrete = !changed.every((name) => ["r", "c", "power", "offset", "repair"].includes(name));
    if (names === "present") write("replaceState");
    else if (names === "lesson") timer ||= setTimeout(() => write("replaceState"), WRITE_DELAY);
    else if (!continues || isDiscrete) write("pushState");
    else timer ||= setTimeout(() => write("replaceState"), WRITE_DELAY);
  });

  addEventListener("pointerdown", () => (press = ++presses), { signal, capture: true });
  for (const type of ["pointerup", "pointercancel"]) {
    const release = () => {
      press = 0;
      write("replaceState");
    };
    addEventListener(type, release, { signal, capture: true });
  }
  addEventListener("beforeunload", () => write("replaceState"), { signal });
  addEventListener("popstate", () => read(), { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  read(true, navigation?.type === "reload");
}
