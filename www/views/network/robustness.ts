// Failure against attack: the chart, and the slider that takes the drawing apart.

import type { Controller } from "../../app/controller.js";
import { Drawing } from "../../app/drawing.js";
import type { Painter } from "../../app/loop.js";
import { prefersStillness } from "../../app/motion.js";
import { find, findAll } from "../../dom.js";
import { bindChart } from "../chart.js";

/** Milliseconds between redraws while the network runs, and for each percent that a sweep removes. */
const CHART_INTERVAL = 250;
const SWEEP_PACE = 220;
/** A sweep ends at this percent, or sooner if the largest piece holds less than this share of the rest. */
const [SWEEP_END, BROKEN] = [40, 0.12];

export function robustnessView(root: HTMLElement, controller: Controller): Painter {
  const [box, drawing] = [find(root, ".breaking"), new Drawing(controller)];
  const [slider, draw] = [find<HTMLInputElement>(box, "[name=removed]"), bindChart(box, controller, "robustness")];
  const orders = findAll<HTMLButtonElement>(box, "[data-order]");
  let order = "attack";
  /** When the sweep last removed a percent, if one is under way. */
  let sweptAt: number | undefined;
  const show = (percent: number) => drawing.attack(order === "attack", percent);

  slider.oninput = () => {
    sweptAt = undefined;
    show(slider.valueAsNumber);
  };
  // With nothing removed yet, choosing an order sets it going.
  for (const button of orders) {
    button.onclick = () => {
      order = button.value;
      const percent = drawing.facts()?.attacked ?? 0;
      sweptAt = percent === 0 && !prefersStillness() ? performance.now() : undefined;
      show(percent || (sweptAt ? 1 : SWEEP_END / 2));
    };
  }
  find(box, "[data-action=pin-attack]").onclick = () => drawing.pinAttack();
  const unpin = find(box, "[data-action=unpin-attacks]");
  // One press takes only the last pin away.
  unpin.onclick = () => controller.set({ attacks: controller.settings.attacks.replace(/\/?[^/]*$/, "") });
  controller.follow(() => (unpin.hidden = controller.settings.attacks === "none"), "attacks");

  let [drawnAt, isStale, drawn] = [0, true, ""];
  return ({ now, changed, moved }) => {
    const facts = controller.settings.view === "network" ? drawing.facts() : undefined;
    const { attacked = 0, largest = 0, vertices = 0 } = facts ?? {};
    if (attacked === 0 || attacked >= SWEEP_END || largest < BROKEN * vertices) sweptAt = undefined;
    const isNews = drawn !== `${attacked} ${largest}`;
    isStale ||= changed || moved || isNews;
    if (isStale && (changed || attacked > 0 || now - drawnAt > CHART_INTERVAL)) {
      [drawnAt, isStale, drawn] = [now, false, `${attacked} ${largest}`];
      draw();
      slider.value = String(attacked);
      slider.style.setProperty("--at", String(attacked / 100));
      slider.setAttribute("aria-valuetext", `${attacked}%, largest piece ${largest} of ${vertices}`);
      for (const button of orders) button.setAttribute("aria-pressed", String(attacked > 0 && button.value === order));
    }
    if (sweptAt !== undefined && now - sweptAt > SWEEP_PACE) {
      sweptAt = now;
      show(attacked + 1);
    }
    return isStale || sweptAt !== undefined;
  };
}
