// The page that ends a lesson: each guess beside its answer.

import type { App } from "../../app/app.js";
import { create, find } from "../../dom.js";
import { paper } from "./paper.js";

export function bindClosing(root: HTMLElement, app: App): void {
  const { controller, lessons } = app;
  const page = create("section", { className: "closing card", hidden: true, tabIndex: -1 });
  page.setAttribute("aria-label", "Your guesses");
  find(root, ".lesson").after(page);
  const button = (action: string, text: string, onclick: () => void, className = "") => {
    const made = create("button", { onclick, className }, text);
    made.dataset.action = action;
    return made;
  };
  const again = () => {
    lessons.replies.change(lessons.lesson, (work) => Object.assign(work, { revealed: {} }));
    lessons.goTo(1);
  };
  find(root, ".handout").addEventListener("fill", (event) => {
    if (!lessons.isClosing) return;
    event.preventDefault();
    find(root, ".handout").replaceChildren(create("h2", {}, `${lessons.title}: your guesses`), paper(app, "guesses"));
  });
  let drawnIn: string | undefined;

  controller.on("invalidate", () => {
    const { isClosing } = lessons;
    const theme = isClosing ? root.dataset.theme : undefined;
    if (theme === drawnIn) return;
    const hadFocus = page.matches(":focus-within");
    drawnIn = theme;
    page.hidden = !isClosing;
    root.classList.toggle("closed", isClosing);
    if (!isClosing) return void (hadFocus && root.focus({ preventScroll: true }));
    const actions = [
      button("again", "Guess again", again),
      button("print", "Print", () => print()),
      button("finish", "Explore", () => lessons.leave(), "primary"),
    ];
    const heading = create("div", { className: "foot" }, create("h2", {}, "Your guesses"), ...actions);
    page.replaceChildren(heading, paper(app, "guesses", theme === "dark"));
    page.focus({ preventScroll: true });
  });
}
