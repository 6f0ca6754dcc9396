// The banner that shows a lesson's step, and the buttons that start a lesson.

import type { App } from "../../app/app.js";
import { WORDS } from "../../app/lesson-format.js";
import type { LessonName } from "../../app/lesson-player.js";
import { find, setText, setTexts } from "../../dom.js";
import { actionButton, lessonButton } from "./buttons.js";
import { once } from "./once.js";
import { fetchFormulas, writeWords } from "./words.js";

export function bindBanner(root: HTMLElement, app: App): void {
  const { controller, lessons } = app;
  const banner = find(root, ".lesson");
  const button = (action: string) => find<HTMLButtonElement>(root, `[data-action=${action}]`);
  const hasOwn = () => lessons.own.lesson.steps.length > 0;
  const isAuthor = () => !lessons.own.lesson.student;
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
  const loadHomework = once(controller, async () => {
    await loadGuessing();
    return (await import("./homework.js")).bindHomework(root, app);
  });
  const loadFormulas = once(controller, () => fetchFormulas(root).then(() => controller.invalidate()));
  const loadEditor = once(controller, async () => (await import("./editor.js")).bindEditor(root, app));
  const edit = async (afresh: boolean) => {
    // The editor comes first, so that it can undo this.
    const show = await loadEditor();
    if (show && afresh && controller.settings.guide === "own") lessons.leave();
    if (show && afresh) controller.set({ lesson: "none" }, { cause: "lesson" });
    show?.();
  };
  button("edit").onclick = () => edit(!isAuthor());
  const printAs = (edition: "sheet" | "key") => async () => (await loadGuessing())?.(edition);
  button("explain").before(
    actionButton("homework", "Homework and the class’s answers…", async () => (await loadHomework())?.()),
    actionButton("print-sheet", "Print this lesson’s questions", printAs("sheet")),
    actionButton("print-key", "Print them with the answers", printAs("key")),
  );
  button("edit").after(actionButton("new-lesson", "Start another lesson…", () => edit(true)));

  let shownFault: string | undefined;
  let shownNumber = lessons.number;
  const sync = () => {
    const { words, own } = lessons;
    if (own.fault !== shownFault) controller.report("lesson", ...(own.fault ? [own.fault] : []));
    shownFault = own.fault;
    button("own").hidden = !hasOwn();
    button("new-lesson").hidden = !hasOwn() || !isAuthor();
    button("homework").hidden = !isAuthor() || !own.lesson.steps.some(({ guess }) => guess);
    button("print-sheet").hidden = !words;
    button("print-key").hidden = !words || Boolean(lessons.lesson.student);
    setText(button("own"), own.lesson.title || "Your own lesson");
    setText(button("edit"), hasOwn() && isAuthor() ? "Edit your lesson…" : "Build your own lesson…");
    banner.hidden = !words;
    find(root, ".intro").hidden = Boolean(words);
    root.classList.toggle("veiled", lessons.isVeiled);
    find(root, ".controls").inert = lessons.isVeiled && !root.matches(".editing");
    if (!words) return;
    // Printing cannot wait for a part, so every lesson fetches this one.
    loadGuessing();
    const [number, last] = [lessons.number, lessons.lesson.steps.length];
    // On a phone the button that goes on can be a screen below the question that it brings.
    if (number !== shownNumber && banner.getBoundingClientRect().top < 0) banner.scrollIntoView({ block: "nearest" });
    shownNumber = number;
    const texts = { ...words, title: words.title.replace(/[^.?!:…]$/, "$&.") };
    const varied = lessons.step?.vary?.name;
    if (varied && lessons.lesson.student)
      texts.text = `${texts.text}\nFor you, ${varied} = ${Reflect.get(controller.settings, varied)}.`.trim();
    for (const name of WORDS)
      writeWords(find(banner, `[data-text=${name}]`), texts[name], name !== "title" && lessons.step?.formatted);
    if (lessons.lesson.steps.some(({ formatted }) => formatted)) loadFormulas();
    setTexts(banner, { lesson: lessons.title, place: `${number} / ${last}` });
    // It takes its room unseen, so that the chart does not jump when it is revealed.
    const coming = lessons.revealed ? undefined : lessons.step?.answer.replace(/\\[a-z]+|[{}$]/g, "");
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
