// What the network view has besides the picture: its narration, its small histogram, its structure and its buttons.

import type { StepRecord } from "@build/engine/bindings.js";
import { type Controller, showsNewNetwork } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import { narrate, plural } from "../content/wording.js";
import { find, setText, setTexts } from "../dom.js";
import { bindChart } from "./chart.js";
import { bindFollowing } from "./following.js";
import { bindStructure } from "./structure.js";

/** From this many links per arrival on, the view offers a sparser network. */
const DENSE = 4;
const LARGE = 2000;
/** Milliseconds between redraws of the histogram, which leaves the frames to the picture. */
const CHART_INTERVAL = 200;

export function networkView(root: HTMLElement, controller: Controller): Painter {
  const paintFollowed = bindFollowing(root, controller);
  const paintStructure = bindStructure(root, controller);
  const drawChart = bindChart(find(root, ".support[data-views=network]"), controller, "distribution");
  const [narration, sparse] = [find(root, ".narration"), find(root, "[data-action=sparse]")];
  sparse.onclick = () => controller.set({ c: 2, arrivals: "fixed" });
  const large = find<HTMLInputElement>(root, "[data-action=large]");
  large.onchange = () => controller.set({ size: large.checked ? LARGE : "auto" });

  let last: StepRecord | undefined;
  let [chartAt, chartIsStale] = [0, true];
  controller.on("step", (record) => (last = record));
  controller.on("change", (change) => {
    if (showsNewNetwork(change)) last = undefined;
  });

  return (frame) => {
    const { now, changed, moved } = frame;
    if (changed || moved) {
      const { steps, stop, c, vertices } = controller.readout();
      // Only single steps are read aloud.
      narration.setAttribute("aria-live", controller.status() === "running" ? "off" : "polite");
      const hint = stop ? "This run is over. Reset it, or move a slider." : "The step button shows one step at a time.";
      const story = last?.newcomer === steps - 1 && !stop && narrate(last, controller.settings.directed);
      setText(narration, story || hint);
      sparse.hidden = c < DENSE;
      large.checked = controller.settings.size === LARGE;
      setTexts(root, { small: `With ${plural(vertices, "vertex", "vertices")}, its histogram is rough.` });
      chartIsStale = true;
    }
    if (chartIsStale && (changed || now - chartAt > CHART_INTERVAL)) {
      drawChart();
      paintFollowed();
      [chartAt, chartIsStale] = [now, false];
    }
    return paintStructure(frame) || chartIsStale;
  };
}
