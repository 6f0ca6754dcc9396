// The exponent view: γ against r, its sweep, and the small charts beside it.

import type { Controller } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import { agesCaption, exponentObstacle, slopeCaption } from "../content/exponent.js";
import { count } from "../content/wording.js";
import { find, findAll, setText } from "../dom.js";
import { bindChart } from "./chart.js";
import { bindPhases } from "./phase.js";

export function exponentView(root: HTMLElement, controller: Controller): Painter {
  const charts = (["exponent", "slope", "ages"] as const).map((name) => bindChart(root, controller, name));
  const drawPhases = bindPhases(root, controller);
  let reason = "slope";
  const reasons = findAll<HTMLButtonElement>(root, "[data-reason]");
  for (const button of reasons) {
    button.onclick = () => {
      reason = button.value;
      controller.invalidate();
    };
  }
  const show = (name: string, text: string) => setText(find(root, `[data-text=${name}]`), text);
  const banner = find(root, ".obstacle");
  const sweepButton = find(root, "[data-action=sweep]");
  sweepButton.onclick = () => {
    if (controller.isSweeping()) controller.setPlaying(!controller.playing);
    else controller.extendSweep();
  };

  return ({ changed, arrived }) => {
    if (!changed && !arrived) return false;
    const { settings, playing } = controller;
    const { answer } = controller.readout();

    const obstacle = answer && exponentObstacle(answer, settings);
    banner.hidden = !obstacle;
    banner.classList.toggle("remark", settings.power === 1);
    if (obstacle) {
      setText(find(banner, "span"), obstacle.text);
      setText(find(banner, "button"), obstacle.label);
      find(banner, "button").onclick = () => controller.set(obstacle.params, { keep: settings.keep });
    }

    const { done, total } = controller.page.sweepStatus();
    find(root, ".sweep").hidden = total === 0;
    find<HTMLProgressElement>(root, ".sweep progress").value = done / Math.max(total, 1);
    show("sweep", `${count(done)} of ${count(total)} networks`);
    setText(sweepButton, done === total ? "More samples" : playing ? "Stop" : "Go on");

    const hasSlope = answer && settings.power <= 1;
    const shown = hasSlope ? reason : "ages";
    for (const button of reasons) {
      button.setAttribute("aria-pressed", String(button.value === shown));
      button.disabled = button.value === "slope" && !hasSlope;
      find(root, `[data-chart=${button.value}]`).hidden = button.value !== shown;
    }
    const caption = shown === "slope" ? slopeCaption : agesCaption;
    show("reason", answer ? caption(answer, settings) : "How fast do the old get richer?");

    drawPhases();
    for (const draw of charts) draw();
    return false;
  };
}
