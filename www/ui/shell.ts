// Puts an app's markup and styles into a document. It needs no engine, so a page can do it while that is on its way.

import { create } from "../dom.js";
import { bindBreakpoints } from "./breakpoints.js";
import { MARKUP } from "./markup/index.js";
import { createStyle } from "./styles.js";

export interface Shell {
  root: HTMLElement;
  remove(): void;
}

/** `styles` fit the app to its surroundings. */
export function createShell(parent: ParentNode, styles: string): Shell {
  const life = new AbortController();
  const { signal } = life;
  const style = createStyle(styles);
  const root = create("div", { className: "netchurn", innerHTML: MARKUP, tabIndex: -1 });
  parent.append(style, root);
  signal.addEventListener("abort", () => {
    style.remove();
    root.remove();
  });

  const coarse = matchMedia("(pointer: coarse)");
  const followPointer = () => root.classList.toggle("touch", coarse.matches);
  coarse.addEventListener("change", followPointer, { signal });
  followPointer();
  bindBreakpoints(root, signal);
  return { root, remove: () => life.abort() };
}
