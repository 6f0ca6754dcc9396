// A surface that the engine draws on with Plotters.

import type { ChartName } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { litText } from "../content/picture.js";
import { find } from "../dom.js";
import { Surface } from "./surface.js";

const NAMES: Record<ChartName, string> = {
  distribution: "Degree distribution",
  vertices: "Vertices of a small network",
  history: "Size and mean degree through time",
  exponent: "Exponent against removal rate",
  slope: "Local slope of the exact curve",
  ages: "Mean degree against age",
  phase: "The exponent over r and a second parameter",
  departures: "Share that left against degree",
  gains: "Links gained against degree",
  life: "One vertex’s degree against its age",
};

/** Binds the chart of this name in `scope`, and returns the function that redraws it. */
export function bindChart(scope: ParentNode, controller: Controller, chart: ChartName): (zoom?: number) => void {
  const surface = new Surface(find(scope, `[data-chart=${chart}]`), controller, {
    name: NAMES[chart],
    read: () => controller.page.reading(chart),
    verticalWeight: chart === "exponent" ? 0.1 : 0.02,
    pick: chart === "vertices" ? (x, y) => controller.page.vertexAt(x, y) : undefined,
    remark() {
      const { picture } = controller.readout();
      return chart === "distribution" && picture ? litText(picture) : undefined;
    },
    actionFor(target) {
      const { keep, view } = controller.settings;
      if ("rate" in target) return () => controller.set({ r: target.rate }, { keep });
      return "vertex" in target && view === "network" ? () => controller.followVertex(target.vertex) : undefined;
    },
  });
  return (zoom = 0) => surface.paint((sheet, ratio) => controller.page.draw(chart, sheet, surface.canvas, ratio, zoom));
}
