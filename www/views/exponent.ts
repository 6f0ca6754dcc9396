// The exponent view: γ against r, its sweep, and the two charts that explain it.

import type { Controller } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import { agesCaption, exponentObstacle, slopeCaption } from "../content/exponent.js";
import { count } from "../content/wording.js";
import { find, setText } from "../dom.js";
import { bindChart } from "./chart.js";

export function exponentView(root: HTMLElement, controller: Controller): Painter {
  const charts = (["exponent", "slope", "ages"] as const).map((name) => bindChart(root, controller, name));
  const show = (name: string, text: string) => setText(find(root, `[data-text=${name}]`), text);
  const banner = find(root, ".obstacle");
  const sweepButton = find(root, "[data-action=sweep]");
  sweepButton.onclick = () => {
    const unfinished = controller.isSweeping();
    if (!unfinished) controller.page.extendSweep();
    controller.setPlaying(!(unfinished && controller.playing));
  };

  return ({ changed, arrived }) => {
    if (!changed && !arrived) return false;
    const { settings, playing } = controller;
    const readout = controller.readout();

    const obstacle = settings.hide ? undefined : exponentObstacle(readout, settings);
    banner.hidden = !obstacle;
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

    show("slope", settings.hide ? "" : slopeCaption(readout, settings));
    show("ages", settings.hide ? "How fast do the old get richer?" : agesCaption(readout, settings));
    find(root, "[data-part=slope]").hidden = settings.hide || settings.power > 1;

    for (const draw of charts) draw();
    return false;
  };
}
