// The buttons that copy a link.

import type { App } from "../app/app.js";
import { lengthWarning } from "../app/lesson-format.js";
import { bindEach } from "../dom.js";
import { showNews } from "../ui/notices.js";
import { saveOffline } from "./offline.js";

export function bindShare(root: HTMLElement, app: App): void {
  const { controller, animator, lessons } = app;
  const bind = (action: string, describe: () => [hash: string, promise: string]) =>
    bindEach(root, `[data-action=${action}]`, (button) => {
      // A page that was pasted into a frame has no address to share.
      button.hidden = !/^(https?|file):$/.test(location.protocol);
      button.onclick = async () => {
        const [hash, promise] = describe();
        // Whatever let this user in stays with them.
        const link = Object.assign(new URL(location.href), { username: "", password: "", search: "", hash }).href;
        const [warning, hasLesson] = [lengthWarning(link), lessons.own.lesson.steps.length > 0];
        const remedy = hasLesson
          ? "The lesson is safer as a file."
          : "Add it as a step of a lesson, and send that file.";
        const advice = warning && `${warning} ${remedy}`;
        const saveFile = warning && hasLesson ? () => saveOffline(root, app) : undefined;
        try {
          await navigator.clipboard.writeText(link);
          showNews(root, `Link copied. ${advice || promise}`, saveFile, "Save file");
        } catch {
          controller.report("share", "The browser would not copy the link. Here it is:", link);
          if (advice) showNews(root, advice, saveFile, "Save file");
        }
      };
    });
  bind("share", () => {
    const { phase, origin } = controller.readout();
    const kept = phase === "kept" && !animator.preset;
    const promise = kept ? "It starts a new network under the present rule." : "It replays this run, seed and all.";
    const lesson = lessons.own.lesson.steps.length ? " It holds your lesson too." : "";
    const { view, data } = controller.settings;
    const isOwn = data === "none" && (view === "real" || origin);
    return [lessons.link(), (isOwn ? "It holds the settings, and nothing of your file." : promise) + lesson];
  });
  bind("share-lesson", () => [`lesson=${controller.settings.lesson}`, "It opens your lesson at its first step."]);
}
