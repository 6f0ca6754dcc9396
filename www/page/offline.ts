// The page as a single file, which may hold a lesson.

import type { App } from "../app/app.js";
import { bindEach } from "../dom.js";
import { notLoaded } from "../engine/modules.js";
import { save, warnOfSandbox } from "../ui/saving.js";

const FILE = "netchurn.html";
const SLOT = 'meta[name="netchurn-lesson"]';

/** The single file holds its own script, and is copied before that has changed anything. */
const original = (document.currentScript as HTMLScriptElement | null)?.src
  ? undefined
  : `<!doctype html>\n${document.documentElement.outerHTML}`;

/** The packed lesson that this file was saved with, if any. */
export function savedLesson(): string | undefined {
  return document.querySelector<HTMLMetaElement>(SLOT)?.content || undefined;
}

async function withLesson(packed: string): Promise<Blob> {
  const fetched = () =>
    fetch(FILE + location.search)
      .then((response) => response.text())
      .catch(() => "");
  const page = new DOMParser().parseFromString(original ?? (await fetched()), "text/html");
  const slot = page.querySelector<HTMLMetaElement>(SLOT);
  // The hosted page has the slot too, and some hosts answer any unknown address with it.
  if (!slot || page.querySelector("script[src^='page.']")) throw notLoaded("The single file");
  slot.content = packed;
  return new Blob([`<!doctype html>\n${page.documentElement.outerHTML}`], { type: "text/html" });
}

/** Saves the single file, with the user's own lesson if there is one. */
export function saveOffline(root: HTMLElement, { controller, lessons }: App): void {
  const { title, steps } = lessons.own.lesson;
  const name = title
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  withLesson(steps.length ? controller.settings.lesson : "").then(
    (file) => save(root, controller, name && steps.length ? `${name}.html` : FILE, file),
    (error) => controller.report("export", `${error.message}.`),
  );
}

export function bindOffline(root: HTMLElement, app: App): void {
  bindEach<HTMLAnchorElement>(root, "[data-action=offline]", (link) => {
    Object.assign(link, { href: FILE + location.search, hidden: false });
    link.onclick = (event) => {
      if (!app.lessons.own.lesson.steps.length && !original) return void warnOfSandbox(app.controller);
      event.preventDefault();
      saveOffline(root, app);
    };
  });
}
