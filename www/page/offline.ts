// The page as a single file, which may hold a lesson.

import type { App } from "../app/app.js";
import { unpack } from "../app/lesson-format.js";
import { bindEach } from "../dom.js";
import { notLoaded } from "../engine/modules.js";
import { save, warnOfSandbox } from "../ui/saving.js";

const FILE = "netchurn.html";
const SLOT = 'meta[name="netchurn-lesson"]';

/** The single file holds its own script, and is copied before that has changed anything. */
const original = (document.currentScript as HTMLScriptElement | null)?.src
  ? undefined
  : `<!doctype html>\n${document.documentElement.outerHTML}`;

/** What a file opens on: a packed lesson, and the fragment of a link. */
export interface Contents {
  lesson?: string;
  link?: string;
}

export function savedContents(): Contents {
  const slot = document.querySelector<HTMLMetaElement>(SLOT);
  return { lesson: slot?.content || undefined, link: slot?.dataset.link || undefined };
}

async function fileWith({ lesson = "", link = "" }: Contents): Promise<Blob> {
  const fetched = () =>
    fetch(FILE + location.search)
      .then((response) => response.text())
      .catch(() => "");
  const page = new DOMParser().parseFromString(original ?? (await fetched()), "text/html");
  const slot = page.querySelector<HTMLMetaElement>(SLOT);
  // The hosted page has the slot too, and some hosts answer any unknown address with it.
  if (!slot || page.querySelector("script[src^='page.']")) throw notLoaded("The single file");
  slot.content = lesson;
  slot.dataset.link = link;
  return new Blob([`<!doctype html>\n${page.documentElement.outerHTML}`], { type: "text/html" });
}

/** Saves the single file. By default it holds the user's own lesson, if there is one. */
export function saveOffline(root: HTMLElement, { controller }: App, contents: Contents = {}): void {
  const { lesson: packed = controller.settings.lesson, link } = contents;
  const { title, steps, student } = unpack(packed).lesson;
  const words = steps.length ? `${title} ${student ? "for students" : ""}` : "";
  const name = words.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const short = name.length > 60 ? `${name.slice(0, 40)}-${name.slice(-19)}` : name;
  fileWith({ lesson: steps.length ? packed : "", link }).then(
    (file) => save(root, controller, short ? `${short}.html` : FILE, file),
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
