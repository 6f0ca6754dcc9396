// The two ends of a student's copy: the name that it asks for, and the code that it gives.

import { encode } from "../../app/answer-code.js";
import type { App } from "../../app/app.js";
import { LONGEST_NAME } from "../../app/guess-format.js";
import { create, setText } from "../../dom.js";
import { actionButton } from "./buttons.js";
import { fullPage } from "./full-page.js";

export function bindName(root: HTMLElement, { controller, lessons }: App): void {
  const [page, show] = fullPage(root, "naming", "Your name");
  const box = create("input", {
    type: "text",
    maxLength: LONGEST_NAME,
    required: true,
    pattern: ".*\\S.*",
    name: "student",
  });
  const begin = () => {
    if (!box.reportValidity()) return;
    lessons.replies.setName(lessons.lesson, box.value);
    lessons.goTo(lessons.number);
  };
  // A frame's sandbox may forbid forms.
  box.onkeydown = (event) => (event.key === "Enter" && !event.isComposing ? begin() : undefined);
  page.append(
    create("label", {}, "Your name or student number", box),
    actionButton("begin", "Begin", begin, "primary"),
    create("p", { className: "quiet" }, "Your answers stay in this browser until you hand in their code."),
  );
  controller.on("invalidate", () => {
    const isNew = lessons.needsName && page.hidden;
    show(lessons.needsName);
    if (isNew) box.focus({ preventScroll: true });
  });
}

/** The numbers of the steps that ask for something. */
const asked = ({ lessons }: App) => lessons.lesson.steps.flatMap(({ guess }, index) => (guess ? [index + 1] : []));

export function ownCode(app: App): string {
  const { lesson, replies } = app.lessons;
  return encode(lesson, {
    name: replies.name(lesson),
    replies: asked(app).map((number) => replies.reply(lesson, number)),
  });
}

export function handIn(app: App): HTMLElement {
  const { lessons } = app;
  const { lesson, replies } = lessons;
  const code = create("textarea", { value: ownCode(app), readOnly: true, rows: 5, spellcheck: false });
  code.setAttribute("aria-label", "Your code");
  code.onfocus = () => code.select();
  const status = create("p", {}, "Copy this code, and paste it where your lecturer asks for it.");
  status.setAttribute("role", "status");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(code.value);
      setText(status, "Copied. Now paste it where your lecturer asks for it.");
    } catch {
      code.focus();
      setText(status, "The browser would not copy the code. It is selected, so copy it yourself.");
    }
  };
  const rename = () => {
    replies.setName(lesson, "");
    lessons.goTo(1);
  };
  const unanswered = asked(app).filter((number) => replies.reply(lesson, number) === undefined);
  const returns = unanswered.map((number) => actionButton("return", `Step ${number}`, () => lessons.goTo(number)));
  return create(
    "div",
    { className: "hand-in" },
    create("h2", {}, `Hand in as ${replies.name(lesson)}`),
    returns.length ? create("p", { className: "wraps" }, "Not answered yet:", ...returns) : "",
    status,
    code,
    create(
      "div",
      { className: "wraps" },
      actionButton("copy-code", "Copy the code", copy, "primary"),
      actionButton("print", "Print", () => print()),
      actionButton("rename", "That is not me", rename),
    ),
  );
}
