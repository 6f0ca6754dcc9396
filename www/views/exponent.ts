// The exponent view: γ against r, its sweep, and the two charts that explain it.

import type { Controller } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import type { Sweeper } from "../app/sweeper.js";
import { count, exponentObstacle } from "../content/wording.js";
import { find, setText } from "../ui/dom.js";
import { bindChart } from "./chart.js";

export function exponentView(root: HTMLElement, controller: Controller, sweeper: Sweeper): Painter {
  const charts = (["exponent", "slope", "ages"] as const).map((name) => bindChart(root, controller, name));
  const show = (name: string, text: string) => setText(find(root, `[data-text=${name}]`), text);
  const banner = find(root, ".obstacle");
  const sweepButton = find(root, "[data-action=sweep]");
  sweepButton.onclick = () => {
    const unfinished = sweeper.hasWork();
    if (!unfinished) controller.page.extendSweep();
    controller.setPlaying(!(unfinished && controller.playing));
  };

  return ({ changed }) => {
    if (!changed) return false;
    const { settings, playing } = controller;
    const { r, power, hide, keep } = settings;

    const obstacle = exponentObstacle(controller.readout(), settings);
    banner.hidden = !obstacle;
    if (obstacle) {
      setText(find(banner, "span"), obstacle.text);
      setText(find(banner, "button"), obstacle.label);
      find(banner, "button").onclick = () => controller.set(obstacle.params, { keep });
    }

    const { done, total } = sweeper.status();
    find(root, ".sweep").hidden = total === 0;
    find<HTMLProgressElement>(root, ".sweep progress").value = done / Math.max(total, 1);
    show("sweep", `${count(done)} of ${count(total)} networks`);
    setText(sweepButton, done === total ? "More samples" : playing ? "Stop" : "Go on");

    if (hide) show("slope", "The exact curve’s slope is hidden.");
    else if (power > 1) show("slope", "There is no exact curve to take the slope of.");
    else if (controller.readout().regime.kind !== "powerLaw")
      show("slope", "The slope never levels off: this is no power law.");
    else show("slope", `At r = ${r} a fit (green) sees only the slope reached before the vertices run out.`);
    if (power !== 1 || r > 1) show("ages", "Ages are measured for the linear kernel, up to r = 1.");
    else show("ages", "The old get richer at a rate of 1/(γ − 1); as this line flattens, γ diverges.");

    for (const draw of charts) draw();
    return false;
  };
}
