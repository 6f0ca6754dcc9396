// The panel in which a lesson is built.

import type { App } from "../../app/app.js";
import { LONGEST, lengthWarning, needsFile, type Step, WORDS } from "../../app/lesson-format.js";
import { hasFormatting } from "../../content/formatting.js";
import { plural } from "../../content/wording.js";
import { announcePart, create, find, findAll, setText, setTexts } from "../../dom.js";
import { showNews } from "../notices.js";
import { Draft } from "./draft.js";
import markup from "./editor.html";
import { bindGuessFields } from "./guess-fields.js";
import { bindVaryFields } from "./vary-fields.js";

function summary(step: Step): string {
  const { setup, script } = step;
  const pins = String(setup.pins ?? "").split("/").length - 1;
  const parts = [`${setup.view ?? "distribution"} view`, `r = ${setup.r}`, `c = ${setup.c}`];
  if (needsFile(step)) parts.push("asks for your file");
  return [
    ...parts,
    pins && plural(pins, "pin"),
    setup.hide && !step.guess && "answer hidden",
    script && "animated",
    step.moment?.paused && "paused",
    step.moment?.follow !== undefined && "following a vertex",
  ]
    .filter(Boolean)
    .join(", ");
}

/** Gives the function that opens the editor. */
export function bindEditor(root: HTMLElement, app: App): () => void {
  const { controller, lessons } = app;
  const editor = create("section", { className: "editor card", innerHTML: markup, hidden: true });
  editor.setAttribute("aria-label", "Your lesson");
  root.prepend(editor);
  const draft = new Draft(app);
  const form = find(find<HTMLTemplateElement>(editor, "template").content, ".form");
  const action = (name: string) =>
    form.querySelector<HTMLElement>(`[data-action=${name}]`) ?? find(editor, `[data-action=${name}]`);
  const field = (name: string) => find<HTMLInputElement>(name === "name" ? editor : form, `[data-field=${name}]`);
  const hiddenField = (name: string) => find<HTMLInputElement>(form, `[data-hidden=${name}]`);
  const list = find(editor, "ol");
  /** The step whose form is open. */
  let open = -1;

  const showGuess = bindGuessFields(form, (changes, name) => {
    draft.changeStep(open, changes, name);
    // The step on show now asks for something else.
    if (name === "kind" || name === "watch") lessons.goTo(open + 1, "own");
  });

  const showVary = bindVaryFields(form, controller, (changes, name) => draft.changeStep(open, changes, name));

  const sync = () => {
    if (editor.hidden) return;
    const { title, steps } = draft.lesson;
    const focused = form.querySelector<HTMLElement>(":focus");
    while (list.children.length > steps.length) list.lastElementChild?.remove();
    steps.forEach((step, index) => {
      const item =
        list.children[index] ?? list.appendChild(create("li", {}, create("button", { onclick: () => choose(index) })));
      const button = find(item, "button");
      setText(button, `${index + 1}. ${step.title || "Untitled"}`);
      button.setAttribute("aria-expanded", String(index === open));
      if (index === open && form.parentElement !== item) item.append(form);
    });
    const step = steps[open];
    if (step) {
      for (const name of WORDS) if (field(name).value !== step[name]) field(name).value = step[name];
      for (const name of WORDS) hiddenField(name).value = step.whileHidden?.[name] ?? "";
      Object.assign(field("keep"), { checked: Boolean(step.keep) && open > 0, disabled: open === 0 });
      setTexts(form, { setup: summary(step) });
      showGuess(step);
      showVary(step);
      focused?.focus();
    } else {
      form.remove();
    }
    if (field("name").value !== title) field("name").value = title;
    find(editor, ".start").hidden = steps.length > 0;
    find(editor, ".ending").hidden = steps.length === 0;
    action("hand-out").hidden = !steps.some(({ guess }) => guess);
    const able = { undo: draft.canUndo, redo: draft.canRedo, up: open > 0, down: open < steps.length - 1 };
    for (const [name, can] of Object.entries(able)) action(name).setAttribute("aria-disabled", String(!can));
  };
  const on = (name: string, work: () => unknown) => {
    action(name).onclick = () => {
      work();
      sync();
    };
  };
  const choose = (index: number) => {
    open = index === open ? -1 : index;
    find<HTMLDetailsElement>(form, "details").open = Boolean(draft.lesson.steps[open]?.whileHidden);
    if (open >= 0) lessons.goTo(open + 1, "own");
    sync();
  };
  const show = (shown: boolean) => {
    editor.hidden = !shown;
    root.classList.toggle("editing", shown);
    sync();
    controller.invalidate();
    (shown ? action("add") : find(root, ".lessons summary")).focus();
  };
  /** Tells the author what others will not get of the set-up that the open step has just been given. */
  const warnOfLosses = () => {
    const { data, view } = controller.settings;
    const marksOwnPair = view === "exponent" && data === "none" && root.classList.contains("paired");
    const warnings = [
      controller.readout().origin && "This step opens on the real network, and the play button starts from there.",
      needsFile(draft.lesson.steps[open]) &&
        "Your file does not travel with the lesson. This step will ask its reader for it, so send it along.",
      marksOwnPair && "Your files do not travel with the lesson, so others will not see their mark on this chart.",
    ].filter(Boolean);
    if (warnings.length) showNews(root, warnings.join(" "));
  };
  const move = (by: number) => {
    const steps = [...draft.lesson.steps];
    if (!steps[open + by]) return;
    steps.splice(open + by, 0, ...steps.splice(open, 1));
    open += by;
    draft.change({ steps });
  };

  on("close", () => show(false));
  // An embedded app has no address of its own. Our page replaces this with a copy of the whole link.
  on("share-lesson", () => {
    const link = `#lesson=${controller.settings.lesson}`;
    controller.report("share", `Put this after the address of any netchurn page. ${lengthWarning(link)}`, link);
  });
  on("hand-out", () => {
    show(false);
    find(root, "[data-action=homework]").click();
  });
  on("undo", () => draft.undo());
  on("redo", () => draft.redo());
  on("up", () => move(-1));
  on("down", () => move(1));
  on("recapture", () => draft.changeStep(open, draft.capture()) && warnOfLosses());
  on("remove", () => {
    const index = open;
    open = -1;
    draft.change({ steps: draft.lesson.steps.filter((_, at) => at !== index) });
    action("undo").focus();
  });
  on("perform", () => {
    show(false);
    lessons.goTo(1, "own");
    root.focus();
  });
  on("add", () => {
    const { steps } = draft.lesson;
    const step = { title: `r = ${controller.settings.r}`, text: "", question: "", answer: "", ...draft.capture() };
    if (!draft.change({ steps: [...steps, step] })) return;
    find<HTMLDetailsElement>(form, "details").open = false;
    open = steps.length;
    // The banner of an earlier step would now stand over this one's set-up.
    if (lessons.step) controller.set({ guide: "own", tour: open + 1 });
    warnOfLosses();
    sync();
    form.scrollIntoView({ block: "nearest" });
    field("title").focus();
    field("title").select();
  });
  for (const lesson of Object.values(lessons.builtIn)) {
    const onclick = () => draft.change(lesson) && sync();
    find(editor, ".start").append(create("button", { onclick }, lesson.title));
  }

  for (const input of [field("name"), ...findAll<HTMLInputElement>(form, "[data-field]")]) {
    const name = WORDS.find((word) => word === input.dataset.field);
    input.maxLength = LONGEST[name ?? "title"];
    input.oninput = () => {
      // Only words that are typed now count, so that an older lesson keeps its look.
      const formatted =
        draft.lesson.steps[open]?.formatted || (name !== "title" && hasFormatting(input.value)) || undefined;
      if (name) draft.changeStep(open, { [name]: input.value, formatted }, name);
      else if (input.type === "checkbox") draft.changeStep(open, { keep: input.checked });
      else draft.change({ title: input.value, titleWhileHidden: undefined }, "name");
      sync();
    };
  }
  for (const name of WORDS) {
    hiddenField(name).maxLength = LONGEST[name];
    hiddenField(name).oninput = () => {
      const said = WORDS.map((word) => [word, hiddenField(word).value]).filter(([, text]) => text);
      draft.changeStep(open, { whileHidden: said.length ? Object.fromEntries(said) : undefined }, `hidden ${name}`);
    };
  }
  controller.on("change", sync);
  // An author who sets the page up for another step needs to see it.
  controller.on("change", ({ cause, changed }) => {
    const isSettingUp = cause === "user" && !editor.hidden && !changed.includes("tour");
    if (isSettingUp) queueMicrotask(() => lessons.step?.guess && lessons.isAsking && lessons.next());
  });
  // Our own page gives the buttons that share a lesson their work.
  announcePart(editor);
  return () => show(true);
}
