// Keeps the address and the settings in step, with one history entry for each thing the user did.

import type { App } from "../app/app.js";
import type { Change } from "../app/controller.js";
import { storageSlot } from "./storage.js";
import { browserShelf } from "./stored-replies.js";

/** Changes to the same slider within this many milliseconds, or within one press, are one gesture. */
const GESTURE_GAP = 700;
/** Browsers refuse more than a few history writes a second. */
const WRITE_DELAY = 350;
/** Milliseconds between attempts while they refuse. */
const RETRY_DELAY = 1000;
const DRAGGED: Change["changed"] = ["r", "c", "power", "offset", "repair"];
/** Back and Forward leave these as they are, so they make no entry either. */
const OUTSIDE_HISTORY: Change["changed"] = ["present", "lesson"];

/** `saved` is a lesson that came with the page, on which it opens unless the address says otherwise. */
export function bindAddress({ controller, lessons }: App, browser: Window, saved?: string): void {
  const { signal } = controller;
  const { history, location } = browser;
  lessons.replies.shelf = browserShelf(browser);
  let [written, pending] = ["", ""];
  /** Whether the pending address is to be a new entry. */
  let pushing = false;
  /** While the browser refuses writes: the address as it is and the fragment that it lacks, for a reload. */
  const unwritten = storageSlot(browser, "sessionStorage", "netchurn.unwritten.v1");
  let reading = false;
  let timer = 0;
  /** The number of the pointer press under way, or 0. */
  let [press, presses] = [0, 0];
  let drag: { changed: Change["changed"]; at: number; press: number } | undefined;

  const write = () => {
    clearTimeout(timer);
    timer = 0;
    if (pending === written) return;
    const address = Object.assign(new URL(location.href), { hash: pending });
    const state = { netchurn: { before: lessons.before } };
    try {
      // In a frame, an entry would be one more press of Back to leave the page around it.
      if (pushing && browser.parent === browser) history.pushState(state, "", address.href);
      else history.replaceState({ ...history.state, ...state }, "", address.href);
    } catch {
      // Past its limit Safari throws, where Chrome ignores the call. The address tells of both.
    }
    const isRefused = location.hash !== address.hash;
    unwritten.write(isRefused ? `${location.href} ${address.hash}` : "");
    if (isRefused) [written, timer] = ["", setTimeout(write, RETRY_DELAY)];
    else [written, pushing] = [pending, false];
  };

  const read = (first = false, reloaded = false) => {
    const [stale, lacking] = unwritten.read().split(" ");
    const hash = reloaded && stale === location.href ? lacking : location.hash;
    const link = location.search + (first && saved && !hash ? `#lesson=${saved}` : hash);
    const { present, lesson } = controller.settings;
    const entry = history.state?.netchurn;
    const fixed = { ...(present ? { present } : {}), ...(entry && !first ? { lesson } : {}) };
    reading = true;
    lessons.open(link, { lesson: first ? saved : lesson }, fixed, reloaded);
    reading = false;
    if (lessons.number) lessons.before = entry?.before;
    [written, pending, pushing, drag] = ["", lessons.link(), false, undefined];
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
    // Back from a revealed answer goes to the step before, since a guess that was revealed stays so.
    const isReveal = cause === "lesson" && changed.join() === "hide";
    const isUnrecorded = cause === "animation" || isReveal || changed.every((name) => OUTSIDE_HISTORY.includes(name));
    const isEntry = !isUnrecorded && !continuesDrag(change);
    // The entry that is being left gets its last values first.
    if (isEntry) write();
    pending = lessons.link();
    pushing ||= isEntry && pending !== written;
    if (isEntry || changed.includes("present")) write();
    else timer ||= setTimeout(write, WRITE_DELAY);
  });

  browser.addEventListener("pointerdown", () => (press = ++presses), { signal, capture: true });
  for (const type of ["pointerup", "pointercancel"]) {
    const release = () => {
      press = 0;
      write();
    };
    browser.addEventListener(type, release, { signal, capture: true });
  }
  // Safari on iOS sends only the second.
  for (const type of ["beforeunload", "pagehide"]) browser.addEventListener(type, write, { signal });
  browser.addEventListener("popstate", () => read(), { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
  const [navigation] = browser.performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  read(true, navigation?.type === "reload");
}
