// The buttons that copy a link.

import type { App } from "../app/app.js";
import { lengthWarning, pack, studentCopy } from "../app/lesson-format.js";
import { bindEach } from "../dom.js";
import { showNews } from "../ui/notices.js";
import { type Contents, saveOffline } from "./offline.js";

const ON_DISK = "It opens only on this computer, since this page is a file. Send others a file that opens the same.";

/** `file` is what a saved file must hold to open as the link does. */
async function copyLink(root: HTMLElement, app: App, hash: string, promise: string, file: Contents): Promise<void> {
  // Whatever let this user in stays with them.
  const link = Object.assign(new URL(location.href), { username: "", password: "", search: "", hash }).href;
  const warning = lengthWarning(link);
  const advice = location.protocol === "file:" ? ON_DISK : warning && `${warning} It is safer as a file.`;
  const saveFile = advice ? () => saveOffline(root, app, file) : undefined;
  try {
    await navigator.clipboard.writeText(link);
    showNews(root, `Link copied. ${advice || promise}`, saveFile, "Save file");
  } catch {
    app.controller.report("share", "The browser would not copy the link. Here it is:", link);
    if (advice) showNews(root, advice, saveFile, "Save file");
  }
}

export function bindShare(root: HTMLElement, app: App): void {
  const { controller, animator, lessons } = app;
  const bind = (action: string, describe: () => [hash: string, promise: string, file: Contents]) =>
    bindEach(root, `[data-action=${action}]`, (button) => {
      // A page that was pasted into a frame has no address to share.
      button.hidden = !/^(https?|file):$/.test(location.protocol);
      button.onclick = () => copyLink(root, app, ...describe());
    });
  bind("share", () => {
    const { phase, origin } = controller.readout();
    const kept = phase === "kept" && !animator.preset;
    const promise = kept ? "It starts a new network under the present rule." : "It replays this run, seed and all.";
    const lesson = lessons.own.lesson.steps.length ? " It holds your lesson too." : "";
    const { view, data } = controller.settings;
    const isOwn = data === "none" && (view === "real" || origin);
    const link = lessons.link();
    return [link, (isOwn ? "It holds the settings, and nothing of your file." : promise) + lesson, { link }];
  });
  bind("share-lesson", () => [`lesson=${controller.settings.lesson}`, "It opens your lesson at its first step.", {}]);
  bind("share-student", () => {
    const lesson = pack(studentCopy(lessons.own.lesson));
    return [`lesson=${lesson}`, "It opens the students’ copy, which holds no answers.", { lesson }];
  });
  bindEach(root, "[data-action=save-student]", (button) => {
    button.hidden = false;
    button.onclick = () => saveOffline(root, app, { lesson: pack(studentCopy(lessons.own.lesson)) });
  });
}
