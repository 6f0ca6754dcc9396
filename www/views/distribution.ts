// The distribution view: the main chart, the history strip and the pins.

import type { Controller } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import { glide } from "../app/scripts.js";
import { find } from "../dom.js";
import { bindChart } from "./chart.js";

export function distributionView(root: HTMLElement, controller: Controller): Painter {
  const card = find(root, ".lead[data-views=distribution]");
  const drawChart = bindChart(card, controller, "distribution");
  const drawHistory = bindChart(card, controller, "history");
  const button = (action: string) => find<HTMLButtonElement>(card, `[data-action=${action}]`);

  button("pin").onclick = () => {
    controller.attempt("input", () => controller.page.pin());
    controller.emit("change");
  };
  button("unpin").onclick = () => {
    controller.page.unpin();
    controller.emit("change");
    button("glide").focus();
  };
  button("glide").onclick = () =>
    controller.stage({
      params: { r: 0, power: 1, offset: 0, axes: "loglog", hide: false, keep: false },
      script: glide,
    });

  return ({ changed, moved }) => {
    if (changed) {
      const { keep, r, power, hide } = controller.settings;
      find(card, ".history").hidden = !(keep || r > 1 || controller.readout().phase === "kept");
      button("pin").disabled = power > 1 || hide;
      button("unpin").hidden = controller.page.pins() === 0;
    }
    if (changed || moved) {
      drawChart();
      drawHistory();
    }
    return false;
  };
}
