// The fields of the editor that vary a step from one student to the next.

import type { Controller } from "../../app/controller.js";
import { MOST_VALUES, readVary, type Step, VARIED } from "../../app/lesson-format.js";
import { find, setTexts } from "../../dom.js";

/** Gives the function that fills the fields in from a step. */
export function bindVaryFields(
  form: HTMLElement,
  controller: Controller,
  change: (changes: Partial<Step>, field: string) => void,
): (step: Step) => void {
  const [list, box] = [
    find<HTMLSelectElement>(form, "[data-vary=name]"),
    find<HTMLInputElement>(form, "[data-vary=values]"),
  ];
  list.append(...VARIED.map((name) => new Option(`${name}, and the seed`, name)));
  let shown: Step | undefined;

  /** Why the step cannot take these values, or "". */
  const refusal = (texts: string[]): string => {
    if (texts.length > MOST_VALUES) return `A step takes ${MOST_VALUES} values at most.`;
    try {
      for (const text of texts) controller.link({ ...shown?.setup, [list.value]: text });
      return "";
    } catch (error) {
      return `${error instanceof Error ? error.message : error}.`;
    }
  };
  list.oninput = () => {
    // The title that a new step is given names its r.
    const title = list.value === "r" && shown?.title === `r = ${shown?.setup.r}` ? { title: "Your own r" } : {};
    change({ vary: list.value ? readVary({ name: list.value }) : undefined, ...title }, "vary");
  };
  box.oninput = () => {
    const texts = box.value
      .split(/[\s;]+/)
      .map((text) => text.replace(/,$/, ""))
      .filter(Boolean);
    const fault = refusal(texts);
    const values = fault
      ? []
      : texts.map((text) =>
          Reflect.get(controller.previewLink("", { ...shown?.setup, [list.value]: text }).settings, list.value),
        );
    if (!fault) change({ vary: readVary({ name: list.value, values }) }, "values");
    box.setAttribute("aria-invalid", String(fault !== ""));
    setTexts(form, { refusal: fault });
  };

  return (step) => {
    shown = step;
    list.value = step.vary ? (step.vary.name ?? "seed") : "";
    (box.closest("label") as HTMLElement).hidden = !step.vary?.name;
    if (box.matches(":focus")) return;
    box.value = step.vary?.values?.join(" ") ?? "";
    box.removeAttribute("aria-invalid");
    setTexts(form, { refusal: "" });
  };
}
