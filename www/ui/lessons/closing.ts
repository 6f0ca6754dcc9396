// The page that ends a lesson: each guess beside its answer or, in a student's copy, the code to hand in.

import type { App } from "../../app/app.js";
import { create } from "../../dom.js";
import { actionButton } from "./buttons.js";
import { fullPage } from "./full-page.js";
import { handIn } from "./hand-in.js";
import { paper } from "./paper.js";

export function bindClosing(root: HTMLElement, app: App): void {
  const { controller, lessons } = app;
  const [page, show] = fullPage(root, "closing", "Your guesses");
  const again = () => {
    lessons.replies.change(lessons.lesson, (work) => Object.assign(work, { revealed: {} }));
    lessons.goTo(1);
  };
  const heading = () => {
    const actions = [
      actionButton("again", "Guess again", again),
      actionButton("print", "Print", () => print()),
      actionButton("finish", "Explore", () => lessons.leave(), "primary"),
    ];
    return create("div", { className: "foot" }, create("h2", {}, "Your guesses"), ...actions);
  };

  let drawnIn: string | undefined;
  controller.on("invalidate", () => {
    const theme = lessons.isClosing ? root.dataset.theme : undefined;
    if (theme === drawnIn) return;
    drawnIn = theme;
    if (theme)
      page.replaceChildren(lessons.lesson.student ? handIn(app) : heading(), paper(app, "guesses", theme === "dark"));
    show(lessons.isClosing);
  });
}
