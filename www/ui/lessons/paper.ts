// A lesson as a document: its questions, their answers, or the reader's guesses beside the answers.

import type { App } from "../../app/app.js";
import type { Step } from "../../app/lesson-format.js";
import { sketchSvg, truthOf } from "../../app/truth.js";
import { scaleOf, verdict } from "../../content/guess.js";
import { create } from "../../dom.js";

export type Edition = "sheet" | "key" | "guesses";

const SHEET = { width: 420, height: 290, em: 13 };

export function paper({ controller, lessons }: App, edition: Edition, dark = false): HTMLElement {
  const { lesson } = lessons;
  const item = (step: Step, index: number): HTMLElement[] => {
    const { guess } = step;
    if (!guess && (edition === "guesses" || !step.question)) return [];
    const reply = edition === "guesses" ? lessons.replies.reply(lesson, index + 1) : undefined;
    const tells = edition === "key" || (edition === "guesses" && controller.readout().answer !== undefined);
    const words = { ...step, ...(!tells && step.whileHidden) };
    const setup = lessons.setupFor(step);
    const line = (text: string | undefined, className = "") => (text ? [create("p", { className }, text)] : []);
    const parts = [create("h3", {}, words.title), ...line(words.text, "quiet"), ...line(words.question, "question")];
    if (guess?.kind === "sketch") {
      const svg = sketchSvg(controller, { guess, setup }, Array.isArray(reply) ? reply : [], tells, { ...SHEET, dark });
      // The engine's own SVG, which holds nothing that a user wrote.
      const figure = create("div", { className: "figure", innerHTML: svg });
      figure.setAttribute("aria-hidden", "true");
      parts.push(figure);
    }
    if (edition === "sheet") {
      if (guess?.kind === "choose") parts.push(...guess.options.flatMap((option) => line(`☐ ${option}`)));
      else if (guess?.kind !== "sketch")
        parts.push(...line(guess?.kind === "number" ? `${scaleOf(guess).label}:` : " ", "blank"));
    } else {
      const told =
        guess && (tells || guess.kind !== "sketch")
          ? verdict(guess, reply, tells ? truthOf(controller, guess, setup) : undefined, "You", tells)
          : "";
      const skipped = edition === "guesses" && reply === undefined ? "You skipped this. " : "";
      parts.push(
        ...line(typeof reply === "string" ? `“${reply}”` : skipped + told, "told"),
        ...line(tells ? words.answer : "", "answer"),
      );
    }
    return [create("li", { value: index + 1 }, ...parts)];
  };
  return create("ol", { className: "paper" }, ...lesson.steps.flatMap(item));
}
