// The network view: a drawing of a small network, its narration and its histogram.

import type { Reading } from "@build/engine/bindings.js";
import { type Controller, showsNewNetwork } from "../../app/controller.js";
import type { Painter } from "../../app/loop.js";
import { prefersStillness } from "../../app/motion.js";
import { narrate, percent, plural, rounded } from "../../content/wording.js";
import { find, setText } from "../../dom.js";
import { bindChart } from "../chart.js";
import { Surface } from "../surface.js";
import { Drawing, type Spotlight } from "./drawing.js";
import { bindFollowing } from "./following.js";
import { Layout } from "./layout.js";

/** From this many links per arrival on, the drawing offers a sparser network. */
const DENSE = 4;
/** Milliseconds between redraws of the histogram, which leaves the frames to the drawing. */
const CHART_INTERVAL = 200;

export function networkView(root: HTMLElement, controller: Controller): Painter {
  const layout = new Layout();
  const surface = new Surface(find(root, ".drawing"), controller, {
    name: "Vertices of a small network",
    read: () => describe(layout, drawing),
    verticalWeight: 1,
    canChoose: () => true,
    choose: ({ cells }) => controller.followVertex(Number(cells[0])),
  });
  const paintFollowed = bindFollowing(root, controller, layout);
  const drawing: Drawing = new Drawing(surface.canvas, layout);
  const drawChart = bindChart(find(root, ".support[data-views=network]"), controller, "distribution");
  const narration = find(root, ".narration");
  const sparse = find(root, "[data-action=sparse]");
  sparse.onclick = () => controller.set({ c: 2, arrivals: "fixed" });

  let spotlight: Spotlight | undefined;
  let [steps, chartAt, chartIsStale] = [-1, 0, true];
  controller.on("step", (record) => {
    spotlight = { record, since: performance.now() };
    layout.glimpse(record, spotlight.since);
  });
  // A new kernel changes every vertex's chance, even before the next step.
  controller.on("change", (change) => {
    steps = -1;
    if (!showsNewNetwork(change)) return;
    layout.clear();
    drawing.cut();
    spotlight = undefined;
  });

  return ({ now, changed, moved }) => {
    const { page } = controller;
    const still = prefersStillness();
    const running = controller.status() === "running";
    if (changed || moved) {
      const readout = controller.readout();
      if (readout.steps !== steps) layout.update(page.vertices(), page.edges(), now);
      steps = readout.steps;
      if (spotlight?.record.newcomer !== steps - 1) spotlight = undefined;
      // Only single steps are read aloud.
      narration.setAttribute("aria-live", running ? "off" : "polite");
      const hint = readout.stop
        ? "This run is over. Reset it, or move a slider."
        : "The step button shows one step at a time.";
      setText(narration, spotlight && !readout.stop ? narrate(spotlight.record, controller.settings.directed) : hint);
      drawing.followed = readout.followed?.id;
      drawing.directed = controller.settings.directed;
      find(root, "[data-part=repairs]").hidden = controller.settings.repair === 0;
      sparse.hidden = readout.c < DENSE;
      const thinned = layout.thinning > 1 ? ` One link in ${layout.thinning} is drawn.` : "";
      const text = `A small network, of ${plural(readout.vertices, "vertex", "vertices")}, so its histogram is rough.`;
      setText(find(root, "[data-text=small]"), text + thinned);
      chartIsStale = true;
    }
    if (chartIsStale && (changed || now - chartAt > CHART_INTERVAL)) {
      drawChart();
      paintFollowed();
      [chartAt, chartIsStale] = [now, false];
    }

    const moving = layout.tick(still ? 250 : 1);
    if (still || layout.isUntangling()) drawing.cut();
    let fading = false;
    surface.paint((sheet, ratio) => {
      fading = drawing.paint(sheet, ratio, still ? Number.POSITIVE_INFINITY : now, spotlight, still || !running);
    });
    return !still && (moving || fading || chartIsStale);
  };
}

function describe({ vertices, meanDegree }: Layout, drawing: Drawing): Reading {
  const probes = [...vertices.values()]
    .sort((a, b) => b.degree - a.degree || a.id - b.id)
    .map((vertex) => {
      const [x, y] = drawing.place(vertex);
      const cells = [
        String(vertex.id),
        String(vertex.degree),
        `${vertex.age.toFixed(2)} turnovers`,
        percent(vertex.chance),
      ];
      return { x, y, cells, r: undefined };
    });
  return {
    summary: `A drawing of a small network: ${plural(vertices.size, "vertex", "vertices")}, mean degree ${rounded(meanDegree)}.`,
    columns: ["vertex", "degree", "age", "chance of next link"],
    probes,
    plane: undefined,
  };
}
