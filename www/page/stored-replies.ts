// Keeps a reader's guesses through a reload. `docs/reference.md` gives the format, which is a stored one.

import { fingerprint, type Lesson } from "../app/lesson-format.js";
import type { Shelf } from "../app/replies.js";
import { storageSlot } from "./storage.js";

/** Homework outlasts its tab. Other guesses do not, so the next reader and the next lecture start afresh. */
export function browserShelf(browser: Window): Shelf {
  const slot = (lesson: Lesson) =>
    storageSlot(
      browser,
      lesson.student ? "localStorage" : "sessionStorage",
      `netchurn.guesses.v1.${fingerprint(lesson)}`,
    );
  return {
    store: (lesson, work) => slot(lesson).write(JSON.stringify(work)),
    load(lesson) {
      try {
        const { name, replies, revealed } = JSON.parse(slot(lesson).read());
        return { name, replies: { ...replies }, revealed: { ...revealed } };
      } catch {
        return undefined;
      }
    },
  };
}
