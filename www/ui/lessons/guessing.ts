// The entry of the part that is fetched for a lesson with guesses.

import type { App } from "../../app/app.js";
import { create } from "../../dom.js";
import styles from "../../styles/guess.css";
import { bindClosing } from "./closing.js";
import { bindGuessPanel } from "./guess-panel.js";

export function bindGuessing(root: HTMLElement, app: App): void {
  if (app.controller.signal.aborted) return;
  root.append(create("style", {}, styles));
  bindGuessPanel(root, app);
  bindClosing(root, app);
  app.controller.invalidate();
}
