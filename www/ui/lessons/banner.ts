// The banner that shows a lesson's step, and the buttons that start a lesson.

import type { App } from "../../app/app.js";
import { WORDS } from "../../app/lesson-format.js";
import type { LessonName } from "../../app/lesson-player.js";
import { find, setText, setTexts } from "../../dom.js";
import { actionButton, lessonButton } from "./buttons.js";
import { once } from "./once.js";

export function bindBanner(root: HTMLElement, app: App): void {
  const { controller, lessons } = app;
  const banner = find(root, ".lesson");
  const button = (action: string) => find<HTMLButtonElement>(root, `[data-action=${action}]`);
  const hasOwn = () => lessons.own.lesson.steps.length > 0;
  button("previous").onclick = () => lessons.previous();
  button("next").onclick = () => lessons.next();
  button("leave").onclick = () => {
    lessons.leave();
    find(root, ".lessons summary").focus();
  };
  button("own").onclick = () => lessons.goTo(1, "own");
  const starters = Object.entries(lessons.builtIn).map(([name, lesson]) =>
    lessonButton(lesson, () => lessons.goTo(1, name as LessonName)),
  );
  button("own").before(...starters);

  const loadGuessing = once(controller, async () => (await import("./guessing.js")).bindGuessing(root, app));

  const loadEditor = once(controller, async () => (await import("./editor.js")).bindEditor(root, app));
  const edit = async (afresh: boolean) => {
    // The editor comes first, so that it can undo this.
    const show = await loadEditor();
    if (show && afresh && controller.settings.guide === "own") lessons.leave();
    if (show && afresh) controller.set({ lesson: "none" }, { cause: "lesson" });
    show?.();
  };
  button("edit").onclick = () => edit(false);
  button("edit").after(actionButton("new-lesson", "Start another lesson…", () => edit(true)));

  let shownFault: string | undefined;
  const sync = () => {
    const { words, own } = lessons;
    if (own.fault !== shownFault) controller.report("lesson", ...(own.fault ? [own.fault] : []));
    shownFault = own.fault;
    button("own").hidden = !hasOwn();
    button("new-lesson").hidden = !hasOwn();
    setText(button("own"), own.lesson.title || "Your own lesson");
    setText(button("edit"), hasOwn() ? "Edit your lesson…" : "Build your own lesson…");
    banner.hidden = !words;
    find(root, ".intro").hidden = Boolean(words);
    root.classList.toggle("veiled", lessons.isVeiled);
    find(root, ".controls").inert = lessons.isVeiled && !root.matches(".editing");
    if (!words) return;
    if (lessons.lesson.steps.some(({ guess }) => guess)) loadGuessing();
    const [number, last] = [lessons.number, lessons.lesson.steps.length];
    const texts = { ...words, title: words.title.replace(/[^.?!:…]$/, "$&.") };
    for (const name of WORDS) setTexts(banner, { [name]: texts[name].replaceAll(/ ([=−]) /g, "\u00a0$1\u00a0") });
    setTexts(banner, { lesson: lessons.title, place: `${number} / ${last}` });
    // It takes its room unseen, so that the chart does not jump when it is revealed.
    const coming = lessons.revealed ? undefined : lessons.step?.answer;
    find(banner, "[data-text=answer]").dataset.coming = coming?.replace(/\S/g, "n") ?? "";
    button("previous").setAttribute("aria-disabled", String(number === 1 && !lessons.isClosing));
    button("next").setAttribute("aria-disabled", String(!lessons.hasNext));
    button("next").title = lessons.isAsking ? "Reveal the answer" : "Next step";
    button("next").setAttribute("aria-label", button("next").title);
    button("next").classList.toggle("current", lessons.isAsking);
  };
  controller.on("invalidate", sync);
  sync();
}
