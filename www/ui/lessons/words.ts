// Writes a step's words, with their formulas and lists if it has any.

import { create, setText } from "../../dom.js";

let formulas: typeof import("./formulas.js") | undefined;
/** The formatted words that each element holds. */
const written = new WeakMap<Element, string>();

export async function fetchFormulas(root: HTMLElement): Promise<void> {
  formulas = await import("./formulas.js");
  root.append(create("style", {}, formulas.STYLES));
}

/** Until the part for formulas has come, they are shown as they were typed. */
export function writeWords<T extends Element>(element: T, text: string, formatted?: boolean): T {
  if (formatted && formulas) {
    if (written.get(element) !== text) element.replaceChildren(...formulas.typeset(text));
    written.set(element, text);
  } else {
    if (written.delete(element)) element.replaceChildren();
    setText(element, text.replaceAll(/ ([=−]) /g, "\u00a0$1\u00a0"));
  }
  return element;
}
