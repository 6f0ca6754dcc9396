// The tour's banner, and the buttons that start a lesson.

import type { Controller } from "../../app/controller.js";
import type { Guide } from "../../app/lesson-player.js";
import { create, find, setText } from "../../dom.js";

export function bindBanner(root: HTMLElement, controller: Controller): void {
  const { tour } = controller;
  const banner = find(root, ".tour");
  const button = (action: string) => find<HTMLButtonElement>(root, `[data-action=${action}]`);
  const hasOwn = () => tour.own.lesson.steps.length > 0;
  button("tour").onclick = () => (tour.step ? tour.leave() : tour.goTo(1, hasOwn() ? "own" : "first"));
  button("previous").onclick = () => tour.goTo(controller.settings.tour - 1);
  button("next").onclick = () => tour.next();
  button("leave").onclick = () => {
    tour.leave();
    button("tour").focus();
  };
  button("own").onclick = () => tour.goTo(1, "own");
  const starters = Object.entries(tour.builtIn).map(([guide, { title, steps }]) =>
    create(
      "button",
      { onclick: () => tour.goTo(1, guide as Guide) },
      title,
      " ",
      create("small", {}, `${steps.length} steps`),
    ),
  );
  button("own").before(...starters);

  let shownFault: string | undefined;
  const sync = () => {
    const { words, own } = tour;
    if (own.fault !== shownFault) controller.emit("problem", "lesson", ...(own.fault ? [own.fault] : []));
    shownFault = own.fault;
    button("own").hidden = !hasOwn();
    setText(button("own"), own.lesson.title || "Your own lesson");
    banner.hidden = !words;
    find(root, ".intro").hidden = Boolean(words);
    button("tour").setAttribute("aria-pressed", String(Boolean(words)));
    if (!words) return;
    const [stop, stops] = [controller.settings.tour, tour.lesson.steps.length];
    const texts = { ...words, title: words.title.replace(/[^.?!:…]$/, "$&."), place: `${stop} / ${stops}` };
    for (const name of ["title", "text", "question", "answer", "place"] as const) {
      setText(find(banner, `[data-text=${name}]`), texts[name].replaceAll(/ ([=−]) /g, "\u00a0$1\u00a0"));
    }
    // It takes its room unseen, so that the chart does not jump when it is revealed.
    find(banner, "[data-text=answer]").dataset.coming = tour.revealed
      ? ""
      : (tour.step?.answer.replace(/\S/g, "n") ?? "");
    button("previous").setAttribute("aria-disabled", String(stop === 1));
    button("next").setAttribute("aria-disabled", String(stop === stops && !tour.isAsking));
    button("next").title = tour.isAsking ? "Reveal the answer" : "Next step";
    button("next").setAttribute("aria-label", button("next").title);
    button("next").classList.toggle("current", tour.isAsking);
  };
  controller.on("change", sync);
  sync();
}
