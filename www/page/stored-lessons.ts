// Keeps the lessons that were built in this browser, and offers them in the Lessons menu.
// `docs/reference.md` gives the format, which is a stored one.

import type { App } from "../app/app.js";
import { unpack } from "../app/lesson-format.js";
import { create, find } from "../dom.js";
import { lessonButton } from "../ui/lessons/menu-entry.js";
import { storageSlot } from "./storage.js";

const MOST_STORED = 8;

/**
 * Stores each edit in place of the lesson that it was made to. A lesson is known by its content alone,
 * so two tabs that edit the same one end up with an entry each. Returns the function that lists the
 * packed lessons, newest first.
 */
export function storeLessons({ controller, lessons }: App, browser: Window): () => string[] {
  const slot = storageSlot(browser, "localStorage", "netchurn.lessons.v1");
  const stored = (): string[] => slot.read().match(/^v\d+\.[\w-]+$/gm) ?? [];
  const store = (replaced?: string) => {
    const others = stored().filter((packed) => packed !== shown && packed !== replaced);
    slot.write([...(lessons.own.lesson.steps.length ? [shown] : []), ...others].slice(0, MOST_STORED).join("\n"));
  };
  let shown = controller.settings.lesson;
  let isEdited = false;
  /** Lessons that gave way to another one. An undo that returns to one of them replaces nothing. */
  const setAside = new Set<string>();

  controller.on("change", ({ cause, changed }) => {
    if (!changed.includes("lesson")) return;
    const before = shown;
    [shown, isEdited] = [controller.settings.lesson, cause === "editor"];
    if (isEdited && !setAside.has(shown)) store(before);
    else if (before !== "none") setAside.add(before);
  });
  // Another tab may have carried on from this one's lesson, and replaced it.
  browser.addEventListener("pagehide", () => isEdited && store(), { signal: controller.signal });
  return stored;
}

export function bindStoredLessons(root: HTMLElement, app: App): void {
  const { controller, lessons } = app;
  const stored = storeLessons(app, window);
  const [menu, edit] = [find(root, ".menu.lessons"), find(root, "[data-action=edit]")];
  const list = create("div", { className: "list stored" });
  edit.after(list);
  const offer = () => {
    const buttons = stored().flatMap((packed) => {
      const { lesson } = unpack(packed);
      if (packed === controller.settings.lesson || lesson.steps.length === 0) return [];
      return lessonButton(lesson, () => {
        controller.set({ lesson: packed }, { cause: "lesson" });
        lessons.goTo(1, "own");
      });
    });
    list.hidden = buttons.length === 0;
    list.replaceChildren(create("small", {}, "Built in this browser"), ...buttons);
  };
  // Another tab may have stored one since the menu was last open.
  find(menu, "summary").addEventListener("click", offer);
  offer();
}
