// The fields of the editor that say what a step asks its reader to guess.

import { type Guess, readGuess } from "../../app/guess-format.js";
import type { Step } from "../../app/lesson-format.js";
import { scaleOf } from "../../content/guess.js";
import { find, findAll } from "../../dom.js";

const NUMERIC = ["degree", "right", "min", "max", "given"];

/** The fields that a guess has a use for. */
function fieldsOf(guess: Guess | undefined): string[] {
  if (guess?.kind === "choose") return ["options", "chosen", "watch"];
  if (guess?.kind === "sketch") return guess.of === "gamma" ? ["max", "given"] : ["given"];
  if (guess?.kind !== "number") return [];
  return [
    "min",
    "max",
    "watch",
    ...(guess.of ? ["given"] : ["label", "right"]),
    ...(guess.of === "hubs" ? ["degree"] : []),
  ];
}

/** Gives the function that fills the fields in from a step. */
export function bindGuessFields(
  form: HTMLElement,
  change: (changes: Partial<Step>, field: string) => void,
): (step: Step) => void {
  const fields = findAll<HTMLInputElement>(form, "[data-ask]");
  let guess: Guess | undefined;

  const edited = (name: string, { value, checked }: HTMLInputElement): Record<string, unknown> => {
    if (name === "kind") {
      const [kind, of] = value.split(" ");
      return { kind, of, options: ["Yes", "No"], given: value === "sketch gamma" ? 0 : undefined };
    }
    if (name === "options") return { ...guess, options: value.split("\n").filter((line) => line.trim()) };
    if (name === "watch") return { ...guess, watch: checked };
    if (name === "label") return { ...guess, label: value };
    return {
      ...guess,
      [name === "chosen" ? "right" : name]: value.trim() ? Number(value.replace(",", ".")) : undefined,
    };
  };
  for (const field of fields) {
    const name = field.dataset.ask ?? "";
    field.oninput = () => {
      const next = readGuess(edited(name, field));
      const isRefused =
        NUMERIC.includes(name) && field.value.trim() !== "" && Reflect.get(next ?? {}, name) === undefined;
      field.setAttribute("aria-invalid", String(isRefused));
      change({ guess: next }, name);
    };
  }

  return (step) => {
    guess = step.guess;
    const stored: Record<string, unknown> = { ...guess };
    const options = guess?.kind === "choose" ? guess.options : [];
    const list = find<HTMLSelectElement>(form, "[data-ask=chosen]");
    list.replaceChildren(
      new Option("None: it is a poll", ""),
      ...options.map((text, index) => new Option(text, String(index))),
    );
    const kind = [stored.kind, stored.of].filter(Boolean).join(" ");
    const texts: Record<string, unknown> = { ...stored, kind, options: options.join("\n"), chosen: stored.right };
    const usual: Record<string, unknown> = guess?.kind === "number" ? { ...scaleOf(guess) } : { max: 25 };
    for (const field of fields) {
      const name = field.dataset.ask ?? "";
      (field.closest("label") as HTMLElement).hidden = name !== "kind" && !fieldsOf(guess).includes(name);
      if (name === "min" || name === "max") field.placeholder = String(usual[name] ?? "");
      // What is being typed may not be a value yet.
      if (name === "watch") field.checked = stored.watch === true;
      else if (!field.matches(":is(input, textarea):focus")) {
        field.value = String(texts[name] ?? "");
        field.removeAttribute("aria-invalid");
      }
    }
  };
}
