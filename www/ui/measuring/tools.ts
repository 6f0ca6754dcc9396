// Adds the tools for measuring to an app.

import type { Controller } from "../../app/controller.js";
import { create } from "../../dom.js";
import styles from "../../styles/measuring.css";
import { bindLeastLine } from "./least-line.js";
import { bindRuler } from "./ruler.js";
import { showSpread } from "./spread.js";

export function addTools(root: HTMLElement, controller: Controller): { showSpread(): void } {
  root.append(create("style", {}, styles));
  bindRuler(root, controller);
  bindLeastLine(root, controller);
  return { showSpread: () => showSpread(root, controller) };
}
